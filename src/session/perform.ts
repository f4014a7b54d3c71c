import type { Turn } from '../console/console.ts';
import type { LogEntry } from '../console/exchange-log.ts';
import { provenance } from '../console/variables.ts';
import { type ParsedInput, readInput } from '../request/input.ts';
import type { Scope } from '../request/scope.ts';
import type { Dojo } from './dojo.ts';

const CLIENTS = { shorthand: 'console', curl: 'curl', message: 'other' } as const;

/** Carries out everything in one paste or file, in order. It stops at the first failure. */
export async function perform(
  dojo: Dojo,
  text: string,
  turn: Turn,
  runCommand: (line: string) => unknown,
): Promise<LogEntry | undefined> {
  const { console } = dojo;
  const { defined, named } = console.variables;
  const define = ({ name, template }: Extract<ParsedInput, { kind: 'variable' }>) =>
    defined.set(name, { template, borrowed: provenance(name, turn) });
  const pieces = readInput(text);
  // A .http file may use a variable above the line that defines it.
  for (const piece of pieces.toReversed()) if (piece.kind === 'variable') define(piece);
  if (pieces.length > 1) rehearse(pieces, console.scopeFor(turn).scope);

  let last: LogEntry | undefined;
  for (const piece of pieces) {
    if (piece.kind === 'variable') define(piece);
    else if (piece.kind === 'command') await runCommand(piece.line.text);
    else {
      if (console.base === undefined) await dojo.bench.ready();
      const { scope, borrowed } = console.scopeFor(turn);
      dojo.bench.syntax = CLIENTS[piece.syntax];
      last = await console.send(piece.build(scope), turn, borrowed);
      if (piece.name) named.set(piece.name, last);
    }
  }
  return last;
}

/** Builds each request that needs nothing from an earlier one, so that a slip in the last stops the first. */
function rehearse(pieces: ParsedInput[], scope: Scope): void {
  for (const piece of pieces) {
    let dependent = false;
    const needs = () => {
      dependent = true;
      return { kind: 'missing', why: '' } as const;
    };
    try {
      if (piece.kind === 'request') piece.build({ ...scope, lookup: needs, readFile: needs });
    } catch (error) {
      if (!dependent) throw error;
    }
  }
}
