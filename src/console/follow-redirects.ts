import { randomBytes } from 'node:crypto';
import { digestAnswer } from '../client/digest.ts';
import { describeFlaw, SendFailure, Stopped } from '../client/failure.ts';
import { isRedirect, onward } from '../client/redirect.ts';
import type { Draft, Handling } from '../http/draft.ts';
import { type Exchange, headerValue, type Request } from '../http/message.ts';
import { code, count, literal } from '../text/phrases.ts';
import type { Browser } from './browser.ts';
import { type EmitConsoleEvent, notice } from './events.ts';
import type { LogEntry } from './exchange-log.ts';

interface RedirectContext {
  send(request: Request, handling: Handling): Promise<LogEntry>;
  isSandbox(origin: string): boolean;
  browser: Browser;
  emit: EmitConsoleEvent;
}

function redirectFrom(request: Request, exchange: Exchange): Request | undefined {
  if (!isRedirect(exchange)) return undefined;
  const { response } = exchange;
  return onward(request, headerValue(response, 'location') ?? '', response.status);
}

/** One request, and those that it leads to: the answer to a Digest challenge, and redirects. Each is logged. */
export async function followRedirects(
  { request: first, handling }: Draft,
  { send, isSandbox, browser, emit }: RedirectContext,
): Promise<LogEntry> {
  const tell = (markdown: string) => emit(notice('info', markdown));
  const hops: string[] = [];
  let firstNumber: number | undefined;
  for (let request = first; ; ) {
    let entry = await send(request, { ...handling, isFollowed: handling.isFollowed || hops.length > 0 });
    entry.redirectedFrom = firstNumber;
    firstNumber ??= entry.number;
    const challenged =
      entry.exchange.response.status === 401 &&
      request.origin === first.origin &&
      !browser.stepOf(entry)?.isBlocked;
    const answer =
      challenged &&
      handling.digest &&
      digestAnswer(entry.exchange, handling.digest, randomBytes(12).toString('hex'));
    if (answer)
      entry = await send(
        { ...request, headers: [...request.headers, { name: 'Authorization', value: answer, added: true }] },
        handling,
      );

    const { response } = entry.exchange;
    const flaw = describeFlaw(response);
    if (flaw && (response.flaw === 'limit' || response.flaw === 'undecodable'))
      emit(notice('warning', literal(flaw)));
    else if (flaw) throw new (response.flaw === 'cancelled' ? Stopped : SendFailure)(flaw);

    hops.push(`${response.status} ${code(request.target, 30)}`);
    const next = browser.stepOf(entry) ? browser.redirectFrom(entry) : redirectFrom(request, entry.exchange);
    if (next === undefined) {
      if (hops.length > 1) tell(`Followed ${count(hops.length - 1, 'redirect')}: ${hops.join(' → ')}`);
    } else if (isSandbox(request.origin) && !isSandbox(next.origin))
      tell(`Not followed: that redirect leaves the sandbox for ${code(next.origin)}.`);
    else if (handling.redirects === undefined)
      tell('Redirects are not followed unless you ask. `:follow` goes to the `Location`.');
    else if (hops.length > handling.redirects)
      throw new SendFailure(`Stopped after ${count(handling.redirects, 'redirect')}, which is the limit.`);
    else {
      request = next;
      continue;
    }
    return entry;
  }
}
