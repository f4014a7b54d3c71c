/** The active checks of one resource. Each name that is reported has its wording in probes.yaml. */
import { randomInt } from 'node:crypto';
import { isJsonObject, type Json, jsonOf, mediaTypeOf, textOf, tryJson } from '../http/body.ts';
import { parseEntityTag } from '../http/entity-tag.ts';
import { directivesOf } from '../http/fields.ts';
import { linksOf } from '../http/links.ts';
import { type Exchange, headerValue } from '../http/message.ts';

export interface Subject {
  url: URL;
  /** Its answer to a plain GET, which was a 200. */
  got: Exchange;
  /** Undefined if no answer came, or none may be asked for. */
  ask(
    method: 'GET' | 'HEAD' | 'OPTIONS',
    headers?: Record<string, string>,
    url?: URL,
  ): Promise<Exchange | undefined>;
  report(rule: string, evidence: Exchange): void;
}

/** Only ever a header's value. Nothing is sent there. */
const STRANGER = 'https://stranger.example';
const MAX_UNPAGED = 100;

const header = ({ response }: Exchange, name: string) => headerValue(response, name);
const statusOf = (exchange: Exchange | undefined) => exchange?.response.status ?? 0;
const isKept = ({ response }: Exchange) => !directivesOf(response).has('no-store');
const variesBy = (exchange: Exchange, name: string) =>
  ['*', name].some((each) => directivesOf(exchange.response, 'vary').has(each));

async function revalidation({ got, ask, report }: Subject): Promise<void> {
  const [tag, date] = [header(got, 'etag'), header(got, 'last-modified')];
  if (tag && parseEntityTag(tag)) {
    const again = await ask('GET', { 'If-None-Match': tag });
    // With another tag, the resource has changed in between.
    if (again && statusOf(again) === 200 && header(again, 'etag') === tag)
      report('ignored-if-none-match', again);
    if (again && statusOf(again) === 304 && !header(again, 'etag'))
      report('not-modified-without-etag', again);
  } else if (date) {
    const again = await ask('GET', { 'If-Modified-Since': date });
    if (again && statusOf(again) === 200 && header(again, 'last-modified') === date)
      report('ignored-if-modified-since', again);
  } else if (!tag && isKept(got)) report('no-validator', got);
}

async function head({ got, ask, report }: Subject): Promise<void> {
  const answer = await ask('HEAD');
  if (!answer) return;
  if ([404, 405, 501].includes(statusOf(answer))) return report('no-head', answer);
  const type = mediaTypeOf(answer.response);
  if (statusOf(answer) !== 200 || (type && type !== mediaTypeOf(got.response)))
    return report('head-differs', answer);
  const length = header(answer, 'content-length');
  if (length === undefined || Number(length) === (got.response.codedSize ?? got.response.body.length)) return;
  // A body that differs from one GET to the next proves nothing.
  const again = await ask('GET');
  if (again && Buffer.compare(again.response.body, got.response.body) === 0) report('head-length', answer);
}

async function negotiation({ got, ask, report }: Subject): Promise<void> {
  const other = await ask('GET', {
    Accept: mediaTypeOf(got.response)?.includes('xml') ? 'application/json' : 'application/xml',
  });
  const differs =
    other && statusOf(other) === 200 && mediaTypeOf(other.response) !== mediaTypeOf(got.response);
  if (differs && isKept(other) && !variesBy(other, 'accept')) report('negotiation-without-vary', other);

  const packed = await ask('GET', { 'Accept-Encoding': 'gzip' });
  const tag = header(got, 'etag');
  const isRecoded = packed && header(packed, 'content-encoding') !== header(got, 'content-encoding');
  if (isRecoded && tag?.startsWith('"') && header(packed, 'etag') === tag)
    report('one-tag-for-codings', packed);
}

async function missing({ url, ask, report }: Subject): Promise<void> {
  const path = `${url.pathname.replace(/\/(\d+\/?)?$/, '')}/${randomInt(1e8, 1e9)}`;
  const answer = await ask('GET', {}, new URL(url.origin + path));
  if (answer && statusOf(answer) === 200) report('missing-as-success', answer);
}

async function allow({ ask, report }: Subject): Promise<void> {
  const answer = await ask('OPTIONS');
  const methods = answer && header(answer, 'allow');
  if (answer && methods === undefined && statusOf(answer) < 300) report('options-without-allow', answer);
  if (answer && methods !== undefined && !/\bGET\b/.test(methods)) report('allow-omits-get', answer);
}

/** The body if it is an array, or else the longest array at its top. */
export function itemsIn({ response }: Exchange): Json[] {
  const body = jsonOf(response);
  const arrays = (isJsonObject(body) ? Object.values(body) : [body]).filter((value) => Array.isArray(value));
  return arrays.sort((a, b) => b.length - a.length)[0] ?? [];
}

async function paging({ url, got, ask, report }: Subject): Promise<void> {
  const next = linksOf(got.response).find(({ rel }) => rel === 'next')?.href;
  if (next === undefined) return itemsIn(got).length > MAX_UNPAGED ? report('unpaged-list', got) : undefined;
  const page = URL.canParse(next, url.href) ? await ask('GET', {}, new URL(next, url)) : undefined;
  if (page && (statusOf(page) >= 400 || Buffer.compare(page.response.body, got.response.body) === 0))
    report('broken-next', page);
}

async function cors({ ask, report }: Subject): Promise<void> {
  const answer = await ask('GET', { Origin: STRANGER });
  if (!answer || header(answer, 'access-control-allow-origin') !== STRANGER) return;
  if (header(answer, 'access-control-allow-credentials') === 'true') report('cors-any-origin', answer);
  if (isKept(answer) && !variesBy(answer, 'origin')) report('cors-without-vary', answer);
}

export const PROBES = [revalidation, head, negotiation, missing, allow, paging, cors];

/** What any one exchange can show, beyond the rules behind Explain. */
export function faultsIn({ request, response }: Exchange): string[] {
  const type = mediaTypeOf(response);
  const isError = response.status >= 400 && request.method === 'GET';
  return [
    ...(isError && type !== 'application/problem+json' ? ['error-format'] : []),
    ...(response.status === 500 ? ['server-error'] : []),
    ...(type === 'text/html' && isJsonObject(tryJson(textOf(response))) ? ['json-as-html'] : []),
  ];
}

function namesAnAction({ pathname }: URL): boolean {
  return /\/(get|create|add|update|delete|remove|cancel|fetch)([A-Z_-][\w-]*)?(\/|$)/.test(pathname);
}

export function namingFault(url: URL): string | undefined {
  if (namesAnAction(url)) return 'verb-in-path';
  // A segment with a digit in it is likely to be an id.
  return /\/[a-z]{3,}([A-Z][a-z]{2,})+(\/|$)/.test(url.pathname) ? 'path-case' : undefined;
}
