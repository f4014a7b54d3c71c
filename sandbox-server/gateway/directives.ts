import { type Dictionary, parseDictionary } from 'structured-headers';
import { headerOf, listMembers } from './headers.ts';
import type { ProxyResponse } from './relay.ts';

/** Cache directives by lower-case name. One with no argument has the value ''. */
export type Directives = Map<string, string>;

/** RFC 9111 §1.2.2 */
export const MAX_DELTA_SECONDS = 2 ** 31;
const DELTA_SECONDS_DIRECTIVES = ['max-age', 's-maxage', 'stale-while-revalidate', 'stale-if-error'];

export function deltaSeconds(text: string | undefined): number | undefined {
  return /^\d+$/.test(text ?? '') ? Math.min(Number(text), MAX_DELTA_SECONDS) : undefined;
}

/** RFC 9111 §5.2. The first of a repeated name wins (§4.2.1). */
export function parseCacheControl(value: string | undefined): Directives {
  const directives: Directives = new Map();
  for (const member of listMembers(value)) {
    const [, rawName = '', argument = ''] = /^([^=]*)=?(.*)$/s.exec(member) ?? [];
    const name = rawName.trim().toLowerCase();
    if (!directives.has(name)) directives.set(name, argument.trim().replace(/^"(.*)"$/s, '$1'));
  }
  return directives;
}

/** RFC 9213 §2.1: CDN-Cache-Control is a structured field, and is ignored if it is empty or invalid. */
export function targetedDirectives(response: ProxyResponse): Directives | undefined {
  let members: Dictionary;
  try {
    members = parseDictionary(headerOf(response, 'cdn-cache-control') ?? '');
  } catch {
    return undefined;
  }
  const directives: Directives = new Map();
  for (const [name, [value]] of members) {
    const isWellTyped = DELTA_SECONDS_DIRECTIVES.includes(name) ? Number.isInteger(value) : value !== false;
    if (isWellTyped) directives.set(name, value === true ? '' : String(value));
  }
  return directives.size > 0 ? directives : undefined;
}
