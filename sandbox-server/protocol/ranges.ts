import { formatTag } from './entity-tag.ts';
import { parseHttpDate } from './http-date.ts';
import { LIMITS } from './limits.ts';
import type { Incoming, Outgoing } from './message.ts';
import type { Validators } from './preconditions.ts';
import { Problem } from './problem.ts';

type Range = [first: number, last: number];

/** The 206 that a Range header asks for, or the whole response if it is to be ignored (RFC 9110 §14.2). */
export function withRange(
  whole: Outgoing & { body: Buffer },
  request: Incoming,
  current: Validators,
): Outgoing {
  const { body, headers } = whole;
  const ranges =
    request.method === 'GET' && ifRangeHolds(request, current)
      ? parseRanges(request.headers.range, body.length)
      : undefined;
  if (ranges === undefined) return whole;
  const [firstRange, ...others] = ranges;
  if (firstRange === undefined) {
    throw new Problem(
      416,
      `That range is outside the ${body.length} bytes that there are. They count from 0.`,
      {
        headers: { 'content-range': `bytes */${body.length}` },
      },
    );
  }

  const contentRange = ([first, last]: Range) => `bytes ${first}-${last}/${body.length}`;
  const part = ([first, last]: Range) => body.subarray(first, last + 1);
  if (others.length === 0)
    return {
      status: 206,
      headers: { ...headers, 'content-range': contentRange(firstRange) },
      body: part(firstRange),
    };
  // A coding would seem to apply to the multipart wrapper.
  if (headers['content-encoding']) return whole;

  // §14.6. The boundary holds the tag, which is a hash of the content and so is not in it.
  const boundary = `part-${current.tag.opaque}`;
  const head = (range: Range) =>
    `--${boundary}\r\nContent-Type: ${headers['content-type']}\r\nContent-Range: ${contentRange(range)}\r\n\r\n`;
  const pieces = [...ranges.flatMap((range) => [head(range), part(range), '\r\n']), `--${boundary}--\r\n`];
  return {
    status: 206,
    headers: { ...headers, 'content-type': `multipart/byteranges; boundary=${boundary}` },
    body: Buffer.concat(pieces.map((piece) => Buffer.from(piece))),
  };
}

/** §13.1.5: a strong tag, or the exact date if that is at least a second old and so is strong (§8.8.2.2). */
function ifRangeHolds({ headers, now }: Incoming, { tag, modified }: Validators): boolean {
  const condition = headers['if-range'];
  if (typeof condition !== 'string') return true;
  if (condition.slice(0, 3).includes('"')) return !tag.weak && condition === formatTag(tag);
  return modified !== undefined && parseHttpDate(condition, now) === modified && now - modified >= 1000;
}

/** §14.1.2: the ranges that can be satisfied. Undefined if the header is absent, invalid or abusive. */
export function parseRanges(header: string | undefined, length: number): Range[] | undefined {
  const [, rangeSet = ''] = /^bytes=(.*)$/i.exec(header ?? '') ?? [];
  const specs = rangeSet
    .split(',')
    .map((spec) => spec.trim())
    .filter(Boolean);
  if (specs.length === 0 || specs.length > LIMITS.ranges || length === 0) return undefined;
  const ranges: Range[] = [];
  for (const spec of specs) {
    const range = parseRangeSpec(spec, length);
    if (range === undefined) return undefined;
    if (range[0] < length) ranges.push(range);
  }
  // Overlapping ranges could make a response many times the size of the resource.
  const totalBytes = ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);
  return totalBytes > length ? undefined : ranges;
}

/** `first-last`, `first-` or `-suffixLength`. Undefined if it is invalid. */
function parseRangeSpec(spec: string, length: number): Range | undefined {
  const [, first = '', last = ''] = /^(\d*)-(\d*)$/.exec(spec) ?? [];
  const lastByte = length - 1;
  if (first === '' && last === '') return undefined;
  if (first === '') return [Math.max(0, length - Number(last)), lastByte];
  if (last === '') return [Number(first), lastByte];
  if (Number(last) < Number(first)) return undefined;
  return [Number(first), Math.min(Number(last), lastByte)];
}
