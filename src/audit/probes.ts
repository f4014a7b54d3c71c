/** The active checks of one resource. Each name that is reported has its wording in probes.yaml. */
import { randomInt } from 'node:crypto';
import { isJsonObject, type Json, jsonOf, mediaTypeOf, textOf, tryJson } from '../http/body.ts';
import { parseEntityTag } from '../http/entity-tag.ts';
import { directivesOf } from '../http/fields.ts';
import { linksOf } from '../http/links.ts';
import { type Exchange, headerValue } from '../http/message.ts';

export interface ProbeContext {
  url: URL;
  /** The exchange for a plain GET of `url`. Its status is 200. */
  baseline: Exchange;
  /** Undefined if no response came, the audit has stopped, or the URL has another origin. */
  send(
    method: 'GET' | 'HEAD' | 'OPTIONS',
    headers?: Record<string, string>,
    url?: URL,
  ): Promise<Exchange | undefined>;
  report(rule: string, evidence: Exchange): void;
}

/** Used only as the value of `Origin`. No request is sent to it. */
const FOREIGN_ORIGIN = 'https://stranger.example';
const MAX_UNPAGED_ITEMS = 100;

const header = ({ response }: Exchange, name: string) => headerValue(response, name);
const statusCode = (exchange: Exchange | undefined) => exchange?.response.status ?? 0;
const isStorable = ({ response }: Exchange) => !directivesOf(response).has('no-store');
const haveSameBody = (a: Exchange, b: Exchange) => Buffer.compare(a.response.body, b.response.body) === 0;
const variesBy = (exchange: Exchange, name: string) =>
  ['*', name].some((each) => directivesOf(exchange.response, 'vary').has(each));

async function probeRevalidation({ baseline, send, report }: ProbeContext): Promise<void> {
  const etag = header(baseline, 'etag');
  const lastModified = header(baseline, 'last-modified');
  if (etag && parseEntityTag(etag)) {
    const again = await send('GET', { 'If-None-Match': etag });
    // A 200 with a different ETag is correct: the resource changed between the two requests.
    if (again && statusCode(again) === 200 && header(again, 'etag') === etag)
      report('ignored-if-none-match', again);
    if (again && statusCode(again) === 304 && !header(again, 'etag'))
      report('not-modified-without-etag', again);
  } else if (lastModified) {
    const again = await send('GET', { 'If-Modified-Since': lastModified });
    if (again && statusCode(again) === 200 && header(again, 'last-modified') === lastModified)
      report('ignored-if-modified-since', again);
  } else if (!etag && isStorable(baseline)) report('no-validator', baseline);
}

async function probeHead({ baseline, send, report }: ProbeContext): Promise<void> {
  const reply = await send('HEAD');
  if (!reply) return;
  if ([404, 405, 501].includes(statusCode(reply))) return report('no-head', reply);
  const type = mediaTypeOf(reply.response);
  if (statusCode(reply) !== 200 || (type && type !== mediaTypeOf(baseline.response)))
    return report('head-differs', reply);
  const length = header(reply, 'content-length');
  if (
    length === undefined ||
    Number(length) === (baseline.response.codedSize ?? baseline.response.body.length)
  )
    return;
  // A body that differs from one GET to the next proves nothing.
  const again = await send('GET');
  if (again && haveSameBody(again, baseline)) report('head-length', reply);
}

async function probeNegotiation({ baseline, send, report }: ProbeContext): Promise<void> {
  const otherType = mediaTypeOf(baseline.response)?.includes('xml') ? 'application/json' : 'application/xml';
  const other = await send('GET', { Accept: otherType });
  const differs =
    other && statusCode(other) === 200 && mediaTypeOf(other.response) !== mediaTypeOf(baseline.response);
  if (differs && isStorable(other) && !variesBy(other, 'accept')) report('negotiation-without-vary', other);

  const compressed = await send('GET', { 'Accept-Encoding': 'gzip' });
  const etag = header(baseline, 'etag');
  const isRecoded =
    compressed && header(compressed, 'content-encoding') !== header(baseline, 'content-encoding');
  if (isRecoded && etag?.startsWith('"') && header(compressed, 'etag') === etag)
    report('one-tag-for-codings', compressed);
}

async function probeNotFound({ url, send, report }: ProbeContext): Promise<void> {
  const collection = url.pathname.replace(/\/(\d+\/?)?$/, '');
  const unlikelyId = randomInt(1e8, 1e9);
  const path = `${collection}/${unlikelyId}`;
  const reply = await send('GET', {}, new URL(url.origin + path));
  if (reply && statusCode(reply) === 200) report('missing-as-success', reply);
}

async function probeAllow({ send, report }: ProbeContext): Promise<void> {
  const reply = await send('OPTIONS');
  const methods = reply && header(reply, 'allow');
  if (reply && methods === undefined && statusCode(reply) < 300) report('options-without-allow', reply);
  if (reply && methods !== undefined && !/\bGET\b/.test(methods)) report('allow-omits-get', reply);
}

/** The body if it is an array, or else the longest array at its top. */
export function itemsIn({ response }: Exchange): Json[] {
  const body = jsonOf(response);
  const arrays = (isJsonObject(body) ? Object.values(body) : [body]).filter((value) => Array.isArray(value));
  return arrays.sort((a, b) => b.length - a.length)[0] ?? [];
}

async function probePagination({ url, baseline, send, report }: ProbeContext): Promise<void> {
  const next = linksOf(baseline.response).find(({ rel }) => rel === 'next')?.href;
  if (next === undefined) {
    if (itemsIn(baseline).length > MAX_UNPAGED_ITEMS) report('unpaged-list', baseline);
    return;
  }
  const page = URL.canParse(next, url.href) ? await send('GET', {}, new URL(next, url)) : undefined;
  if (page && (statusCode(page) >= 400 || haveSameBody(page, baseline))) report('broken-next', page);
}

async function probeCors({ send, report }: ProbeContext): Promise<void> {
  const reply = await send('GET', { Origin: FOREIGN_ORIGIN });
  if (!reply || header(reply, 'access-control-allow-origin') !== FOREIGN_ORIGIN) return;
  if (header(reply, 'access-control-allow-credentials') === 'true') report('cors-any-origin', reply);
  if (isStorable(reply) && !variesBy(reply, 'origin')) report('cors-without-vary', reply);
}

export const PROBES = [
  probeRevalidation,
  probeHead,
  probeNegotiation,
  probeNotFound,
  probeAllow,
  probePagination,
  probeCors,
];

/** The passive checks, which need only one exchange. They add to the rules in explain/. */
export function rulesBrokenBy({ request, response }: Exchange): string[] {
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

export function namingRuleBrokenBy(url: URL): string | undefined {
  if (namesAnAction(url)) return 'verb-in-path';
  // A segment with a digit in it is likely to be an id.
  return /\/[a-z]{3,}([A-Z][a-z]{2,})+(\/|$)/.test(url.pathname) ? 'path-case' : undefined;
}
