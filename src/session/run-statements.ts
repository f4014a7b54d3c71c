import type { InputContext } from '../console/console.ts';
import type { LogEntry } from '../console/exchange-log.ts';
import { lessonSources } from '../console/variables.ts';
import { type ParsedInput, readInput } from '../request/input.ts';
import type { Scope } from '../request/scope.ts';
import type { Dojo } from './dojo.ts';

const CLIENT_BY_SYNTAX = { shorthand: 'console', curl: 'curl', message: 'other' } as const;

/** Runs the variables, commands and requests of one paste or file, in order. It stops at the first failure. */
export async function runStatements(
  dojo: Dojo,
  text: string,
  context: InputContext,
  runCommand: (line: string) => unknown,
): Promise<LogEntry | undefined> {
  const { console } = dojo;
  const { defined, named } = console.variables;
  const define = ({ name, template }: Extract<ParsedInput, { kind: 'variable' }>) =>
    defined.set(name, { template, sources: lessonSources(name, context) });
  const statements = readInput(text);
  // A .http file may use a variable above the line that defines it.
  for (const statement of statements.toReversed()) if (statement.kind === 'variable') define(statement);
  if (statements.length > 1) validateRequests(statements, console.scopeFor(context).scope);

  let last: LogEntry | undefined;
  for (const statement of statements) {
    if (statement.kind === 'variable') define(statement);
    else if (statement.kind === 'command') await runCommand(statement.line.text);
    else {
      if (console.base === undefined) await dojo.bench.ready();
      const { scope, sources } = console.scopeFor(context);
      dojo.bench.syntax = CLIENT_BY_SYNTAX[statement.syntax];
      last = await console.send(statement.build(scope), context, sources);
      if (statement.name) named.set(statement.name, last);
    }
  }
  return last;
}

/** Builds each request that uses no variable or file, so that a syntax error is found before anything is sent. */
function validateRequests(statements: ParsedInput[], scope: Scope): void {
  for (const statement of statements) {
    let isDependent = false;
    const markDependent = () => {
      isDependent = true;
      return { kind: 'missing', why: '' } as const;
    };
    try {
      if (statement.kind === 'request')
        statement.build({ ...scope, lookup: markDependent, readFile: markDependent });
    } catch (error) {
      if (!isDependent) throw error;
    }
  }
}
