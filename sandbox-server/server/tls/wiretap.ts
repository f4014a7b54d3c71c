const MAX_CONNECTIONS = 20;
const MAX_BYTES = 4096;

/** One direction of a connection. */
class CapturedStream {
  size = 0;
  #firstBytes = Buffer.alloc(0);

  readonly add = (chunk: Buffer): void => {
    this.size += chunk.length;
    if (this.#firstBytes.length < MAX_BYTES)
      this.#firstBytes = Buffer.concat([this.#firstBytes, chunk]).subarray(0, MAX_BYTES);
  };

  /** As a packet viewer prints it: a dot for each byte that is not plain text. */
  text(heading: string): string {
    const printed = this.#firstBytes
      .toString('latin1')
      .replaceAll('\r\n', '\n')
      .replace(/[^ -~\n]/g, '.');
    const truncation = this.size > MAX_BYTES ? `, the first ${MAX_BYTES} shown` : '';
    return `--- ${heading}, ${this.size} bytes${truncation}\n${printed.trimEnd()}\n`;
  }
}

export interface Recording {
  id: number;
  protocol: 'HTTP' | 'TLS';
  sent: CapturedStream;
  received: CapturedStream;
}

/** A packet capture: the bytes of each connection to shop.test, as an eavesdropper without keys sees them. */
export class Wiretap {
  #recordings: Recording[] = [];

  reset(): void {
    this.#recordings = [];
  }

  record(protocol: Recording['protocol']): Recording {
    const recording = {
      id: (this.#recordings.at(-1)?.id ?? 0) + 1,
      protocol,
      sent: new CapturedStream(),
      received: new CapturedStream(),
    };
    this.#recordings = [...this.#recordings.slice(1 - MAX_CONNECTIONS), recording];
    return recording;
  }

  get recordings(): readonly Recording[] {
    return this.#recordings;
  }
}
