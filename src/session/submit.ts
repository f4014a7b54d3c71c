import { dirname } from 'node:path';
import { tidy } from '../request/input.ts';
import { InputError } from '../request/input-error.ts';
import { didYouMean } from '../text/nearest.ts';
import { joinWith } from '../text/phrases.ts';
import { type Command, learnersOwn } from './command.ts';
import { ALIASES, COMMANDS } from './commands.ts';
import type { Turn } from './console/console.ts';
import { pathFrom, readRequestFile } from './console/files.ts';
import { perform } from './console/perform.ts';
import { redact } from './console/redact.ts';
import type { Dojo } from './dojo.ts';
import { CommandError, notice } from './events.ts';
import type { LogEntry } from './exchange-log.ts';

/** `:run FILE` lives here, since what it reads is submitted in turn. */
const run = learnersOwn((dojo, file, turn) => {
  if (file === '' || turn.folder !== undefined)
    throw new CommandError('Type :run and the name of a request file. One file cannot run another.');
  const path = pathFrom(file);
  return submit(dojo, readRequestFile(path), { folder: dirname(path), kept: false });
});

export const COMMAND_NAMES = [...Object.keys(COMMANDS), 'run'];
const NAMED = new Map(Object.entries({ ...COMMANDS, run }));

/** Words that work without their colon. Any other word could be the path of somebody's API. */
const BARE =
  /^(help|quit|exit|q|next|back|hint|solution|example|reset|map|\?)$|^(follow|wait|cache|browser) +[^\s/:=@{-][^\s=@]*$/i;

interface Source extends Partial<Omit<Turn, 'sent'>> {
  /** The learner typed it, so it belongs in the history. */
  typed?: boolean;
  /** Whether it goes back into the prompt if it is refused. */
  kept?: boolean;
}

/** Acts on one input. Callers wait for one to finish before they submit the next. */
export async function submit(
  dojo: Dojo,
  text: string,
  { typed = false, kept = true, ...source }: Source = {},
): Promise<void> {
  const input = tidy(text);
  // A repair starts as the lesson's text, and stays partly that however it is edited.
  const authored =
    dojo.lessonRun?.exampleTyped(input) !== undefined ||
    (dojo.quizRun?.isRepairing === true && !isOwnCommand(dojo, input));
  const turn: Turn = { confined: authored, ...source, sent: [] };
  // An answer in a quiz is no use to anyone as history.
  const remembered = typed && (!dojo.quizRun || dojo.quizRun.isRepairing);
  if (remembered) dojo.history.add(input);
  await dojo.attempt(input, () => route(dojo, input, turn), kept && (remembered || !typed));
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
  return BARE.test(input) || /^:(?!\d).*$/.test(input);
}

/** A command is the learner's, unless the question put one in the prompt. */
function isOwnCommand({ quizRun }: Dojo, input: string): boolean {
  const question = quizRun?.item.question;
  return isCommand(input) && !(question?.kind === 'repair' && /^\s*:/m.test(question.request));
}

/** What an input means depends on the screen: an answer, the name of a lesson, or console input. */
async function route(dojo: Dojo, input: string, turn: Turn): Promise<void> {
  const { lessonRun, quizRun, screen } = dojo;
  const example = lessonRun?.exampleTyped(input);
  if (!isCommand(input)) {
    if (quizRun && !(quizRun.isRepairing && input !== '')) return quizRun.answer(input);
    if (screen.kind === 'welcome' || screen.kind === 'map') {
      if (!input.includes('/')) return void (await runCommand(dojo, `:learn ${input}`, turn));
      await dojo.play();
    }
  }
  if (example) lessonRun?.sent.push(example);
  const status = (await act(dojo, input, turn))?.exchange.response.status;
  if (example?.input === input && example.status !== undefined && status !== example.status) {
    const advice = "A step's examples run in order from the starting data, which `:reset` brings back.";
    dojo.emit(notice('info', `The lesson expected a ${example.status} here. ${advice}`));
  }
}

/** `:hint`, or any unique start of it. */
function runCommand(dojo: Dojo, line: string, turn: Turn): unknown {
  const exactly = (name: string): Command | undefined =>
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
