import { percentEncode } from '../http/target.ts';
import { InputError, type Span } from './input-error.ts';
import type { Scope } from './scope.ts';

/** `{{last.headers.etag}}`. It starts like a name, so the broken JSON `{{"a":1}}` is not one. */
export const REFERENCE = /\{\{ ?([\w$][^{}\n]*)\}\}/;
export const STICKY_REFERENCE = new RegExp(REFERENCE, 'y');

/** Fills in references. It runs after the input is split up, so a value can never change its structure. */
export function expand(
  { text, at }: Span,
  scope: Pick<Scope, 'lookup'>,
  encode = (value: string, _offset: number) => value,
): string {
  if (!text.includes('{{')) return text;
  return text.replace(new RegExp(REFERENCE, 'g'), (whole, name: string, offset: number) => {
    const found = scope.lookup(name.trim());
    if (found.kind === 'missing') throw new InputError(found.why, at + offset, whole.length);
    return encode(found.value, offset);
  });
}

/** As `expand`, but a value that lands inside a JSON string is escaped to stay inside it. */
export function expandJson(span: Span, scope: Scope): string {
  let scanned = 0;
  let inString = false;
  return expand(span, scope, (value, offset) => {
    for (; scanned < offset; scanned++) {
      if (span.text[scanned] === '\\') scanned++;
      else if (span.text[scanned] === '"') inString = !inString;
    }
    return inString ? JSON.stringify(value).slice(1, -1) : value;
  });
}

/** As `expand`, but a value that lands in the query is encoded to stay one value. */
export function expandUrl(span: Span, scope: Scope): string {
  const queryStart = span.text.search(/[?&]/);
  return expand(span, scope, (value, offset) => {
    const isInQuery = queryStart >= 0 && offset > queryStart;
    const startsQuery = span.text[offset - 1] === '?';
    return isInQuery && !startsQuery ? percentEncode(value) : value;
  });
}
