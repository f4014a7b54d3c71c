import { Duplex, type Transform } from 'node:stream';
import zlib from 'node:zlib';

/** The low four bits of a zlib wrapper's first byte (RFC 1950 §2.2). */
const ZLIB_DEFLATE_METHOD = 8;

/** A stream that undoes a content coding or a transfer coding, if we know it. */
export function decoderFor(coding: string): Duplex | undefined {
  if (coding === 'gzip' || coding === 'x-gzip') return zlib.createGunzip();
  if (coding === 'br') return zlib.createBrotliDecompress();
  if (coding === 'deflate') return createInflater();
  return undefined;
}

/** RFC 9110 §8.4.1.2: some servers send "deflate" without the zlib wrapper, so the first byte chooses. */
function createInflater(): Duplex {
  let inflater: Transform | undefined;
  const start = ([firstByte = 0]: Buffer): Transform => {
    const isWrapped = (firstByte & 0x0f) === ZLIB_DEFLATE_METHOD;
    const chosen = isWrapped ? zlib.createInflate() : zlib.createInflateRaw();
    return chosen
      .on('data', (chunk) => stream.push(chunk) || chosen.pause())
      .on('end', () => stream.push(null))
      .on('error', (error) => stream.destroy(error));
  };
  const stream: Duplex = new Duplex({
    read: () => inflater?.resume(),
    write(chunk: Buffer, _encoding, done) {
      inflater ??= start(chunk);
      inflater.write(chunk, done);
    },
    final(done) {
      if (inflater) inflater.end();
      else stream.push(null);
      done();
    },
    destroy(error, done) {
      inflater?.destroy();
      done(error);
    },
  });
  return stream;
}
