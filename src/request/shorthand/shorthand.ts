import type { Draft } from '../../http/draft.ts';
import { METHODS } from '../../http/message.ts';
import { nearest } from '../../text/nearest.ts';
import { bytesOf } from '../bytes.ts';
import { HTTPIE_OPTIONS, orderFrom } from '../httpie-options.ts';
import { errorAt, InputError } from '../input-error.ts';
import { draftFrom, itemOf, type RequestItem } from '../items.ts';
import { type Argument, readOptions } from '../options.ts';
import { expand, expandJson, expandUrl } from '../references.ts';
import type { Scope } from '../scope.ts';
import { checkTypography } from '../typography.ts';
import { resolveAddress } from '../url.ts';
import { readItem, type TypedItem } from './items.ts';
import { Scanner } from './scanner.ts';

const IN_PLACE_OF_CURLS = new Map([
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
  /** Options can stand anywhere. Says whether anything else is left. */
  const more = () => {
    while (scanner.skipBlanks() && scanner.peek(/--?[a-z]/iy)) flags.push(...readOption(scanner, scope));
    return scanner.skipBlanks();
  };

  more();
  const method = readMethod(scanner);
  if (!more())
    throw new InputError(
      `${method ?? 'A request'} needs a path after it, as in ${method ?? 'GET'} /products/1`,
      text.trimEnd().length,
    );
  const url = scanner.value();
  const expandedUrl = expandUrl(url, scope);
  const address = resolveAddress(expandedUrl, scope, url);
  scanner.take(/ +HTTP\/1\.[01](?=\s|$)/y);

  if (more() && scanner.peek(/[&?][\w[\].-]+=/y))
    throw errorAt(
      scanner.word(),
      'The space before this ends the URL. If it is part of the query, remove the space.',
    );

  const typed: TypedItem[] = [];
  while (more()) typed.push(readItem(scanner, typed.at(-1)));
  const [first] = typed;
  if (
    expandedUrl.includes('?') &&
    first?.separator === ':' &&
    /^[a-z]+$/.test(first.name) &&
    text[first.value.at - 1] === ':' &&
    /^[\w-]*&\w+=/.test(first.value.text)
  )
    throw errorAt(
      first.value,
      `The space before "${first.name}" ends the URL. In a query, write a space as %20.`,
    );
  const items = typed.map((item) => finalItem(item, scope));
  const options = readOptions('shorthand', flags, HTTPIE_OPTIONS);
  const raw = options.get('raw');
  if (raw) items.push({ kind: 'body', name: '', value: raw.bytes, span: raw.span });
  return draftFrom({ ...orderFrom(options), method, address, items }, scope);
}

function readOption(scanner: Scanner, scope: Scope): Argument[] {
  const start = scanner.at;
  const [, flag = '', equals] = scanner.take(/([\w-]+)(=)?/y) ?? [];
  const span = scanner.spanFrom(start);
  const own = IN_PLACE_OF_CURLS.get(flag);
  if (own) throw errorAt(span, `${flag} is an option of curl. Start with curl, or write ${own} here.`);
  if (/^-[XHdi]$/.test(flag))
    throw errorAt(
      span,
      `${flag} is an option of curl. If it goes on from the line above, end that line with \\. Otherwise start with curl, or write Name: value and name=text.`,
    );
  const takesValue = equals !== undefined || (HTTPIE_OPTIONS.get(flag)?.takesValue && scanner.skipBlanks());
  const value = takesValue ? scanner.value() : undefined;
  return [{ bytes: flag, span }, ...(value ? [{ bytes: bytesOf(expand(value, scope)), span: value }] : [])];
}

function finalItem({ name, separator, value }: TypedItem, scope: Scope): RequestItem {
  if (separator === '') return { kind: 'body', name, span: value, value: bytesOf(expandJson(value, scope)) };
  return itemOf(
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
  const glued = scanner.peek(/([A-Z]+)\//y)?.[1];
  if (glued && METHODS.includes(glued)) {
    throw new InputError(`Put a space between ${glued} and the path.`, scanner.at + glued.length);
  }
  if (!METHODS.includes(method)) {
    if (!scanner.peek(/[A-Za-z-]+\s+(\/|https?:|\{\{)/y)) return undefined;
    // Other methods exist (PURGE, PROPFIND), so one in capitals that is no slip for a common one is sent.
    const [meant] = nearest(method, METHODS);
    if (meant) throw errorAt(span, `"${span.text}" is not a method. Did you mean ${meant}?`);
    if (span.text !== method)
      throw errorAt(span, `"${span.text}" is not a method. Try GET, POST, PUT, PATCH or DELETE.`);
  }
  scanner.at += span.text.length;
  return method;
}
