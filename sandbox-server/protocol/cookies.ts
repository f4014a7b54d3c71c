import type { Incoming } from './message.ts';

/** RFC 6265 §4.2.1. Of a repeated name the first wins, since it has the longest path. */
export function cookiesOf({ headers }: Pick<Incoming, 'headers'>): Map<string, string> {
  const pairs = (headers.cookie ?? '').split(';').flatMap((cookie) => {
    const [, name, value = ''] = /^\s*([^=]+)=(.*)$/.exec(cookie) ?? [];
    return name === undefined ? [] : [[name.trim(), value.trim()] as const];
  });
  // A Map keeps a key's first position and its last value, so the reversed copy restores the first value.
  return new Map([...pairs, ...pairs.toReversed()]);
}
