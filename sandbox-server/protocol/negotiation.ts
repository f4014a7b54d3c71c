import type { IncomingHttpHeaders } from 'node:http';
import Negotiator from 'negotiator';
import { memoize } from './memoize.ts';
import { Problem } from './problem.ts';

/** In the order that the server prefers them. */
const FORMATS = { json: 'application/json', xml: 'application/xml', csv: 'text/csv' } as const;
export type Format = keyof typeof FORMATS;
export type Coding = 'identity' | 'gzip' | 'br';

/** RFC 9110 §12.5.1. An empty Accept is read as no preference. */
export function chooseType(headers: IncomingHttpHeaders, available: string[]): string {
  // The charset is added so that `;charset=utf-8` in Accept matches.
  const offered = available.map((type) => (type.includes(';') ? type : `${type};charset=utf-8`));
  const chosen = new Negotiator({ headers: { accept: headers.accept || '*/*' } }).mediaType(offered);
  const type = available[offered.indexOf(chosen ?? '')];
  if (type !== undefined) return type;
  throw new Problem(
    406,
    `This is available only as ${available.join(', ')}, and Accept allows none of that.`,
    {
      headers: { vary: 'accept' },
      members: { available },
    },
  );
}

const formatFor = memoize((accept: string | undefined): Format => {
  const type = chooseType({ accept }, Object.values(FORMATS));
  return (Object.keys(FORMATS) as Format[]).find((format) => FORMATS[format] === type) ?? 'json';
});

export function chooseFormat(headers: IncomingHttpHeaders): Format {
  return formatFor(headers.accept);
}

export function contentTypeFor(format: Format): string {
  // JSON has no charset parameter (RFC 8259 §11), and XML declares its own.
  return format === 'csv' ? 'text/csv; charset=utf-8' : FORMATS[format];
}

/** RFC 9110 §12.5.3. A client that says nothing gets no coding. */
export function chooseCoding(headers: IncomingHttpHeaders, available: Coding[]): Coding {
  if (headers['accept-encoding'] === undefined && available.includes('identity')) return 'identity';
  const [chosen] = new Negotiator({ headers }).encodings(available);
  if (chosen !== undefined) return chosen as Coding;
  throw new Problem(
    406,
    `This is available only encoded as ${available.join(', ')}, and Accept-Encoding allows none of that.`,
    {
      headers: { vary: 'accept-encoding' },
    },
  );
}

/** RFC 9110 §12.5.3: content with no coding is acceptable unless `identity;q=0` or `*;q=0` excludes it. */
export function acceptsIdentity(headers: IncomingHttpHeaders): boolean {
  return new Negotiator({ headers }).encodings(['identity']).length > 0;
}

/** RFC 9110 §12.5.4. A reader is better served by another language than by a 406. */
export function chooseLanguage(headers: IncomingHttpHeaders, others: string[]): string {
  return new Negotiator({ headers }).language(['en', ...others]) ?? 'en';
}
