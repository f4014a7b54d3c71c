import type { Draft } from '../http/draft.ts';
import { type Bytes, bytesToText } from './bytes.ts';
import { HTTPIE_OPTIONS, specFromOptions } from './httpie-options.ts';
import { errorAt, type Span } from './input-error.ts';
import { draftFrom, type RequestItem, toRequestItem } from './items.ts';
import { type Argument, readOptions } from './options.ts';
import type { Scope } from './scope.ts';
import { resolveAddress } from './url.ts';

/** The first separator that no backslash escapes, and of those that start there, the longest. */
const ITEM = /^([^\\:=@;]*(?:\\.[^\\:=@;]*)*)(:=@|==@|=@|:=|==|=|:|@|;$)(.*)$/s;

/** A pasted `http` or `https` command. */
export function parseHttpie(
  program: string,
  args: Argument[],
  stdin: Bytes | undefined,
  at: Span,
  scope: Scope,
): Draft {
  const options = readOptions('HTTPie', args, HTTPIE_OPTIONS);
  const words = [...options.positionals];
  const hasMethod =
    words.length > 1 && /^[a-z]+$/i.test(words[0]?.bytes ?? '') && words[0]?.bytes !== 'localhost';
  const method = hasMethod ? words.shift()?.bytes.toUpperCase() : undefined;
  const url = words.shift();
  if (!url) throw errorAt(at, 'This HTTPie command has no URL.');

  const items = words.map(({ bytes, span }): RequestItem => {
    const [, name, separator = '', value = ''] = ITEM.exec(bytesToText(bytes)) ?? [];
    if (name === undefined)
      throw errorAt(span, 'This is not an HTTPie item, such as Header:value, name=text or name:=5.');
    const unescaped = (text: string) => text.replace(/\\([:=@;])/g, '$1');
    return toRequestItem(
      unescaped(name),
      separator,
      separator === ':' ? unescaped(value).trim() : unescaped(value),
      span,
      scope,
    );
  });
  const raw = options.get('raw')?.bytes ?? stdin;
  if (raw !== undefined)
    items.push({ kind: 'body', name: '', value: raw, span: options.get('raw')?.span ?? at });

  const spec = specFromOptions(options);
  const hasData = items.some(({ kind }) => ['field', 'json', 'body'].includes(kind));
  if (spec.encoding === 'json' && (options.get('json') || hasData)) {
    spec.headers.addDefault('Accept', 'application/json, */*;q=0.5');
  }
  const defaultScheme = program.endsWith('s') ? 'https' : 'http';
  const address = resolveAddress(bytesToText(url.bytes), scope, url.span, defaultScheme);
  return draftFrom({ ...spec, method, address, items }, scope);
}
