import { randomBytes, randomInt } from 'node:crypto';
import { type CallOptions, call, requestFor } from '../audit/call.ts';
import { SendFailure } from '../client/failure.ts';
import type { BuildStage, Probe } from '../course/stages.ts';
import { findMismatchWithinLimits } from '../grading/pattern.ts';
import { interpolate, interpolateText, type Remembered } from '../grading/remembered.ts';
import { asText } from '../http/body.ts';
import type { Exchange, Request } from '../http/message.ts';
import { select } from '../http/select.ts';
import { urlOf } from '../http/target.ts';
import { capitalize, code } from '../text/phrases.ts';

export interface Failure {
  request: Request;
  /** Undefined if no whole response came. */
  exchange: Exchange | undefined;
  /** Markdown: what was wrong, and why the stage expects otherwise. */
  what: string;
  why: string;
}

const MAX_PAGES = 300;
const URL_SELECTOR = /^response\.(headers\.location$|links\.)/i;

/** Sends a stage's probes in order, with values that are new each time. Gives the first that fails. */
export async function runStage(
  { probes }: BuildStage,
  base: string,
  options: CallOptions,
): Promise<Failure | undefined> {
  const randomWord = () => `w${randomBytes(5).toString('hex')}`;
  const remembered: Remembered = {
    a: randomWord(),
    b: randomWord(),
    c: randomWord(),
    d: randomWord(),
    missing: randomInt(1e8, 1e9),
  };
  for (const probe of probes) {
    const failure = await runProbe(probe, base, remembered, options);
    if (failure) return failure;
  }
  return undefined;
}

async function runProbe(
  probe: Probe,
  base: string,
  remembered: Remembered,
  options: CallOptions,
): Promise<Failure | undefined> {
  let request = requestOf(probe.send, base, remembered, options);
  const fail = (what: string, exchange?: Exchange) => ({ request, exchange, what, why: probe.why });
  for (let page = 1; ; page++) {
    const exchange = await call(request, options).catch((error: unknown) => {
      if (error instanceof SendFailure) return error;
      throw error;
    });
    if (exchange instanceof SendFailure) return fail(exchange.message);
    const mismatch = findMismatchWithinLimits(probe.expect, { exchange, records: {} }, remembered);
    if (mismatch) {
      // The grader's messages are worded for the goals of a challenge.
      const reworded = mismatch.why
        .replace('this goal', 'this check')
        .replace('needs to take another form', 'that is not right');
      return fail(`${capitalize(reworded)}.`, exchange);
    }

    for (const [name, path] of Object.entries(probe.remember)) {
      const found = select(exchange, path);
      const value = URL_SELECTOR.test(path) ? resolveOnSameServer(found, exchange)?.href : found;
      if (value === undefined)
        return fail(`The response has no usable ${code(path.replace('response.', ''))}.`, exchange);
      remembered[name] = value;
    }
    const next = probe.walk && resolveOnSameServer(select(exchange, 'response.links.next'), exchange);
    if (!next) return undefined;
    if (page === MAX_PAGES) return fail(`There is still a \`next\` link after ${MAX_PAGES} pages.`, exchange);
    request = requestFor('GET', next, options);
  }
}

/** A link may be relative, or call the server by another name. Whatever it says, only this server is contacted. */
function resolveOnSameServer(link: unknown, { request }: Exchange): URL | undefined {
  if (typeof link !== 'string' || !URL.canParse(link, urlOf(request))) return undefined;
  const { pathname, search } = new URL(link, urlOf(request));
  return pathname.startsWith('/') ? new URL(request.origin + pathname + search) : undefined;
}

function requestOf(
  { method, path, headers, json, text }: Probe['send'],
  base: string,
  remembered: Remembered,
  options: CallOptions,
): Request {
  const filled = interpolateText(path, remembered);
  const isKnownUrl = filled.startsWith(`${new URL(base).origin}/`);
  const url = new URL(isKnownUrl ? filled : `${base}/${filled.replace(/^\//, '')}`);
  const fields =
    json &&
    Object.fromEntries(Object.entries(json).map(([name, value]) => [name, interpolate(value, remembered)]));
  const filledHeaders = Object.entries(headers).map(([name, value]) => [
    name,
    interpolateText(value, remembered).replace(/[^ -~]/g, '?'),
  ]);
  const body = Buffer.from(fields ? asText(fields) : interpolateText(text ?? '', remembered));
  const allHeaders = {
    ...(json && { 'Content-Type': 'application/json' }),
    ...Object.fromEntries(filledHeaders),
  };
  return requestFor(method, url, options, allHeaders, body);
}
