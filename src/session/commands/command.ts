import type { InputContext } from '../../console/console.ts';
import { CommandError } from '../../console/events.ts';
import type { LogEntry } from '../../console/exchange-log.ts';
import type { Dojo } from '../dojo.ts';

/** `argument` is the rest of the line. help.md describes each command to the learner. */
export type ConsoleCommand = (
  dojo: Dojo,
  argument: string,
  context: InputContext & { execute: InputExecutor },
) => unknown;

/** Executes console input, for a command that has some to send. */
export type InputExecutor = (dojo: Dojo, input: string, context: InputContext) => Promise<unknown>;

export function requireSelected(dojo: Dojo): LogEntry {
  const entry = dojo.bench.traffic.log.selected;
  if (entry) return entry;
  throw new CommandError('Nothing has been sent yet. Send a request first, such as GET /products/1.');
}

/** Refuses the command when a lesson wrote it. Use it for any command that reaches beyond the sandbox. */
export function learnerOnly(command: ConsoleCommand): ConsoleCommand {
  return (dojo, argument, context) => {
    if (context.confined) throw new CommandError('A lesson cannot use that command.');
    return command(dojo, argument, context);
  };
}

export function firstWord(argument: string): [word: string, rest: string] {
  const [, word = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(argument) ?? [];
  return [word, rest];
}
