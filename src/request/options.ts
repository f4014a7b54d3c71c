import { didYouMean } from '../text/nearest.ts';
import { type Bytes, bytesToText } from './bytes.ts';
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

/** Options by flag, such as `-X` and `--request`. */
type OptionTable = Map<string, { name: string; takesValue: boolean }>;

/** `'X/request='` is `-X` or `--request`, and takes a value. */
export function optionTable(specs: string): OptionTable {
  const table: OptionTable = new Map();
  for (const spec of specs.trim().split(/\s+/)) {
    const [, short, name = '', equals] = /^(?:(.)\/)?([^=]+)(=)?$/.exec(spec) ?? [];
    const option = { name, takesValue: equals !== undefined };
    table.set(`--${name}`, option);
    if (short) table.set(`-${short}`, option);
  }
  return table;
}

/** Reads options as getopt does: `-sSXPUT`, `-X PUT`, `--request PUT` or `--request=PUT`. */
export function readOptions(program: string, args: Argument[], table: OptionTable): ParsedOptions {
  const all: ParsedOption[] = [];
  const positionals: Argument[] = [];
  const queue = args.toReversed();
  let afterDoubleDash = false;

  /** Returns whether the option took a value. */
  function addOption(flag: string, attached: Bytes | undefined, span: Span): boolean {
    const option = table.get(flag);
    if (!option) {
      const suggestion = flag.length > 2 ? didYouMean(flag, table.keys()) : '';
      throw errorAt(
        span,
        `The console does not support the ${program} option ${bytesToText(flag)}, so nothing was sent.${suggestion}`,
      );
    }
    const value = option.takesValue && attached === undefined ? queue.pop() : { bytes: attached ?? '', span };
    if (!value) throw errorAt(span, `${flag} needs a value after it.`);
    all.push({ name: option.name, ...value });
    return option.takesValue;
  }

  for (let argument = queue.pop(); argument; argument = queue.pop()) {
    const { bytes, span } = argument;
    if (afterDoubleDash || !/^-./s.test(bytes)) positionals.push(argument);
    else if (bytes === '--') afterDoubleDash = true;
    else if (bytes.startsWith('--')) {
      const [, flag = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(bytes) ?? [];
      addOption(flag, attached, span);
    } else {
      for (let index = 1; index < bytes.length; index++)
        if (addOption(`-${bytes[index]}`, bytes.slice(index + 1) || undefined, span)) break;
    }
  }
  return { all, positionals, get: (name) => all.findLast((given) => given.name === name) };
}
