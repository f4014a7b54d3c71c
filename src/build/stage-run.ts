import { randomBytes, randomInt } from 'node:crypto';
import { type CallOptions, call, requestFor } from '../audit/call.ts';
import { SendFailure } from '../client/failure.ts';
import type { BuildStage, Probe } from '../course/stages.ts';
import { boundedMissOf } from '../grading/pattern.ts';
import { fill, fillText, type Remembered } from '../grading/remembered.ts';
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
const IS_A_URL = /^response\.(headers\.location$|links\.)/i;

/** Sends a stage's probes in order, with values that are new each time. Gives the first that fails. */
export async function runStage(
  { probes }: BuildStage,
  base: string,
  caller: CallOptions,
): Promise<Failure | undefined> {
  const word = () => `w${randomBytes(5).toString('hex')}`;
  const remembered: Remembered = { a: word(), b: word(), c: word(), d: word(), missing: randomInt(1e8, 1e9) };
  for (const probe of probes) {
    const failure = await runProbe(probe, base, remembered, caller);
    if (failure) return failure;
  }
  return undefined;
}

async function runProbe(
  probe: Probe,
  base: string,
  remembered: Remembered,
  caller: CallOptions,
): Promise<Failure | undefined> {
  let request = requestOf(probe.send, base, remembered, caller);
  const fail = (what: string, exchange?: Exchange) => ({ request, exchange, what, why: probe.why });
  for (let page = 1; ; page++) {
    const exchange = await call(request, caller).catch((error: unknown) => {
      if (error instanceof SendFailure) return error;
      throw error;
    });
    if (exchange instanceof SendFailure) return fail(exchange.message);
    const miss = boundedMissOf(probe.expect, { exchange, records: {} }, remembered);
    if (miss)
      return fail(
        `${capitalize(miss.why.replace('this goal', 'this check').replace('needs to take another form', 'that is not right'))}.`,
        exchange,
      );

    for (const [name, path] of Object.entries(probe.remember)) {
      const found = select(exchange, path);
      const value = IS_A_URL.test(path) ? sameServer(found, exchange)?.href : found;
      if (value === undefined)
        return fail(`The response has no usable ${code(path.replace('response.', ''))}.`, exchange);
      remembered[name] = value;
    }
    const next = probe.walk && sameServer(select(exchange, 'response.links.next'), exchange);
    if (!next) return undefined;
    if (page === MAX_PAGES) return fail(`There is still a \`next\` link after ${MAX_PAGES} pages.`, exchange);
    request = requestFor('GET', next, caller);
  }
}

/** A link may be relative, or call the server by another name. Whatever it says, only this server is contacted. */
function sameServer(link: unknown, { request }: Exchange): URL | undefined {
  if (typeof link !== 'string' || !URL.canParse(link, urlOf(request))) return undefined;
  const { pathname, search } = new URL(link, urlOf(request));
  return pathname.startsWith('/') ? new URL(request.origin + pathname + search) : undefined;
}

function requestOf(
  { method, path, headers, json, text }: Probe['send'],
  base: string,
  remembered: Remembered,
  caller: CallOptions,
): Request {
  const filled = fillText(path, remembered);
  const isKnownUrl = filled.startsWith(`${new URL(base).origin}/`);
  const url = new URL(isKnownUrl ? filled : `${base}/${filled.replace(/^\//, '')}`);
  const fields =
    json && Object.fromEntries(Object.entries(json).map(([name, value]) => [name, fill(value, remembered)]));
  const given = Object.entries(headers).map(([name, value]) => [
    name,
    fillText(value, remembered).replace(/[^ -~]/g, '?'),
  ]);
  const body = Buffer.from(fields ? asText(fields) : fillText(text ?? '', remembered));
  return requestFor(
    method,
    url,
    caller,
    { ...(json && { 'Content-Type': 'application/json' }), ...Object.fromEntries(given) },
    body,
  );
}
