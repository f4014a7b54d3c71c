import { once } from 'node:events';
import type { Readable, Transform } from 'node:stream';
import zlib from 'node:zlib';
import type { Response } from '../http/message.ts';
import { ByteSink } from './byte-sink.ts';

export const MAX_BODY_BYTES = 50 * 1024 * 1024;

type DecodedBody = Pick<Response, 'body' | 'codedSize' | 'flaw'>;

function decoderFor(coding: string, firstByte = 0): Transform | undefined {
  if (coding === 'gzip' || coding === 'x-gzip') return zlib.createGunzip();
  if (coding === 'br') return zlib.createBrotliDecompress();
  // RFC 9110 §8.4.1.2: some servers send "deflate" without the zlib wrapper.
  if (coding === 'deflate') return (firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
  return undefined;
}

/** A response's content as it arrives, with its codings undone, up to the limit. */
export class ContentReader {
  readonly #coded = new ByteSink(MAX_BODY_BYTES);
  readonly #decoded = new ByteSink(MAX_BODY_BYTES);
  readonly #codings: string[];
  #undecodable = false;

  constructor(contentEncoding = '') {
    const listed = contentEncoding
      .toLowerCase()
      .split(',')
      .map((coding) => coding.trim());
    this.#codings = listed.filter((coding) => coding !== '' && coding !== 'identity').reverse();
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
  async read(body: Readable, onProgress: () => void): Promise<void> {
    let decoding: { input: Transform; done: Promise<unknown> } | undefined;
    let broken = false;
    try {
      for await (const chunk of body as AsyncIterable<Buffer>) {
        if (this.#coded.bytes.length === 0) decoding = this.#startDecoding(chunk, body, onProgress);
        this.#coded.add(chunk);
        if (decoding && !decoding.input.destroyed) decoding.input.write(chunk);
        onProgress();
        if (this.#isFull) break;
      }
    } catch (error) {
      broken = true;
      if (!this.#isFull) throw error;
    } finally {
      decoding?.input.end();
      await decoding?.done;
      // A coded stream that was cut short ends in an error, and what came before it is still good.
      if (broken || this.#isFull) this.#undecodable &&= this.#decoded.bytes.length === 0;
    }
  }

  #startDecoding(first: Buffer, body: Readable, onProgress: () => void) {
    const decoders = this.#codings.slice(0, 4).flatMap((coding) => decoderFor(coding, first[0]) ?? []);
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
      body.destroy();
    });
    return { input, done: once(output, 'close').catch(() => {}) };
  }
}
