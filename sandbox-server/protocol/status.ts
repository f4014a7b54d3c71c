import { STATUS_CODES } from 'node:http';

/** RFC 9110 §15.5.14 and §15.5.21 renamed these two; Node keeps the old names. */
const RENAMED: Record<number, string> = { 413: 'Content Too Large', 422: 'Unprocessable Content' };

export function reasonPhrase(status: number): string {
  return RENAMED[status] ?? STATUS_CODES[status] ?? '';
}

/** RFC 9110 §15.1: the redirects and errors that a cache may reuse, for a time that it guesses, unless told otherwise. */
const HEURISTICALLY_CACHEABLE = [300, 301, 308, 404, 405, 410, 414, 501];

/** For a redirect or an error. A reset can undo even a 410, so nothing may be reused without asking. */
export function defaultCaching(status: number): Record<string, string> {
  return HEURISTICALLY_CACHEABLE.includes(status) ? { 'cache-control': 'no-cache' } : {};
}
