import { InputError } from '../request/input-error.ts';
import { expand } from '../request/references.ts';
import type { Lookup } from '../request/scope.ts';
import { didYouMean } from '../text/nearest.ts';
import type { ExchangeLog, LogEntry } from './exchange-log.ts';
import { HELPERS } from './helpers.ts';
import { entryCalled, missing, partOf } from './lookup.ts';

/** A value that was read out of an exchange, so that the console can see where it is sent next. */
export interface Borrowed {
  path: string;
  value: string;
  /** Or `lesson`, for the value of a variable that a lesson set. */
  origin: string;
}

/** What a variable's value brings along from the input that sets it. */
export function provenance(name: string, { confined }: { confined: boolean }): Borrowed[] {
  return confined ? [{ path: `{{${name}}}`, value: '', origin: 'lesson' }] : [];
}

/** `:set` fixes a value at once. A .http file's `@name = …` is filled in at each use. */
type Variable = ({ value: string } | { template: string }) & {
  borrowed: Borrowed[];
  /** A random id that was made in a lesson's step, such as the key of one payment. */
  isForOneStep?: boolean;
};

/** Variables that refer to each other can multiply without end. */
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

  /** Drops what a lesson set, what was taken from the sandbox, and a step's random ids. After a reset, those only look usable. */
  dropStale(isSandbox: (origin: string) => boolean): void {
    for (const [name, { borrowed, isForOneStep }] of this.defined)
      if (isForOneStep || borrowed.some(({ origin }) => origin === 'lesson' || isSandbox(origin)))
        this.defined.delete(name);
  }

  /** A lookup for one request or command, and the list of what it took from exchanges. */
  reader(): { lookup(name: string): Lookup; borrowed: Borrowed[] } {
    const borrowed: Borrowed[] = [];
    let lookups = 0;

    const lookup = (name: string, depth = 0): Lookup => {
      const variable = this.defined.get(name);
      if (variable === undefined) return this.#builtIn(name, borrowed);
      for (const each of variable.borrowed) if (!borrowed.includes(each)) borrowed.push(each);
      if ('value' in variable) return { kind: 'found', value: variable.value };
      const endless = missing(`{{${name}}} refers back to itself, or grows without end.`);
      if (depth > MAX_DEPTH || ++lookups > MAX_LOOKUPS) return endless;
      try {
        const value = expand(
          { text: variable.template, at: 0 },
          { lookup: (inner) => lookup(inner, depth + 1) },
        );
        return value.length > MAX_LENGTH ? endless : { kind: 'found', value };
      } catch (error) {
        return error instanceof InputError ? missing(error.message) : endless;
      }
    };
    return { lookup: (name) => lookup(name), borrowed };
  }

  #builtIn(name: string, borrowed: Borrowed[]): Lookup {
    const address = new Map(Object.entries(this.addresses())).get(name);
    if (address) return { kind: 'found', value: address };
    if (name.startsWith('$')) return helper(name);

    const [, which = '', path = ''] = /^([^.]*)\.?(.*)$/s.exec(name) ?? [];
    const named = this.named.get(which);
    if (!named && !/^(last|prev|\d+)$/.test(which)) return missing(this.#unknown(name, which, path));
    const entry: Lookup<LogEntry> = named ? { kind: 'found', value: named } : entryCalled(which, this.log);
    if (entry.kind === 'missing') return entry;
    const part = partOf(entry.value, path, this.log);
    if (part.kind === 'found')
      borrowed.push({ path, value: part.value, origin: entry.value.exchange.request.origin });
    return part;
  }

  #unknown(name: string, which: string, path: string): string {
    if (name === 'hidden')
      return 'There was a credential here, which was left out of the saved history. Type it in again.';
    if (Object.hasOwn(HELPERS, `$${name}`))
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

function helper(call: string): Lookup {
  const [, name = '', argument = ''] = /^(\S+) *(.*)$/s.exec(call) ?? [];
  const value = Object.hasOwn(HELPERS, name) ? HELPERS[name]?.(argument) : undefined;
  if (value !== undefined) return { kind: 'found', value };
  return missing(`The console does not support {{${call}}}. It has ${Object.keys(HELPERS).join(', ')}.`);
}
