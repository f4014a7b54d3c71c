import { dirname } from 'node:path';
import type { Turn } from '../console/console.ts';
import { CommandError } from '../console/events.ts';
import type { LogEntry } from '../console/exchange-log.ts';
import { pathFrom, readRequestFile } from '../console/files.ts';
import { redact } from '../console/redact.ts';
import { tidy } from '../request/input.ts';
import { InputError } from '../request/input-error.ts';
import { didYouMean } from '../text/nearest.ts';
import { joinWith } from '../text/phrases.ts';
import { ALWAYS_COMMAND, withColon } from './commands/bare-command.ts';
import { type ConsoleCommand, learnersOwn } from './commands/command.ts';
import { ALIASES, COMMANDS } from './commands/index.ts';
import type { Dojo } from './dojo.ts';
import { trackExample } from './examples.ts';
import { goOn } from './go-on.ts';
import { nextMove } from './next-move.ts';
import { perform } from './perform.ts';
import { guessIn } from './prediction.ts';

/** `:run FILE` lives here, since what it reads is submitted in turn. */
const run = learnersOwn((dojo, file, turn) => {
  if (file === '' || turn.folder !== undefined)
    throw new CommandError('Type :run and the name of a request file. One file cannot run another.');
  const path = pathFrom(file);
  return submit(dojo, readRequestFile(path), { folder: dirname(path), kept: false });
});

export const COMMAND_NAMES = [...Object.keys(COMMANDS), 'run'];
const NAMED = new Map(Object.entries({ ...COMMANDS, run }));

/** Whether a word is the whole name of a command. */
export function isCommandName(word: string): boolean {
  return NAMED.has(word.toLowerCase()) || Object.hasOwn(ALIASES, word.toLowerCase());
}

interface InputSource extends Partial<Omit<Turn, 'sent'>> {
  /** The learner typed it, so it belongs in the history. */
  typed?: boolean;
  /** Whether it goes back into the prompt if it is refused. */
  kept?: boolean;
  /** What the learner expects of the example that this is. */
  guess?: string;
}

/** Acts on one input. Callers wait for one to finish before they submit the next. */
export async function submit(dojo: Dojo, text: string, source: InputSource = {}): Promise<void> {
  const isFile = source.folder !== undefined;
  const input = isFile ? tidy(text) : await withColon(dojo, tidy(text), isCommandName);
  const run = isFile ? undefined : dojo.lessonRun;
  // An example goes into the history, so that it can be brought back and changed.
  const standIn = (given: string, guess?: string) => {
    const isExample = run?.exampleTyped(given) !== undefined;
    const send = () =>
      carryOut(dojo, tidy(given), { ...source, guess, kept: false, typed: source.typed && isExample });
    return isExample && dojo.challengeRun ? dojo.challengeRun.withoutCoaching(send) : send();
  };
  if (run && input === '') return goOn(dojo, run, standIn);

  const asked =
    nextMove(dojo) === 'predict' && !isCommand(input) && !run?.exampleTyped(input)
      ? run?.nextExample
      : undefined;
  if (!asked) return carryOut(dojo, input, source);
  const guess = guessIn(input, asked);
  if (guess.kind === 'request') return carryOut(dojo, input, source);
  if (guess.kind === 'guess') return standIn(asked.input, guess.value);
  return dojo.attempt(input, () => Promise.reject(new CommandError(guess.advice)), false);
}

async function carryOut(
  dojo: Dojo,
  input: string,
  { typed = false, kept = true, guess, ...source }: InputSource,
): Promise<void> {
  // A repair starts as the lesson's text, and stays partly that however it is edited.
  const authored =
    dojo.lessonRun?.exampleTyped(input) !== undefined ||
    (dojo.quizRun?.isRepairing === true && !isOwnCommand(dojo, input));
  const turn: Turn = { confined: authored, ...source, sent: [] };
  // An answer in a quiz is no use to anyone as history.
  const remembered = typed && (!dojo.quizRun || dojo.quizRun.isRepairing);
  if (remembered) dojo.history.add(input);
  await dojo.attempt(input, () => route(dojo, input, turn, guess), kept && (remembered || !typed));
  if (!remembered) return;
  const stayedInSandbox =
    turn.sent.length > 0 &&
    turn.sent.every(({ origin }) => dojo.bench.sandbox.owns(origin)) &&
    !input.includes('\n');
  dojo.history.save(input, (entry) => (stayedInSandbox ? entry : redact(entry, turn.sent)));
}

/** Console input: a command, or any number of requests. */
export async function act(dojo: Dojo, input: string, turn: Turn): Promise<LogEntry | undefined> {
  if (!isCommand(input)) return perform(dojo, input, turn, (line) => runCommand(dojo, line, turn));
  await runCommand(dojo, input, turn);
  return undefined;
}

function isCommand(input: string): boolean {
  return ALWAYS_COMMAND.test(input) || /^:(?!\d).*$/.test(input);
}

/** A command is the learner's, unless the question put one in the prompt. */
function isOwnCommand({ quizRun }: Dojo, input: string): boolean {
  const question = quizRun?.item.question;
  return isCommand(input) && !(question?.kind === 'repair' && /^\s*:/m.test(question.request));
}

/** What an input means depends on the screen: an answer, the name of a lesson, or console input. */
async function route(dojo: Dojo, input: string, turn: Turn, guess?: string): Promise<void> {
  const { lessonRun, quizRun, screen } = dojo;
  if (!isCommand(input)) {
    if (quizRun && !(quizRun.isRepairing && input !== '')) return quizRun.answer(input);
    if (screen.kind === 'welcome' || screen.kind === 'map') {
      if (!input.includes('/')) return void (await runCommand(dojo, `:learn ${input}`, turn));
      await dojo.play();
    }
  }
  // Once a challenge's examples are done, the same text is the learner's own attempt.
  const isAttempt = lessonRun?.step.challenge !== undefined && lessonRun.nextExample === undefined;
  if (lessonRun && !isAttempt)
    await trackExample(dojo, lessonRun, input, guess, () => act(dojo, input, turn));
  else await act(dojo, input, turn);
}

/** `:hint`, or any unique start of it. */
function runCommand(dojo: Dojo, line: string, turn: Turn): unknown {
  const exactly = (name: string): ConsoleCommand | undefined =>
    NAMED.get(Object.hasOwn(ALIASES, name) ? (ALIASES[name] ?? name) : name);
  const [, typed = '', argument = ''] = /^\s*:?\s*(\S*)\s*(.*)$/s.exec(line) ?? [];
  const name = typed.toLowerCase() || 'help';
  const fits = COMMAND_NAMES.filter((candidate) => candidate.startsWith(name));
  const command = exactly(name) ?? (fits.length === 1 ? exactly(fits[0] ?? '') : undefined);
  if (command) return command(dojo, argument, { ...turn, act });
  const why =
    fits.length > 1
      ? `:${typed} could be ${joinWith(
          'or',
          fits.map((fit) => `:${fit}`),
        )}.`
      : `There is no command :${typed}.${didYouMean(name, COMMAND_NAMES, ':')} :help lists them all.`;
  throw turn.folder === undefined ? new InputError(why, 0, typed.length + 1) : new CommandError(why);
}
