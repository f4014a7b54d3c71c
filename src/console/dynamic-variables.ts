import { createHash, randomInt, randomUUID } from 'node:crypto';
import type { Request } from '../http/message.ts';

/** Stands in for `{{$digest}}` until the body is known. */
const DIGEST_PLACEHOLDER = `digest-${randomUUID()}`;
const MAX_FILL_BYTES = 12 * 1024 * 1024;

/** The SHA-256 digest in the format of Content-Digest (RFC 9530 §2). */
export function digestOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return `sha-256=:${hash.digest('base64')}:`;
}

/** Replaces the `{{$digest}}` placeholder in the headers with the digest of the body. */
export function withDigest(request: Request): Request {
  const fill = (value: string) => value.replaceAll(DIGEST_PLACEHOLDER, () => digestOf(request.body));
  return { ...request, headers: request.headers.map((header) => ({ ...header, value: fill(header.value) })) };
}

/** `{{$name argument}}`, named as in editors' .http clients where those have one. Undefined means a bad argument. */
export const DYNAMIC_VARIABLES: Record<string, (argument: string) => string | undefined> = {
  $uuid: () => randomUUID(),
  $guid: () => randomUUID(),
  '$random.uuid': () => randomUUID(),
  $timestamp: (offset) => (offset === '' ? String(Math.floor(Date.now() / 1000)) : undefined),
  $isoTimestamp: () => new Date().toISOString(),
  $datetime(format) {
    if (format === 'rfc1123') return new Date().toUTCString();
    if (format === 'iso8601') return new Date().toISOString();
    return undefined;
  },
  $randomInt(range) {
    const [, min = '0', max = '1000'] = /^(?:(-?\d{1,9}) +(\d{1,9}))?$/.exec(range) ?? [0, '0', '0'];
    return Number(min) < Number(max) ? String(randomInt(Number(min), Number(max))) : undefined;
  },
  $digest: (text) => (text === '' ? DIGEST_PLACEHOLDER : digestOf(text)),
  $fill(size) {
    const [, amount, unit = ''] = /^(\d+) *([KM]B)?$/i.exec(size) ?? [];
    const length = Number(amount) * 1024 ** ['', 'KB', 'MB'].indexOf(unit.toUpperCase());
    return length <= MAX_FILL_BYTES ? 'a'.repeat(length) : undefined;
  },
  $base64: (text) => Buffer.from(text).toString('base64'),
  $decode: (base64) => Buffer.from(base64, 'base64').toString(),
};
