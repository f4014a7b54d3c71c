import { InputError } from '../request/input-error.ts';
import { expand } from '../request/references.ts';
import type { Lookup } from '../request/scope.ts';
import { didYouMean } from '../text/nearest.ts';
import { DYNAMIC_VARIABLES } from './dynamic-variables.ts';
import type { ExchangeLog, LogEntry } from './exchange-log.ts';
import { missing, resolveEntry, selectPart } from './lookup.ts';

/** Where a substituted value came from, so that the console can refuse to send it to another server. */
export interface ValueSource {
  path: string;
  value: string;
  /** The origin of the exchange that it came from, or `lesson` for a variable that a lesson set. */
  origin: string;
}

/** Marks a variable as set by a lesson, if the input that sets it is a lesson's. */
export function lessonSources(name: string, { confined }: { confined: boolean }): ValueSource[] {
  return confined ? [{ path: `{{${name}}}`, value: '', origin: 'lesson' }] : [];
}

/** `:set` fixes a value at once. A .http file's `@name = …` is filled in at each use. */
type Variable = ({ value: string } | { template: string }) & {
  sources: ValueSource[];
  /** A random id that was made in a lesson's step, such as the key of one payment. */
  isForOneStep?: boolean;
};

/** Limits on expansion, since variables that refer to each other can recurse or grow exponentially. */
const MAX_DEPTH = 16;
const MAX_LOOKUPS = 20_000;
const MAX_LENGTH = 10 * 1024 * 1024;

/** Everything that `{{…}}` can stand for. */
export class Variables {
  readonly defined = new Map<string, Variable>();
  /** The requests that a .http file has named. */
  readonly named = new Map<string, LogEntry>();

  constructor(
    private readonly log: ExchangeLog,
    private readonly addresses: () => Record<string, string>,
  ) {}

  /** Drops values that are invalid after a reset: a lesson's, the sandbox's, and a step's random ids. */
  dropStale(isSandbox: (origin: string) => boolean): void {
    for (const [name, { sources, isForOneStep }] of this.defined)
      if (isForOneStep || sources.some(({ origin }) => origin === 'lesson' || isSandbox(origin)))
        this.defined.delete(name);
  }

  /** A lookup for one request or command, and the sources of the values that it has resolved. */
  createResolver(): { lookup(name: string): Lookup; sources: ValueSource[] } {
    const sources: ValueSource[] = [];
    let lookups = 0;

    const lookup = (name: string, depth = 0): Lookup => {
      const variable = this.defined.get(name);
      if (variable === undefined) return this.#builtIn(name, sources);
      for (const each of variable.sources) if (!sources.includes(each)) sources.push(each);
      if ('value' in variable) return { kind: 'found', value: variable.value };
      const overLimit = missing(`{{${name}}} refers back to itself, or grows without end.`);
      if (depth > MAX_DEPTH || ++lookups > MAX_LOOKUPS) return overLimit;
      try {
        const value = expand(
          { text: variable.template, at: 0 },
          { lookup: (inner) => lookup(inner, depth + 1) },
        );
        return value.length > MAX_LENGTH ? overLimit : { kind: 'found', value };
      } catch (error) {
        return error instanceof InputError ? missing(error.message) : overLimit;
      }
    };
    return { lookup: (name) => lookup(name), sources };
  }

  #builtIn(name: string, sources: ValueSource[]): Lookup {
    const address = new Map(Object.entries(this.addresses())).get(name);
    if (address) return { kind: 'found', value: address };
    if (name.startsWith('$')) return dynamicValue(name);

    const [, which = '', path = ''] = /^([^.]*)\.?(.*)$/s.exec(name) ?? [];
    const named = this.named.get(which);
    if (!named && !/^(last|prev|\d+)$/.test(which)) return missing(this.#describeUnknown(name, which, path));
    const entry: Lookup<LogEntry> = named ? { kind: 'found', value: named } : resolveEntry(which, this.log);
    if (entry.kind === 'missing') return entry;
    const part = selectPart(entry.value, path, this.log);
    if (part.kind === 'found')
      sources.push({ path, value: part.value, origin: entry.value.exchange.request.origin });
    return part;
  }

  #describeUnknown(name: string, which: string, path: string): string {
    if (name === 'hidden')
      return 'There was a credential here, which was left out of the saved history. Type it in again.';
    if (Object.hasOwn(DYNAMIC_VARIABLES, `$${name}`))
      return `{{${name}}} has no value. Did you mean {{$${name}}}, with a $?`;
    if (/^(request|response)\./.test(path)) return `No request called "${which}" has been sent yet.`;
    if (path !== '' && /^(json|headers|links|location|cookies)$/.test(which))
      return `Say which response it is from, as in {{last.${name}}}.`;
    const near = didYouMean(which, [
      ...this.defined.keys(),
      'last',
      'prev',
      ...Object.keys(this.addresses()),
    ]);
    return `{{${name}}} has no value.${near} Type :set ${name} VALUE to give it one, or use :capture to take it from a response.`;
  }
}

function dynamicValue(call: string): Lookup {
  const [, name = '', argument = ''] = /^(\S+) *(.*)$/s.exec(call) ?? [];
  const value = Object.hasOwn(DYNAMIC_VARIABLES, name) ? DYNAMIC_VARIABLES[name]?.(argument) : undefined;
  if (value !== undefined) return { kind: 'found', value };
  return missing(
    `The console does not support {{${call}}}. It has ${Object.keys(DYNAMIC_VARIABLES).join(', ')}.`,
  );
}
