import { on } from 'node:events';
import type { Socket } from 'node:net';

const LF = 0x0a;

/** The connection closed where more bytes were due. */
export class ConnectionClosed extends Error {}

/** Reads a socket by lines and by counts of bytes. */
export class SocketReader {
  /** How many bytes have been read. */
  position = 0;
  #unread: Buffer = Buffer.alloc(0);
  readonly #dataEvents: AsyncIterator<Buffer[]>;

  constructor(socket: Socket) {
    // A stream's own iterator would drop the bytes that came just before a reset. This one yields them first.
    this.#dataEvents = on(socket, 'data', { close: ['end', 'close'] });
  }

  /** The bytes that come next, without reading them. There are none once the connection has closed. */
  async peek(): Promise<Buffer> {
    if (this.#unread.length > 0) return this.#unread;
    const { done, value } = await this.#dataEvents.next();
    if (!done && value[0]) this.#unread = value[0];
    return this.#unread;
  }

  /** At least one byte, and at most `limit`. */
  async read(limit: number): Promise<Buffer> {
    const available = await this.peek();
    if (available.length === 0) throw new ConnectionClosed();
    const taken = available.subarray(0, limit);
    this.#unread = available.subarray(taken.length);
    this.position += taken.length;
    return taken;
  }

  /** A line without its CRLF or lone LF (RFC 9112 §2.2), or undefined if it is longer than `limit`. */
  async readLine(limit: number): Promise<string | undefined> {
    let line = '';
    while (line.length < limit) {
      const lineFeed = (await this.peek()).indexOf(LF);
      const wanted = lineFeed < 0 ? limit : lineFeed + 1;
      const piece = await this.read(Math.min(wanted, limit - line.length));
      line += piece.toString('latin1');
      if (piece.at(-1) === LF) return line.slice(0, line.endsWith('\r\n') ? -2 : -1);
    }
    return undefined;
  }

  /** Stops listening, so that the socket can be handed on. */
  async release(): Promise<void> {
    await this.#dataEvents.return?.();
  }
}
