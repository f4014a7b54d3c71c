import type { Request } from './message.ts';

export const MAX_REDIRECTS = 10;

/** What the learner asked of the client, beyond the request itself. */
export interface ClientOptions {
  /** How many redirects to follow. Without it, none is followed. */
  redirects?: number;
  /** Accept any certificate. */
  insecure?: boolean;
  /** Answer a Digest challenge with these. */
  digest?: { user: string; password: string };
  /** Leave the jar's cookies out. */
  noCookies?: boolean;
  /** Keep none of the response's cookies. */
  ignoresCookies?: boolean;
  /** It follows a redirect, so the learner did not write its URL. */
  isFollowed?: boolean;
  /** A page sends it to another origin, and did not ask for credentials. */
  omitsCredentials?: boolean;
  timeoutMs?: number;
  /** Write these headers, in this order, and add only what HTTP requires. */
  verbatim?: boolean;
}

/** A request that is ready to send. */
export interface Draft {
  request: Request;
  handling: ClientOptions;
  /** Parts of the input that were ignored, to be reported to the learner. */
  notes: string[];
}
