const MAX_CONNECTIONS = 20;
const MAX_BYTES = 4096;

/** One direction of a connection. */
class Track {
  size = 0;
  #start = Buffer.alloc(0);

  readonly add = (chunk: Buffer): void => {
    this.size += chunk.length;
    if (this.#start.length < MAX_BYTES)
      this.#start = Buffer.concat([this.#start, chunk]).subarray(0, MAX_BYTES);
  };

  /** As a packet viewer prints it: a dot for each byte that is not plain text. */
  text(heading: string): string {
    const printed = this.#start
      .toString('latin1')
      .replaceAll('\r\n', '\n')
      .replace(/[^ -~\n]/g, '.');
    return `--- ${heading}, ${this.size} bytes${this.size > MAX_BYTES ? `, the first ${MAX_BYTES} shown` : ''}\n${printed.trimEnd()}\n`;
  }
}

export interface Recording {
  id: number;
  protocol: 'HTTP' | 'TLS';
  sent: Track;
  received: Track;
}

/** What somebody on the same network would have: the bytes of each connection to shop.test, and no keys. */
export class Wiretap {
  #recordings: Recording[] = [];

  reset(): void {
    this.#recordings = [];
  }

  record(protocol: Recording['protocol']): Recording {
    const recording = {
      id: (this.#recordings.at(-1)?.id ?? 0) + 1,
      protocol,
      sent: new Track(),
      received: new Track(),
    };
    this.#recordings = [...this.#recordings.slice(1 - MAX_CONNECTIONS), recording];
    return recording;
  }

  get recordings(): readonly Recording[] {
    return this.#recordings;
  }
}
