import type { Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { headerValue } from '../http/message.ts';
import { ByteSink } from './byte-sink.ts';
import type { SerializedRequest } from './serialize.ts';

/** A write calls back only when all of it has been flushed, so progress is seen in steps of this size. */
const SLICE_BYTES = 16 * 1024;
/** RFC 9110 §10.1.1: a client does not wait indefinitely for 100 Continue. This is curl's wait. */
const CONTINUE_TIMEOUT_MS = 1000;

/** Writes a request while its response is being read, since a server may answer early (RFC 9112 §9.5). */
export class Upload {
  readonly #sent: ByteSink;
  #isBroken = false;
  #endWaitForContinue: ((sendsBody: boolean) => void) | undefined;

  constructor(
    private readonly socket: Socket,
    private readonly request: SerializedRequest,
  ) {
    this.#sent = new ByteSink(request.head.length + request.body.length);
    // Node destroys a socket when a write fails, and with it the unread response that says why, such as a 413.
    const write = socket._write.bind(socket);
    socket._write = (chunk, encoding, done) =>
      write(chunk, encoding, (error) => {
        if (error) this.#isBroken = true;
        done();
      });
  }

  /** What has been written so far. */
  get sent(): Buffer {
    return this.#sent.bytes;
  }

  /** Resolves when no more will be written. It never rejects: a failure is the reader's to report. */
  async run(onProgress: () => void): Promise<void> {
    const { head, body } = this.request;
    let offset = 0;
    if (body.length > 0 && /100-continue/i.test(headerValue(this.request, 'expect') ?? '')) {
      const [sendsBody] = await Promise.all([this.#waitForContinue(), this.#write(head)]);
      if (!sendsBody) return;
    } else {
      offset = SLICE_BYTES;
      await this.#write(Buffer.concat([head, body.subarray(0, offset)]));
    }
    for (; offset < body.length; offset += SLICE_BYTES) {
      // Yield to the event loop. Writes that complete at once would otherwise starve reading, and the Esc key.
      await nextTurn();
      if (this.#isBroken || !this.socket.writable) return;
      onProgress();
      await this.#write(body.subarray(offset, offset + SLICE_BYTES));
    }
  }

  /** Called with the status of each response, interim or final. */
  onStatus(status: number): void {
    if (status === 100 || status >= 200) this.#endWaitForContinue?.(status < 300);
  }

  #waitForContinue(): Promise<boolean> {
    return new Promise((resolve) => {
      setTimeout(resolve, CONTINUE_TIMEOUT_MS, true).unref();
      this.#endWaitForContinue = resolve;
    });
  }

  #write(bytes: Uint8Array): Promise<unknown> {
    this.#sent.add(bytes);
    return new Promise((resolve) => this.socket.write(bytes, resolve));
  }
}
