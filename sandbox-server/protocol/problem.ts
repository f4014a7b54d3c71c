import type { Json } from '../control/messages.ts';
import { type Outgoing, serialize } from './message.ts';
import { defaultCaching, reasonPhrase } from './status.ts';

/** Problems that the status code alone does not identify. Each is described at `/problems/{name}`. */
export const PROBLEM_TYPES = {
  'malformed-json': {
    status: 400,
    title: 'The body is not valid JSON',
    advice: 'Repair the syntax and send it again.',
  },
  'invalid-fields': {
    status: 422,
    title: 'Some fields are not valid',
    advice: 'Each entry of "errors" points to a field and says what is wrong with it.',
  },
  'duplicate-email': {
    status: 409,
    title: 'That email is taken',
    advice: 'Use the user at "existing", or choose another email. Letter case does not count.',
  },
  'stale-version': {
    status: 409,
    title: 'That version is out of date',
    advice: 'Fetch the record, apply your change to what you find, and send it with its current version.',
  },
  'forbidden-transition': {
    status: 409,
    title: 'It cannot change that way',
    advice: '"allowed" lists the statuses that it can move to from where it is now.',
  },
  'open-orders': {
    status: 409,
    title: 'The user has open orders',
    advice: 'Ship or cancel each order in "orders" first, or add ?cascade=true to delete them too.',
  },
  'invalid-query': {
    status: 422,
    title: 'The query is not valid',
    advice: 'Where there is a fixed choice, "allowed" lists it.',
  },
  'malformed-patch': {
    status: 400,
    title: 'The body is not a JSON Patch',
    advice: '"operation" is the index of the one that failed, from 0.',
  },
  'patch-test-failed': {
    status: 409,
    title: 'A test in the patch failed',
    advice: 'Nothing was changed. Fetch the record, and make the patch again.',
  },
  'patch-conflict': {
    status: 409,
    title: 'The patch does not fit the record',
    advice: 'Nothing was changed. The path must exist. For add, its parent must exist.',
  },
  'key-reused': {
    status: 422,
    title: 'That Idempotency-Key is taken',
    advice: 'A key stands for one request. Send the same request, or make a new key.',
  },
  'key-in-flight': {
    status: 409,
    title: 'That request is still in progress',
    advice: 'Wait, and send it again with the same key.',
  },
  'digest-mismatch': {
    status: 400,
    title: 'The content does not match its digest',
    advice: 'It was changed on the way, or the digest is of something else. Send it again.',
  },
  'batch-failed': {
    status: 409,
    title: 'The atomic batch was undone',
    advice: '"failedAt" is the index, from 0, of the request to fix. Then send the whole batch again.',
  },
  'in-use': {
    status: 409,
    title: 'Other records depend on this one',
    advice: 'Deal with each record in "orders" first.',
  },
  'missing-parent': {
    status: 409,
    title: 'A record that this depends on is deleted',
    advice: 'Restore the record at "parent" first.',
  },
  'locked-out': {
    status: 429,
    title: 'Too many wrong passwords',
    advice: 'Wait for as long as Retry-After says. Until then the right password is refused too.',
  },
  csrf: {
    status: 403,
    title: 'The CSRF token is missing or wrong',
    advice: 'Send the csrfToken from your login in X-CSRF-Token, or as the form field csrf.',
  },
  unsigned: {
    status: 403,
    title: 'The request must be signed',
    advice: 'Accept-Signature says what the signature has to cover.',
  },
  'bad-signature': {
    status: 403,
    title: 'The signature is not valid',
    advice: '"base" is the text that the shop expected to have been signed. Compare it with yours.',
  },
  'stale-signature': { status: 403, title: 'The signature is too old', advice: 'Sign the request again.' },
  replayed: {
    status: 403,
    title: 'That request has been seen before',
    advice: 'To do the same thing again, sign it again with a new nonce.',
  },
  'rate-limited': {
    status: 429,
    title: 'Too many requests, too fast',
    advice: 'Wait for as long as Retry-After says, and then slow down.',
  },
  'quota-used': {
    status: 429,
    title: "The day's quota is used up",
    advice: 'Slowing down will not help. Wait for the next day, and keep what you fetch.',
  },
} as const;

interface Extras {
  headers?: Record<string, string>;
  members?: Record<string, Json>;
  cause?: string;
}

/** An error response in the form of RFC 9457. Throw it from anywhere under a route. */
export class Problem extends Error {
  readonly response: Outgoing;

  constructor(
    kind: number | keyof typeof PROBLEM_TYPES,
    detail: string,
    { headers, members, cause }: Extras = {},
  ) {
    super(detail);
    // RFC 9457 §4.2.1: with "about:blank", the title is the status code's own phrase.
    const { type, title, status } =
      typeof kind === 'number'
        ? { type: 'about:blank', title: reasonPhrase(kind), status: kind }
        : { type: `/problems/${kind}`, ...PROBLEM_TYPES[kind] };
    this.response = {
      status,
      headers: { 'content-type': 'application/problem+json', ...defaultCaching(status), ...headers },
      body: serialize({ type, title, status, detail, ...members }),
      cause,
    };
  }
}

export function notFound(path: string): Problem {
  return new Problem(404, `There is nothing at ${path}.`);
}
