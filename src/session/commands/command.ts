import type { Turn } from '../../console/console.ts';
import { CommandError } from '../../console/events.ts';
import type { LogEntry } from '../../console/exchange-log.ts';
import type { Dojo } from '../dojo.ts';

/** `argument` is the rest of the line. help.md describes each command to the learner. */
export type ConsoleCommand = (dojo: Dojo, argument: string, turn: Turn & { act: Act }) => unknown;

/** Carries out console input, for a command that has some to send. */
export type Act = (dojo: Dojo, input: string, turn: Turn) => Promise<unknown>;

export function selected(dojo: Dojo): LogEntry {
  const entry = dojo.bench.traffic.log.selected;
  if (entry) return entry;
  throw new CommandError('Nothing has been sent yet. Send a request first, such as GET /products/1.');
}

/** For a command that reaches beyond the sandbox. */
export function learnersOwn(command: ConsoleCommand): ConsoleCommand {
  return (dojo, argument, turn) => {
    if (turn.confined) throw new CommandError('A lesson cannot use that command.');
    return command(dojo, argument, turn);
  };
}

export function firstWord(argument: string): [word: string, rest: string] {
  const [, word = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(argument) ?? [];
  return [word, rest];
}
