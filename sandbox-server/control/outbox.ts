import type { FromSandbox, JournalEntry, SentEntry } from './messages.ts';

/** An entry leaves ahead of its response. Only after this many in one beat are the next beat's sent together. */
const BUSY_ENTRIES = 20;
const BEAT_MS = 20;
/** With this much unsent, requests wait for the parent to catch up. */
const MAX_UNSENT_BYTES = 4 * 1024 * 1024;
const ENTRY_BYTES = 1000;

/** Messages to the parent, in order. */
export class Outbox {
  #entries: SentEntry[] = [];
  #entryBytes = 0;
  #unsentBytes = 0;
  #beat: NodeJS.Timeout | undefined;
  #inThisBeat = 0;
  #isBusy = false;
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
    const isBehind = this.#unsentBytes > MAX_UNSENT_BYTES;
    this.#inThisBeat++;
    this.#beat ??= setInterval(() => this.#endBeat(), BEAT_MS);
    if (isBehind || !this.#isBusy) this.#flush();
    return isBehind ? this.#written : undefined;
  }

  #endBeat(): void {
    this.#flush();
    this.#isBusy = this.#inThisBeat > BUSY_ENTRIES;
    this.#inThisBeat = 0;
    if (this.#isBusy) return;
    clearInterval(this.#beat);
    this.#beat = undefined;
  }

  #flush(): void {
    if (this.#entries.length === 0) return;
    const bytes = this.#entryBytes;
    this.#written = this.send({ type: 'journal', entries: this.#entries }).then(() => {
      this.#unsentBytes -= bytes;
    });
    this.#entries = [];
    this.#entryBytes = 0;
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
