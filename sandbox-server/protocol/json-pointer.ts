/** RFC 6901. json-p3 also takes `#name`, `01` and an empty index, so it is not used for this. */
import type { Json } from '../control/messages.ts';
import { isObject } from './message.ts';

export function isPointer(value: Json | undefined): value is string {
  return typeof value === 'string' && /^(\/|$)/.test(value) && !/~(?![01])/.test(value);
}

export function tokensOf(pointer: string): string[] {
  const escaped = pointer.split('/').slice(1);
  return escaped.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** §4: digits with no leading zero, or `-` for the place after the last item. */
export function arrayIndex(array: Json[], token: string): number | undefined {
  if (token === '-') return array.length;
  return /^(0|[1-9]\d*)$/.test(token) ? Number(token) : undefined;
}

export function valueAt(document: Json, tokens: string[]): Json | undefined {
  return tokens.reduce(memberOf, document);
}

function memberOf(parent: Json | undefined, token: string): Json | undefined {
  if (Array.isArray(parent)) return parent[arrayIndex(parent, token) ?? parent.length];
  return isObject(parent) && Object.hasOwn(parent, token) ? parent[token] : undefined;
}
