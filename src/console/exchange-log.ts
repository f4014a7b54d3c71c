import type { Exchange, Response } from '../http/message.ts';
import type { Announced, ForwardedRequest, OtherRequest } from '../sandbox/journal.ts';

/** What happened around an exchange that its two messages do not show. The flow view draws it. */
export interface Trace {
  /** What was announced since the exchange before. */
  before: Announced[];
  /** What the console's cache did with a request that it sent on. */
  cache?: 'passed on' | 'revalidated';
  /** The cached response that a 304 confirmed. It is what a page gets. */
  confirmedCopy?: Response | undefined;
  isGateway?: boolean;
  forwarded?: ForwardedRequest[] | undefined;
  webhooks?: OtherRequest[] | undefined;
  /** A response that was dropped on purpose. It stays hidden until the challenge is passed. */
  lost?: { status: number; isSecret: boolean };
}

export interface LogEntry {
  /** Counts from 1, and does not change when older entries are evicted. */
  number: number;
  exchange: Exchange;
  /** `outside` is any other client of the sandbox: curl, a browser, the learner's code. `cache` never left the console. */
  from: 'console' | 'outside' | 'cache';
  /** Goes up each time the sandbox is reset. */
  resetCount: number;
  trace: Trace;
  /** The first exchange of the redirects that led here. */
  redirectedFrom?: number | undefined;
}

const MAX_BYTES = 256 * 1024 * 1024;
const MAX_ANNOUNCED = 100;

/** The recent exchanges, and which of them is selected. */
export class ExchangeLog {
  #entries: LogEntry[] = [];
  #bytes = 0;
  #lastNumber = 0;
  selected: LogEntry | undefined;
  maxEntries = 1000;
  resetCount = 0;
  /** What has been announced since the last exchange. */
  announced: Announced[] = [];

  get entries(): readonly LogEntry[] {
    return this.#entries;
  }

  get last(): LogEntry | undefined {
    return this.#entries.at(-1);
  }

  numbered(number: number): LogEntry | undefined {
    return this.#entries[number - (this.#entries[0]?.number ?? 0)];
  }

  add(exchange: Exchange, from: LogEntry['from']): LogEntry {
    const entry = {
      number: ++this.#lastNumber,
      exchange,
      from,
      resetCount: this.resetCount,
      trace: { before: this.announced.splice(0) },
    };
    this.#entries.push(entry);
    this.#bytes += byteSizeOf(entry);
    while (this.#entries.length > this.maxEntries || (this.#bytes > MAX_BYTES && this.#entries.length > 1)) {
      this.#bytes -= byteSizeOf(this.#entries.shift() ?? entry);
    }
    this.selected = entry;
    return entry;
  }

  /** Replaces an exchange that was still arriving. */
  update(entry: LogEntry, exchange: Exchange): LogEntry {
    const isInLog = this.numbered(entry.number) === entry;
    if (isInLog) this.#bytes -= byteSizeOf(entry);
    entry.exchange = exchange;
    if (isInLog) this.#bytes += byteSizeOf(entry);
    return entry;
  }

  announce(event: Announced): void {
    this.announced = [...this.announced, event].slice(-MAX_ANNOUNCED);
  }

  recordReset(): void {
    this.resetCount++;
    this.announced = [];
  }

  /** Once a challenge is passed, there is nothing left to give away. */
  revealLostResponses(): void {
    for (const { resetCount, trace } of this.#entries)
      if (resetCount === this.resetCount && trace.lost) trace.lost.isSecret = false;
  }

  clear(): void {
    this.#entries = [];
    this.#bytes = 0;
    this.#lastNumber = 0;
    this.selected = undefined;
  }
}

function byteSizeOf({ exchange: { request, response, wire } }: LogEntry): number {
  return request.body.length + response.body.length + (wire ? wire.sent.length + wire.received.length : 0);
}
