import { once } from 'node:events';
import type { Duplex } from 'node:stream';
import type { Response } from '../http/message.ts';
import { ByteSink } from './byte-sink.ts';
import { decoderFor } from './decoders.ts';

export const MAX_BODY_BYTES = 50 * 1024 * 1024;
const MAX_CODINGS = 4;

type DecodedBody = Pick<Response, 'body' | 'codedSize' | 'flaw'>;

interface ContentListener {
  onProgress(): void;
  /** The decoded content has reached the limit, so the body must be stopped. */
  onFull(): void;
}

/** A response's content as it arrives, with its codings undone, up to the limit. */
export class ContentReader {
  readonly #coded = new ByteSink(MAX_BODY_BYTES);
  readonly #decoded = new ByteSink(MAX_BODY_BYTES);
  readonly #codings: string[];
  #undecodable = false;

  /** `codings` are in lower case, in the order in which they were applied. */
  constructor(codings: string[]) {
    this.#codings = codings.filter((coding) => coding !== 'identity').reverse();
  }

  get content(): DecodedBody {
    const coded = this.#coded.bytes;
    if (this.#undecodable) return { body: coded, flaw: 'undecodable' };
    const flaw = this.#isFull ? { flaw: 'limit' as const } : {};
    if (this.#codings.length === 0 || coded.length === 0) return { body: coded, ...flaw };
    return { body: this.#decoded.bytes, codedSize: coded.length, ...flaw };
  }

  get #isFull(): boolean {
    return this.#coded.overflowed || this.#decoded.overflowed;
  }

  /** Rejects if the body breaks off, once what did arrive has been decoded. */
  async read(body: AsyncIterable<Buffer>, listener: ContentListener): Promise<void> {
    let decoding: { input: Duplex; done: Promise<unknown> } | undefined;
    let wasInterrupted = false;
    try {
      for await (const chunk of body) {
        if (this.#coded.bytes.length === 0) decoding = this.#startDecoding(listener);
        this.#coded.add(chunk);
        if (decoding && !decoding.input.destroyed) decoding.input.write(chunk);
        listener.onProgress();
        if (this.#isFull) break;
      }
    } catch (error) {
      wasInterrupted = true;
      if (!this.#isFull) throw error;
    } finally {
      decoding?.input.end();
      await decoding?.done;
      // A coded stream that was cut short ends in an error, and what came before it is still good.
      if (wasInterrupted || this.#isFull) this.#undecodable &&= this.#decoded.bytes.length === 0;
    }
  }

  #startDecoding({ onProgress, onFull }: ContentListener) {
    const decoders = this.#codings.slice(0, MAX_CODINGS).flatMap((coding) => decoderFor(coding) ?? []);
    this.#undecodable = decoders.length < this.#codings.length;
    const [input] = decoders;
    if (!input || this.#undecodable) return undefined;

    const stop = () => {
      for (const decoder of decoders) decoder.destroy();
    };
    for (const decoder of decoders) {
      decoder.on('error', () => {
        this.#undecodable = true;
        stop();
      });
    }
    const output = decoders.reduce((from, to) => from.pipe(to));
    output.on('data', (chunk: Buffer) => {
      this.#decoded.add(chunk);
      onProgress();
      if (!this.#decoded.overflowed) return;
      stop();
      onFull();
    });
    return { input, done: once(output, 'close').catch(() => {}) };
  }
}
