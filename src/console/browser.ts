import {
  corsRefusal,
  hiddenHeaders,
  isPreflight,
  preflightFor,
  preflightRefusal,
  withOrigin,
} from '../client/cors.ts';
import {
  isCrossOrigin,
  isForbiddenHeader,
  originRefusal,
  type PageFetch,
  redirectedRequest,
  redirectRefusal,
  scriptRefusal,
  type WebPage,
} from '../client/fetch-rules.ts';
import { isRedirect } from '../client/redirect.ts';
import { isCredential } from '../http/credentials.ts';
import type { ClientOptions } from '../http/draft.ts';
import { type Exchange, type Header, isNamed, type Request } from '../http/message.ts';
import { urlOf } from '../http/target.ts';
import { code, joinWith } from '../text/phrases.ts';
import type { BrowserState } from './browser-state.ts';
import { CommandError, type EmitConsoleEvent, notice } from './events.ts';
import type { LogEntry } from './exchange-log.ts';

/** Scripts do not need these headers, so we do not mention that CORS hides them. */
const ROUTINE_HEADER = /^(access-control-.*|connection|date|keep-alive|transfer-encoding|vary|x-request-id)$/;
const MAX_NAMED_HEADERS = 4;
const WITHOUT_CREDENTIALS: ClientOptions = { noCookies: true, ignoresCookies: true, omitsCredentials: true };

/** One request of a page's fetch, and how far it got. */
export interface FetchStep extends PageFetch {
  /** Without the headers that the browser adds. */
  request: Request;
  /** Credentials that a browser would have sent on to another origin. The console does not. */
  withheld: Header[];
  /** The fetch fails here, so nothing follows from the response. */
  isBlocked: boolean;
}

interface SendOptions {
  page: WebPage;
  handling: ClientOptions;
  signal: AbortSignal;
  /** The exchange of the same fetch that led to this request. */
  previous: LogEntry | undefined;
}

/** Sends requests as a page's `fetch` would, and says what the page would get. */
export class Browser {
  readonly #steps = new WeakMap<LogEntry, FetchStep>();

  constructor(
    private readonly state: BrowserState,
    private readonly emit: EmitConsoleEvent,
  ) {}

  /** What a page asked for, if this exchange is a page's request or its preflight. */
  stepOf(entry: LogEntry): FetchStep | undefined {
    return this.#steps.get(entry);
  }

  /** The request that a page's fetch goes on to, if this exchange is a redirect that it may follow. */
  redirectFrom(entry: LogEntry): Request | undefined {
    const step = this.#steps.get(entry);
    if (!step || step.isBlocked || !isRedirect(entry.exchange)) return undefined;
    const { response } = entry.exchange;
    const location = response.headers.find((header) => isNamed(header, 'location'))?.value ?? '';
    const request = { ...step.request, headers: [...step.request.headers, ...step.withheld] };
    return redirectedRequest(request, response.status, new URL(location, urlOf(request)));
  }

  async send(typed: Request, { page, handling, signal, previous }: SendOptions): Promise<LogEntry> {
    assertSendable(typed, page);
    // A resent request still has the forbidden headers that the browser added last time.
    const headers = typed.headers.filter((header) => !isForbiddenHeader(header));
    const asked = this.state.upgrade({ ...typed, headers });
    const earlierOrigins = (previous && this.#steps.get(previous)?.origins) ?? [];
    const fetch = { page, origins: [...earlierOrigins, asked.origin] };
    const hasChangedOrigin = new Set(fetch.origins).size > 1;
    const withheld = hasChangedOrigin ? headers.filter(isCredential) : [];
    const request = { ...asked, headers: headers.filter((header) => !withheld.includes(header)) };
    const record = (entry: LogEntry, isBlocked: boolean) =>
      this.#steps.set(entry, { ...fetch, request, withheld, isBlocked });

    const preflight = preflightFor(asked, fetch);
    if (preflight) {
      const entry = await this.state.send(preflight, { ...handling, ...WITHOUT_CREDENTIALS }, signal);
      const reason = preflightRefusal(asked, entry.exchange.response, fetch);
      record(entry, reason !== undefined);
      if (reason) {
        this.#warn(`Blocked at the preflight: ${reason}. The ${code(request.method)} was never sent.`);
        return entry;
      }
    }

    if (withheld.length > 0) {
      const names = formatHeaderNames(withheld.map(({ name }) => name));
      this.#warn(`The console left out ${names}. A browser would send that on to this other origin.`);
    }
    const omitsCredentials = isCrossOrigin(fetch) && !page.credentials;
    const entry = await this.state.send(
      withOrigin(request, fetch),
      omitsCredentials ? { ...handling, ...WITHOUT_CREDENTIALS } : handling,
      signal,
      page.origin,
    );
    const received = { ...entry.exchange, response: entry.trace.confirmedCopy ?? entry.exchange.response };
    const failure = describeFailure(received, fetch);
    record(entry, failure !== undefined);
    if (failure) this.#warn(failure);
    else {
      const passed = preflight ? 'A preflight went first, and passed. ' : '';
      this.emit(notice('info', passed + describeSuccess(received, fetch)));
    }
    return entry;
  }

  #warn(markdown: string): void {
    this.emit(notice('warning', markdown));
  }
}

function assertSendable(request: Request, page: WebPage): void {
  if (isPreflight(request))
    throw new CommandError(
      "That is a preflight, which a page's script cannot send. Type the request that it was for.",
    );
  const refusal = scriptRefusal(request);
  if (refusal) throw new CommandError(`A page's script ${refusal}, or type :browser off.`);
  const reason = originRefusal(request.origin, page);
  if (reason)
    throw new CommandError(
      `Blocked before anything was sent: ${reason}. Use another URL, or type :browser off.`,
    );
}

function describeFailure(exchange: Exchange, fetch: PageFetch): string | undefined {
  const corsReason = corsRefusal(exchange.response, fetch);
  if (isRedirect(exchange)) {
    const reason = corsReason ?? redirectRefusal(exchange, fetch);
    return reason && `The server got this request, but a browser would not follow the redirect: ${reason}.`;
  }
  return (
    corsReason &&
    `The server got this request, but a browser would hide the response from the page: ${corsReason}.`
  );
}

function describeSuccess(exchange: Exchange, fetch: PageFetch): string {
  if (!isCrossOrigin(fetch)) return "That is the page's own origin, so CORS does not apply.";
  if (isRedirect(exchange)) return 'A browser would follow this redirect, and the page would not see it.';
  const hidden = hiddenHeaders(exchange.response, fetch.page).filter((name) => !ROUTINE_HEADER.test(name));
  return hidden.length > 0
    ? `The page can read this, except for ${formatHeaderNames(hidden)}.`
    : 'The page can read this.';
}

function formatHeaderNames(headerNames: string[]): string {
  const named = headerNames.slice(0, MAX_NAMED_HEADERS).map((name) => code(name));
  const others = headerNames.length - named.length;
  return joinWith('and', others > 0 ? [...named, `${others} more`] : named);
}
