import { createHash } from 'node:crypto';

export interface EntityTag {
  weak: boolean;
  opaque: string;
}

export type TagCondition = '*' | EntityTag[];

const ETAG_LENGTH = 8;

/** A hash of the bytes, kept short because learners type it. */
export function tagOf(body: Buffer, weak: boolean, mediaType = ''): EntityTag {
  const hash = createHash('sha256').update(mediaType).update(body).digest('hex');
  return { weak, opaque: hash.slice(0, ETAG_LENGTH) };
}

export function formatTag({ weak, opaque }: EntityTag): string {
  return `${weak ? 'W/' : ''}"${opaque}"`;
}

/** RFC 9110 §8.8.3 and §5.6.1. A value that is not a list of tags lists none, and so matches nothing. */
export function parseTagCondition(value: string): TagCondition {
  if (value === '*') return '*';
  const members = [...value.matchAll(/[ \t,]*(W\/)?"([\x21\x23-\x7e\x80-\xff]*)"[ \t]*(?:,[ \t,]*|$)/gy)];
  const wellFormed = members.reduce((length, [text]) => length + text.length, 0) === value.length;
  return wellFormed ? members.map(([, weak, opaque = '']) => ({ weak: weak !== undefined, opaque })) : [];
}

/** RFC 9110 §13.1.1: If-Match compares strongly, so a weak tag on either side never matches. */
export function anyMatch(condition: TagCondition, current: EntityTag | undefined): boolean {
  if (current === undefined) return false;
  if (condition === '*') return true;
  return !current.weak && condition.some((tag) => !tag.weak && tag.opaque === current.opaque);
}

/** RFC 9110 §13.1.2: If-None-Match compares weakly, so W/"a" matches "a". */
export function noneMatch(condition: TagCondition, current: EntityTag | undefined): boolean {
  if (current === undefined) return true;
  return condition !== '*' && !condition.some((tag) => tag.opaque === current.opaque);
}
