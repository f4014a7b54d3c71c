import type { FromSandbox, JournalEntry, SentEntry } from './messages.ts';

/** Under load, entries that come this close together travel as one message. */
const GATHER_MS = 20;
/** With this much unsent, requests wait for the parent to catch up. */
const MOST_UNSENT_BYTES = 4 * 1024 * 1024;
const ENTRY_BYTES = 1000;

/** Messages to the parent, in order. */
export class Outbox {
  #entries: SentEntry[] = [];
  #entryBytes = 0;
  #unsentBytes = 0;
  #gathering: NodeJS.Timeout | undefined;
  #written = Promise.resolve();

  constructor(private readonly send: (message: FromSandbox) => Promise<void>) {}

  tell(message: FromSandbox): void {
    this.#flush();
    void this.send(message);
  }

  /** Gives something to wait for if the parent is behind. */
  journal(entry: JournalEntry): Promise<void> | undefined {
    const bodies = entry.type === 'exchange' ? entry.request.body.length + entry.response.body.length : 0;
    this.#entries.push(packed(entry));
    this.#entryBytes += ENTRY_BYTES + bodies;
    this.#unsentBytes += ENTRY_BYTES + bodies;
    const isBehind = this.#unsentBytes > MOST_UNSENT_BYTES;
    if (isBehind || !this.#gathering) this.#flush();
    return isBehind ? this.#written : undefined;
  }

  #flush(): void {
    clearTimeout(this.#gathering);
    this.#gathering = undefined;
    if (this.#entries.length === 0) return;
    const bytes = this.#entryBytes;
    this.#written = this.send({ type: 'journal', entries: this.#entries }).then(() => {
      this.#unsentBytes -= bytes;
    });
    this.#entries = [];
    this.#entryBytes = 0;
    this.#gathering = setTimeout(() => this.#flush(), GATHER_MS);
  }
}

function packed(entry: JournalEntry): SentEntry {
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
