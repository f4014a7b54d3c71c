import { didYouMean } from '../text/nearest.ts';
import { type Bytes, textIn } from './bytes.ts';
import { errorAt, type Span } from './input-error.ts';

/** One argument of a command, and where it was typed. */
export interface Argument {
  bytes: Bytes;
  span: Span;
}

export interface ParsedOption extends Argument {
  /** The option's long name. */
  name: string;
}

export interface ParsedOptions {
  all: ParsedOption[];
  positionals: Argument[];
  /** The last one given. */
  get(name: string): ParsedOption | undefined;
}

/** `'X/request='` is `-X` or `--request`, and takes a value. */
export function optionTable(specs: string): Map<string, { name: string; takesValue: boolean }> {
  return new Map(
    specs
      .trim()
      .split(/\s+/)
      .flatMap((spec) => {
        const [, short, name = '', value] = /^(?:(.)\/)?([^=]+)(=)?$/.exec(spec) ?? [];
        const option = { name, takesValue: value !== undefined };
        return [[`--${name}`, option] as const, ...(short ? [[`-${short}`, option] as const] : [])];
      }),
  );
}

/** Reads options as getopt does: `-sSXPUT`, `-X PUT`, `--request PUT` or `--request=PUT`. */
export function readOptions(
  program: string,
  args: Argument[],
  table: ReturnType<typeof optionTable>,
): ParsedOptions {
  const all: ParsedOption[] = [];
  const positionals: Argument[] = [];
  const queue = args.toReversed();
  let ended = false;

  /** Says whether it took a value. */
  function take(flag: string, attached: Bytes | undefined, span: Span): boolean {
    const option = table.get(flag);
    if (!option) {
      const near = flag.length > 2 ? didYouMean(flag, table.keys()) : '';
      throw errorAt(
        span,
        `The console does not support the ${program} option ${textIn(flag)}, so nothing was sent.${near}`,
      );
    }
    const value = option.takesValue && attached === undefined ? queue.pop() : { bytes: attached ?? '', span };
    if (!value) throw errorAt(span, `${flag} needs a value after it.`);
    all.push({ name: option.name, ...value });
    return option.takesValue;
  }

  for (let argument = queue.pop(); argument; argument = queue.pop()) {
    const { bytes, span } = argument;
    if (ended || !/^-./s.test(bytes)) positionals.push(argument);
    else if (bytes === '--') ended = true;
    else if (bytes.startsWith('--')) {
      const [, flag = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(bytes) ?? [];
      take(flag, attached, span);
    } else {
      for (let index = 1; index < bytes.length; index++)
        if (take(`-${bytes[index]}`, bytes.slice(index + 1) || undefined, span)) break;
    }
  }
  return { all, positionals, get: (name) => all.findLast((given) => given.name === name) };
}
