import { Busboy } from '@fastify/busboy';
import type { FormPart } from './message.ts';
import { Problem } from './problem.ts';

export const MULTIPART_TYPE = 'multipart/form-data';

const MAX_PARTS = 100;
const PARSE_TIMEOUT_MS = 2000;

/** RFC 7578. An error is returned, not thrown, because preconditions come before the content. */
export function readMultipart(contentType: string, body: Buffer): Promise<FormPart[] | Problem> {
  return new Promise((resolve) => {
    const parts: FormPart[] = [];
    const resolveMalformed = () =>
      resolve(
        new Problem(
          400,
          'This is not a well-formed multipart body. Its Content-Type has to name the boundary that separates its parts.',
        ),
      );
    const boundary = /boundary="?([^";]+)/i.exec(contentType)?.[1]?.trim();
    if (!body.includes(`--${boundary}--`)) return resolveMalformed();
    try {
      const parser = new Busboy({
        headers: { 'content-type': contentType },
        preservePath: true,
        limits: { parts: MAX_PARTS, fieldSize: body.length + 1 },
      });
      parser.on('field', (name, value) => parts.push({ name: name ?? '', content: Buffer.from(value) }));
      parser.on('file', (name, stream, filename, _encoding, type) => {
        const part = { name: name ?? '', filename: filename ?? '', type, content: Buffer.alloc(0) };
        const chunks: Buffer[] = [];
        parts.push(part);
        stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', resolveMalformed);
        stream.on('end', () => Object.assign(part, { content: Buffer.concat(chunks) }));
      });
      parser.on('partsLimit', () => resolve(new Problem(413, `A form has at most ${MAX_PARTS} parts.`)));
      parser.on('error', resolveMalformed).on('finish', () => resolve(parts));
      parser.end(body);
      // All the input is in memory, so a parser that has gone quiet is waiting for an end that will not come.
      setTimeout(resolveMalformed, PARSE_TIMEOUT_MS).unref();
    } catch {
      resolveMalformed();
    }
  });
}
