import { dirname } from 'node:path';
import type { InputContext } from '../console/console.ts';
import { CommandError } from '../console/events.ts';
import type { LogEntry } from '../console/exchange-log.ts';
import { readRequestFile, resolveTypedPath } from '../console/files.ts';
import { redact } from '../console/redact.ts';
import { normalizeInput } from '../request/input.ts';
import { InputError } from '../request/input-error.ts';
import { didYouMean } from '../text/nearest.ts';
import { joinWith } from '../text/phrases.ts';
import { ALWAYS_COMMAND, withColon } from './commands/bare-command.ts';
import { type ConsoleCommand, learnerOnly } from './commands/command.ts';
import { ALIASES, COMMANDS } from './commands/index.ts';
import type { Dojo } from './dojo.ts';
import { handleEmptyInput } from './empty-input.ts';
import { trackExample } from './examples.ts';
import { nextMove } from './next-move.ts';
import { guessIn } from './prediction.ts';
import { runStatements } from './run-statements.ts';

/** `:run FILE` lives here, since what it reads is submitted in turn. */
const run = learnerOnly((dojo, file, context) => {
  if (file === '' || context.folder !== undefined)
    throw new CommandError('Type :run and the name of a request file. One file cannot run another.');
  const path = resolveTypedPath(file);
  return submit(dojo, readRequestFile(path), { folder: dirname(path), keepsInput: false });
});

export const COMMAND_NAMES = [...Object.keys(COMMANDS), 'run'];
const COMMANDS_BY_NAME = new Map(Object.entries({ ...COMMANDS, run }));

/** Whether a word is the whole name of a command. */
export function isCommandName(word: string): boolean {
  return COMMANDS_BY_NAME.has(word.toLowerCase()) || Object.hasOwn(ALIASES, word.toLowerCase());
}

interface InputSource extends Partial<Omit<InputContext, 'sent'>> {
  /** The learner typed it, so it belongs in the history. */
  typed?: boolean;
  /** Whether it goes back into the prompt if it is refused. */
  keepsInput?: boolean;
  /** What the learner expects of the example that this is. */
  guess?: string;
}

/** Acts on one input. Callers wait for one to finish before they submit the next. */
export async function submit(dojo: Dojo, text: string, source: InputSource = {}): Promise<void> {
  const isFile = source.folder !== undefined;
  const input = isFile ? normalizeInput(text) : await withColon(dojo, normalizeInput(text), isCommandName);
  const run = isFile ? undefined : dojo.lessonRun;
  // An example goes into the history, so that it can be brought back and changed.
  const submitForLearner = (given: string, guess?: string) => {
    const isExample = run?.exampleTyped(given) !== undefined;
    const send = () =>
      runAndRecord(dojo, normalizeInput(given), {
        ...source,
        guess,
        keepsInput: false,
        typed: source.typed && isExample,
      });
    return isExample && dojo.challengeRun ? dojo.challengeRun.withoutCoaching(send) : send();
  };
  if (run && input === '') return handleEmptyInput(dojo, run, submitForLearner);

  const isPredicting = nextMove(dojo) === 'predict' && !isCommand(input) && !run?.exampleTyped(input);
  const asked = isPredicting ? run?.nextExample : undefined;
  if (!asked) return runAndRecord(dojo, input, source);
  const guess = guessIn(input, asked);
  if (guess.kind === 'request') return runAndRecord(dojo, input, source);
  if (guess.kind === 'guess') return submitForLearner(asked.input, guess.value);
  return dojo.attempt(input, () => Promise.reject(new CommandError(guess.advice)), false);
}

async function runAndRecord(
  dojo: Dojo,
  input: string,
  { typed = false, keepsInput = true, guess, ...source }: InputSource,
): Promise<void> {
  // A repair starts as the lesson's text, and stays partly that however it is edited.
  const isFromLesson =
    dojo.lessonRun?.exampleTyped(input) !== undefined ||
    (dojo.quizRun?.isRepairing === true && !isLearnerCommand(dojo, input));
  const context: InputContext = { confined: isFromLesson, ...source, sent: [] };
  // An answer in a quiz is no use to anyone as history.
  const belongsInHistory = typed && (!dojo.quizRun || dojo.quizRun.isRepairing);
  if (belongsInHistory) dojo.history.add(input);
  await dojo.attempt(
    input,
    () => dispatchInput(dojo, input, context, guess),
    keepsInput && (belongsInHistory || !typed),
  );
  if (!belongsInHistory) return;
  const stayedInSandbox =
    context.sent.length > 0 &&
    context.sent.every(({ origin }) => dojo.bench.sandbox.owns(origin)) &&
    !input.includes('\n');
  dojo.history.save(input, (entry) => (stayedInSandbox ? entry : redact(entry, context.sent)));
}

/** Console input: a command, or any number of requests. */
export async function executeInput(
  dojo: Dojo,
  input: string,
  context: InputContext,
): Promise<LogEntry | undefined> {
  if (!isCommand(input))
    return runStatements(dojo, input, context, (line) => runCommand(dojo, line, context));
  await runCommand(dojo, input, context);
  return undefined;
}

function isCommand(input: string): boolean {
  return ALWAYS_COMMAND.test(input) || /^:(?!\d).*$/.test(input);
}

/** A command is the learner's, unless the question put one in the prompt. */
function isLearnerCommand({ quizRun }: Dojo, input: string): boolean {
  const question = quizRun?.item.question;
  return isCommand(input) && !(question?.kind === 'repair' && /^\s*:/m.test(question.request));
}

/** What an input means depends on the screen: an answer, the name of a lesson, or console input. */
async function dispatchInput(
  dojo: Dojo,
  input: string,
  context: InputContext,
  guess?: string,
): Promise<void> {
  const { lessonRun, quizRun, screen } = dojo;
  if (!isCommand(input)) {
    if (quizRun && !(quizRun.isRepairing && input !== '')) return quizRun.answer(input);
    if (screen.kind === 'welcome' || screen.kind === 'map') {
      if (!input.includes('/')) return void (await runCommand(dojo, `:learn ${input}`, context));
      await dojo.play();
    }
  }
  // Once a challenge's examples are done, the same text is the learner's own attempt.
  const isAttempt = lessonRun?.step.challenge !== undefined && lessonRun.nextExample === undefined;
  if (lessonRun && !isAttempt)
    await trackExample(dojo, lessonRun, input, guess, () => executeInput(dojo, input, context));
  else await executeInput(dojo, input, context);
}

/** Runs a `:command`, given its name, an alias, or a unique prefix of its name. */
function runCommand(dojo: Dojo, line: string, context: InputContext): unknown {
  const commandNamed = (name: string): ConsoleCommand | undefined =>
    COMMANDS_BY_NAME.get(Object.hasOwn(ALIASES, name) ? (ALIASES[name] ?? name) : name);
  const [, typed = '', argument = ''] = /^\s*:?\s*(\S*)\s*(.*)$/s.exec(line) ?? [];
  const name = typed.toLowerCase() || 'help';
  const matches = COMMAND_NAMES.filter((candidate) => candidate.startsWith(name));
  const command = commandNamed(name) ?? (matches.length === 1 ? commandNamed(matches[0] ?? '') : undefined);
  if (command) return command(dojo, argument, { ...context, execute: executeInput });
  const alternatives = matches.map((match) => `:${match}`);
  const why =
    matches.length > 1
      ? `:${typed} could be ${joinWith('or', alternatives)}.`
      : `There is no command :${typed}.${didYouMean(name, COMMAND_NAMES, ':')} :help lists them all.`;
  throw context.folder === undefined ? new InputError(why, 0, typed.length + 1) : new CommandError(why);
}
