import { anyMatch, type EntityTag, noneMatch, parseTagCondition } from './entity-tag.ts';
import { parseHttpDate } from './http-date.ts';
import type { Incoming } from './message.ts';

export interface Validators {
  tag: EntityTag;
  /** In ms, rounded down to a whole second, as Last-Modified states it. */
  modified: number | undefined;
  /** A write changes every representation, so the tag of any current one will do (RFC 9110 §13.1.1). */
  anyVariant?: boolean;
}

export type Evaluation = { kind: 'proceed' } | { kind: 'not-modified' } | { kind: 'failed'; detail: string };

/** The suffix that representation.ts adds to an ETag for its format, language and coding. */
const VARIANT_SUFFIX = /(-(xml|csv))?(-(fr|de))?(-(gzip|br))?$/;

type Conditional = Pick<Incoming, 'method' | 'headers' | 'now'>;

/** The steps of RFC 9110 §13.2.2, in its order. `current` is undefined when nothing is there. */
export function evaluatePreconditions(request: Conditional, current: Validators | undefined): Evaluation {
  const { 'if-match': ifMatch, 'if-none-match': ifNoneMatch } = request.headers;
  const isRead = ['GET', 'HEAD', 'QUERY'].includes(request.method);
  const tagsIn = (header: string) => {
    const tags = parseTagCondition(header);
    return current?.anyVariant && tags !== '*'
      ? tags.map((tag) => ({ ...tag, opaque: tag.opaque.replace(VARIANT_SUFFIX, '') }))
      : tags;
  };
  const modifiedSince = (header: string | undefined): boolean | undefined => {
    const date = parseHttpDate(header, request.now);
    return date === undefined || current?.modified === undefined ? undefined : current.modified > date;
  };

  if (ifMatch !== undefined) {
    if (!anyMatch(tagsIn(ifMatch), current?.tag)) return failed(explainIfMatchFailure(ifMatch, current));
  } else if (modifiedSince(request.headers['if-unmodified-since']) === true) {
    return failed('The resource has changed since the date in If-Unmodified-Since.');
  }

  if (ifNoneMatch !== undefined) {
    if (!noneMatch(tagsIn(ifNoneMatch), current?.tag)) {
      if (isRead) return { kind: 'not-modified' };
      return failed(
        ifNoneMatch === '*' ? 'Something is already there.' : 'If-None-Match lists the current ETag.',
      );
    }
  } else if (isRead && modifiedSince(request.headers['if-modified-since']) === false) {
    return { kind: 'not-modified' };
  }

  return { kind: 'proceed' };
}

/** RFC 6585 §3: whether a write carries a condition that can stop it from overwriting something. */
export function hasWritePrecondition({ headers, now }: Conditional): boolean {
  return (
    headers['if-match'] !== undefined ||
    headers['if-none-match'] === '*' ||
    parseHttpDate(headers['if-unmodified-since'], now) !== undefined
  );
}

function failed(detail: string): Evaluation {
  return { kind: 'failed', detail };
}

function explainIfMatchFailure(value: string, current: Validators | undefined): string {
  const tags = parseTagCondition(value);
  if (current === undefined || tags === '*') return 'If-Match needs something to be there, and nothing is.';
  if (tags.length === 0) return 'If-Match holds no ETag. An ETag has double quotes around it.';
  if (tags.some((tag) => tag.opaque === current.tag.opaque)) return 'A weak ETag never satisfies If-Match.';
  return 'If-Match does not list the current ETag. Fetch the resource again to see what it is now.';
}
