import type { Exchange } from '../http/message.ts';

export interface LogEntry {
  /** Counts from 1, and stays the same when older entries go. */
  number: number;
  exchange: Exchange;
  /** `outside` is any other client of the sandbox: curl, a browser, the learner's code. `cache` never left the console. */
  from: 'console' | 'outside' | 'cache';
}

const MOST_BYTES = 256 * 1024 * 1024;

/** The recent exchanges, and which of them is being looked at. */
export class ExchangeLog {
  #entries: LogEntry[] = [];
  #bytes = 0;
  #added = 0;
  selected: LogEntry | undefined;
  mostEntries = 1000;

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
    const entry = { number: ++this.#added, exchange, from };
    this.#entries.push(entry);
    this.#bytes += weightOf(entry);
    while (
      this.#entries.length > this.mostEntries ||
      (this.#bytes > MOST_BYTES && this.#entries.length > 1)
    ) {
      this.#bytes -= weightOf(this.#entries.shift() ?? entry);
    }
    this.selected = entry;
    return entry;
  }

  /** Replaces an exchange that was still arriving. */
  update(entry: LogEntry, exchange: Exchange): LogEntry {
    const counted = this.numbered(entry.number) === entry;
    if (counted) this.#bytes -= weightOf(entry);
    entry.exchange = exchange;
    if (counted) this.#bytes += weightOf(entry);
    return entry;
  }

  clear(): void {
    this.#entries = [];
    this.#bytes = 0;
    this.#added = 0;
    this.selected = undefined;
  }
}

function weightOf({ exchange: { request, response, wire } }: LogEntry): number {
  return request.body.length + response.body.length + (wire ? wire.sent.length + wire.received.length : 0);
}
