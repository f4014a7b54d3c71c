import type { Draft } from '../../http/draft.ts';
import { METHODS } from '../../http/message.ts';
import { nearest } from '../../text/nearest.ts';
import { toBytes } from '../bytes.ts';
import { HTTPIE_OPTIONS, specFromOptions } from '../httpie-options.ts';
import { errorAt, InputError } from '../input-error.ts';
import { draftFrom, type RequestItem, toRequestItem } from '../items.ts';
import { type Argument, readOptions } from '../options.ts';
import { expand, expandJson, expandUrl } from '../references.ts';
import type { Scope } from '../scope.ts';
import { checkTypography } from '../typography.ts';
import { resolveAddress } from '../url.ts';
import { readItem, type TypedItem } from './items.ts';
import { Scanner } from './scanner.ts';

const CURL_OPTION_EQUIVALENTS = new Map([
  ['-u', '--auth name:password'],
  ['--user', '--auth name:password'],
  ['--digest', '-A digest'],
  ['-L', '--follow'],
  ['--location', '--follow'],
]);

/** `[METHOD] URL [Header: value] [name=text] [name:=json] [name==query] [{literal body}] [--option]` */
export function parseShorthand(text: string, scope: Scope, start = 0): Draft {
  checkTypography({ text: text.slice(start), at: start });
  const scanner = new Scanner(text, start);
  const flags: Argument[] = [];
  /** Collects options, which may appear anywhere. Returns whether anything else is left. */
  const skipOptions = () => {
    while (scanner.skipBlanks() && scanner.peek(/--?[a-z]/iy)) flags.push(...readOption(scanner, scope));
    return scanner.skipBlanks();
  };

  skipOptions();
  const method = readMethod(scanner);
  if (!skipOptions())
    throw new InputError(
      `${method ?? 'A request'} needs a path after it, as in ${method ?? 'GET'} /products/1`,
      text.trimEnd().length,
    );
  const url = scanner.value();
  const expandedUrl = expandUrl(url, scope);
  const address = resolveAddress(expandedUrl, scope, url);
  scanner.take(/ +HTTP\/1\.[01](?=\s|$)/y);

  if (skipOptions() && scanner.peek(/[&?][\w[\].-]+=/y))
    throw errorAt(
      scanner.word(),
      'The space before this ends the URL. If it is part of the query, remove the space.',
    );

  const typed: TypedItem[] = [];
  while (skipOptions()) typed.push(readItem(scanner, typed.at(-1)));
  const [first] = typed;
  if (first && expandedUrl.includes('?') && looksLikeRestOfQuery(first, text))
    throw errorAt(
      first.value,
      `The space before "${first.name}" ends the URL. In a query, write a space as %20.`,
    );
  const items = typed.map((item) => expandItem(item, scope));
  const options = readOptions('shorthand', flags, HTTPIE_OPTIONS);
  const raw = options.get('raw');
  if (raw) items.push({ kind: 'body', name: '', value: raw.bytes, span: raw.span });
  return draftFrom({ ...specFromOptions(options), method, address, items }, scope);
}

/** In `/products?q=mug tag:blue&limit=5`, what follows the space parses as a header. */
function looksLikeRestOfQuery({ name, separator, value }: TypedItem, text: string): boolean {
  return (
    separator === ':' &&
    /^[a-z]+$/.test(name) &&
    text[value.at - 1] === ':' &&
    /^[\w-]*&\w+=/.test(value.text)
  );
}

function readOption(scanner: Scanner, scope: Scope): Argument[] {
  const start = scanner.at;
  const [, flag = '', equals] = scanner.take(/([\w-]+)(=)?/y) ?? [];
  const span = scanner.spanFrom(start);
  const equivalent = CURL_OPTION_EQUIVALENTS.get(flag);
  if (equivalent)
    throw errorAt(span, `${flag} is an option of curl. Start with curl, or write ${equivalent} here.`);
  if (/^-[XHdi]$/.test(flag))
    throw errorAt(
      span,
      `${flag} is an option of curl. If it goes on from the line above, end that line with \\. Otherwise start with curl, or write Name: value and name=text.`,
    );
  const takesValue = equals !== undefined || (HTTPIE_OPTIONS.get(flag)?.takesValue && scanner.skipBlanks());
  const value = takesValue ? scanner.value() : undefined;
  return [{ bytes: flag, span }, ...(value ? [{ bytes: toBytes(expand(value, scope)), span: value }] : [])];
}

function expandItem({ name, separator, value }: TypedItem, scope: Scope): RequestItem {
  if (separator === '') return { kind: 'body', name, span: value, value: toBytes(expandJson(value, scope)) };
  return toRequestItem(
    name,
    separator,
    separator === ':=' ? expandJson(value, scope) : expand(value, scope),
    value,
    scope,
  );
}

function readMethod(scanner: Scanner): string | undefined {
  const span = { text: scanner.peek(/[A-Za-z-]+(?=\s|$)/y)?.[0] ?? '', at: scanner.at };
  const method = span.text.toUpperCase();
  const methodWithoutSpace = scanner.peek(/([A-Z]+)\//y)?.[1];
  if (methodWithoutSpace && METHODS.includes(methodWithoutSpace)) {
    throw new InputError(
      `Put a space between ${methodWithoutSpace} and the path.`,
      scanner.at + methodWithoutSpace.length,
    );
  }
  if (!METHODS.includes(method)) {
    if (!scanner.peek(/[A-Za-z-]+\s+(\/|https?:|\{\{)/y)) return undefined;
    // Other methods exist (PURGE, PROPFIND), so one in capitals that is not a typo of a common one is sent.
    const [meant] = nearest(method, METHODS);
    if (meant) throw errorAt(span, `"${span.text}" is not a method. Did you mean ${meant}?`);
    if (span.text !== method)
      throw errorAt(span, `"${span.text}" is not a method. Try GET, POST, PUT, PATCH or DELETE.`);
  }
  scanner.at += span.text.length;
  return method;
}
