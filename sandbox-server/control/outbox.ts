import type { FromSandbox, JournalEntry, SentEntry } from './messages.ts';

/** An entry is normally sent before its response. After an interval with more than this, entries are batched. */
const BATCHING_THRESHOLD = 20;
const BATCH_INTERVAL_MS = 20;
/** With this much unsent, requests wait for the parent to catch up. */
const MAX_UNSENT_BYTES = 4 * 1024 * 1024;
/** An estimate of an entry's size without its bodies. */
const ENTRY_OVERHEAD_BYTES = 1000;

/** Messages to the parent, in order. */
export class Outbox {
  #entries: SentEntry[] = [];
  #entryBytes = 0;
  #unsentBytes = 0;
  #batchTimer: NodeJS.Timeout | undefined;
  #entriesThisInterval = 0;
  #isBatching = false;
  #written = Promise.resolve();

  constructor(private readonly write: (message: FromSandbox) => Promise<void>) {}

  send(message: FromSandbox): void {
    this.#flush();
    void this.write(message);
  }

  /** Applies backpressure: returns a promise to wait for if the parent is behind. */
  journal(entry: JournalEntry): Promise<void> | undefined {
    const bodyBytes = entry.type === 'exchange' ? entry.request.body.length + entry.response.body.length : 0;
    this.#entries.push(withBase64Bodies(entry));
    this.#entryBytes += ENTRY_OVERHEAD_BYTES + bodyBytes;
    this.#unsentBytes += ENTRY_OVERHEAD_BYTES + bodyBytes;
    const isBehind = this.#unsentBytes > MAX_UNSENT_BYTES;
    this.#entriesThisInterval++;
    this.#batchTimer ??= setInterval(() => this.#endInterval(), BATCH_INTERVAL_MS);
    if (isBehind || !this.#isBatching) this.#flush();
    return isBehind ? this.#written : undefined;
  }

  #endInterval(): void {
    this.#flush();
    this.#isBatching = this.#entriesThisInterval > BATCHING_THRESHOLD;
    this.#entriesThisInterval = 0;
    if (this.#isBatching) return;
    clearInterval(this.#batchTimer);
    this.#batchTimer = undefined;
  }

  #flush(): void {
    if (this.#entries.length === 0) return;
    const bytes = this.#entryBytes;
    this.#written = this.write({ type: 'journal', entries: this.#entries }).then(() => {
      this.#unsentBytes -= bytes;
    });
    this.#entries = [];
    this.#entryBytes = 0;
  }
}

function withBase64Bodies(entry: JournalEntry): SentEntry {
  if (entry.type !== 'exchange') return entry;
  const base64 = ({ buffer, byteOffset, length }: Uint8Array) =>
    length === 0 ? '' : Buffer.from(buffer, byteOffset, length).toString('base64');
  const { request, response } = entry;
  return {
    ...entry,
    request: { ...request, body: base64(request.body) },
    response: { ...response, body: base64(response.body) },
  };
}
