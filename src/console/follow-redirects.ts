import { randomBytes } from 'node:crypto';
import { digestAnswer } from '../client/digest.ts';
import { describeFlaw, ResponseCancelled, SendFailure } from '../client/failure.ts';
import { isRedirect, nextRequest } from '../client/redirect.ts';
import type { ClientOptions, Draft } from '../http/draft.ts';
import { type Exchange, headerValue, type Request } from '../http/message.ts';
import { code, count, escapeMarkdown } from '../text/phrases.ts';
import type { Browser } from './browser.ts';
import { type EmitConsoleEvent, notice } from './events.ts';
import type { LogEntry } from './exchange-log.ts';

const CNONCE_BYTES = 12;

interface RedirectContext {
  send(request: Request, handling: ClientOptions): Promise<LogEntry>;
  isSandbox(origin: string): boolean;
  browser: Browser;
  emit: EmitConsoleEvent;
}

function redirectFrom(request: Request, exchange: Exchange): Request | undefined {
  if (!isRedirect(exchange)) return undefined;
  const { response } = exchange;
  return nextRequest(request, headerValue(response, 'location') ?? '', response.status);
}

/** Sends a request, answers a Digest challenge, and follows redirects. Each exchange is logged. */
export async function followRedirects(
  { request: first, handling }: Draft,
  { send, isSandbox, browser, emit }: RedirectContext,
): Promise<LogEntry> {
  const info = (markdown: string) => emit(notice('info', markdown));
  const hops: string[] = [];
  let firstNumber: number | undefined;
  for (let request = first; ; ) {
    let entry = await send(request, { ...handling, isFollowed: handling.isFollowed || hops.length > 0 });
    entry.redirectedFrom = firstNumber;
    firstNumber ??= entry.number;
    const isChallenged =
      entry.exchange.response.status === 401 &&
      request.origin === first.origin &&
      !browser.stepOf(entry)?.isBlocked;
    const authorization =
      isChallenged &&
      handling.digest &&
      digestAnswer(entry.exchange, handling.digest, randomBytes(CNONCE_BYTES).toString('hex'));
    if (authorization)
      entry = await send(
        {
          ...request,
          headers: [...request.headers, { name: 'Authorization', value: authorization, added: true }],
        },
        handling,
      );

    const { response } = entry.exchange;
    const flaw = describeFlaw(response);
    if (flaw) {
      if (response.flaw === 'cancelled') throw new ResponseCancelled(flaw);
      if (response.flaw !== 'limit' && response.flaw !== 'undecodable') throw new SendFailure(flaw);
      emit(notice('warning', escapeMarkdown(flaw)));
    }

    hops.push(`${response.status} ${code(request.target, 30)}`);
    const next = browser.stepOf(entry) ? browser.redirectFrom(entry) : redirectFrom(request, entry.exchange);
    if (next === undefined) {
      if (hops.length > 1) info(`Followed ${count(hops.length - 1, 'redirect')}: ${hops.join(' → ')}`);
      return entry;
    }
    if (isSandbox(request.origin) && !isSandbox(next.origin)) {
      info(`Not followed: that redirect leaves the sandbox for ${code(next.origin)}.`);
      return entry;
    }
    if (handling.redirects === undefined) {
      info('Redirects are not followed unless you ask. `:follow` goes to the `Location`.');
      return entry;
    }
    if (hops.length > handling.redirects)
      throw new SendFailure(`Stopped after ${count(handling.redirects, 'redirect')}, which is the limit.`);
    request = next;
  }
}
