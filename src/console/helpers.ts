import { createHash, randomInt, randomUUID } from 'node:crypto';
import type { Request } from '../http/message.ts';

/** Stands in for `{{$digest}}` until the body is known. */
const OWN_DIGEST = `digest-${randomUUID()}`;
const MAX_FILL = 12 * 1024 * 1024;

/** As Content-Digest writes it (RFC 9530 §2). */
export function digestOf(...parts: (string | Uint8Array)[]): string {
  return `sha-256=:${parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('base64')}:`;
}

export function withDigest(request: Request): Request {
  const fill = (value: string) => value.replaceAll(OWN_DIGEST, () => digestOf(request.body));
  return { ...request, headers: request.headers.map((header) => ({ ...header, value: fill(header.value) })) };
}

/** `{{$name argument}}`. Those without an argument have the names that editors' clients give them. */
export const HELPERS: Record<string, (argument: string) => string | undefined> = {
  $uuid: () => randomUUID(),
  $guid: () => randomUUID(),
  '$random.uuid': () => randomUUID(),
  $timestamp: (offset) => (offset === '' ? String(Math.floor(Date.now() / 1000)) : undefined),
  $isoTimestamp: () => new Date().toISOString(),
  $datetime: (format) =>
    format === 'rfc1123'
      ? new Date().toUTCString()
      : format === 'iso8601'
        ? new Date().toISOString()
        : undefined,
  $randomInt(range) {
    const [, least = '0', most = '1000'] = /^(?:(-?\d{1,9}) +(\d{1,9}))?$/.exec(range) ?? [0, '0', '0'];
    return Number(least) < Number(most) ? String(randomInt(Number(least), Number(most))) : undefined;
  },
  $digest: (text) => (text === '' ? OWN_DIGEST : digestOf(text)),
  $fill(size) {
    const [, amount, unit = ''] = /^(\d+) *([KM]B)?$/i.exec(size) ?? [];
    const length = Number(amount) * 1024 ** ['', 'KB', 'MB'].indexOf(unit.toUpperCase());
    return length <= MAX_FILL ? 'a'.repeat(length) : undefined;
  },
  $base64: (text) => Buffer.from(text).toString('base64'),
  $decode: (base64) => Buffer.from(base64, 'base64').toString(),
};
