import type { Draft } from '../http/draft.ts';
import { type Bytes, textIn } from './bytes.ts';
import { HTTPIE_OPTIONS, orderFrom } from './httpie-options.ts';
import { errorAt, type Span } from './input-error.ts';
import { draftFrom, itemOf, type RequestItem } from './items.ts';
import { type Argument, readOptions } from './options.ts';
import type { Scope } from './scope.ts';
import { resolveAddress } from './url.ts';

/** The first separator that no backslash escapes, and of those that start there, the longest. */
const ITEM = /^([^\\:=@;]*(?:\\.[^\\:=@;]*)*)(:=@|==@|=@|:=|==|=|:|@|;$)(.*)$/s;

/** A pasted `http` or `https` command. */
export function parseHttpie(
  program: string,
  args: Argument[],
  input: Bytes | undefined,
  at: Span,
  scope: Scope,
): Draft {
  const options = readOptions('HTTPie', args, HTTPIE_OPTIONS);
  const words = [...options.positionals];
  const isMethod =
    words.length > 1 && /^[a-z]+$/i.test(words[0]?.bytes ?? '') && words[0]?.bytes !== 'localhost';
  const method = isMethod ? words.shift()?.bytes.toUpperCase() : undefined;
  const url = words.shift();
  if (!url) throw errorAt(at, 'This HTTPie command has no URL.');

  const items = words.map(({ bytes, span }): RequestItem => {
    const [, name, separator = '', value = ''] = ITEM.exec(textIn(bytes)) ?? [];
    if (name === undefined)
      throw errorAt(span, 'This is not an HTTPie item, such as Header:value, name=text or name:=5.');
    const unescaped = (text: string) => text.replace(/\\([:=@;])/g, '$1');
    return itemOf(
      unescaped(name),
      separator,
      separator === ':' ? unescaped(value).trim() : unescaped(value),
      span,
      scope,
    );
  });
  const raw = options.get('raw')?.bytes ?? input;
  if (raw !== undefined)
    items.push({ kind: 'body', name: '', value: raw, span: options.get('raw')?.span ?? at });

  const order = orderFrom(options);
  if (
    order.encoding === 'json' &&
    (options.get('json') || items.some(({ kind }) => ['field', 'json', 'body'].includes(kind)))
  ) {
    order.headers.fallback('Accept', 'application/json, */*;q=0.5');
  }
  const address = resolveAddress(
    textIn(url.bytes),
    scope,
    url.span,
    program.endsWith('s') ? 'https' : 'http',
  );
  return draftFrom({ ...order, method, address, items }, scope);
}
