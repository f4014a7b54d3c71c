import type * as z from 'zod';
import type { ResponseHeader } from './headers.ts';
import type { SecurityScheme } from './security.ts';

export type Fields = Record<string, z.ZodType>;

/**
 * What cannot be derived from a route about one of its operations. The rest comes from the route itself: an action's body
 * and media types, and the conditions, idempotency key and validators that `protocol/` gives it.
 */
export interface OperationDescription {
  summary: string;

  /** Path parameters. One that is left out is an integer if it is named `id` or `…Id`, and otherwise a string. */
  params?: Fields;
  query?: Fields;
  headers?: Fields;
  cookies?: Fields;
  /** Alternatives: a request must satisfy one of them. */
  security?: SecurityScheme[];

  /** The media types of the request, for a handler. An action has its own. */
  accepts?: string[];
  /** The request's body, where the route has no schema for it. */
  body?: z.ZodType;
  /** Fields of the body that the route's schema lets through, to be checked later. */
  bodyFields?: Fields;
  /** The body is merged into the resource, so any field may be left out (RFC 7396). */
  mergesPatch?: boolean;
  /** The body may repeat the read-only fields of what the operation `returns`. */
  acceptsReadOnly?: boolean;

  /** The success statuses. The default is 200. */
  statuses?: number[];
  /** The schema of a successful JSON response. `.meta({ id })` makes a schema a component with that name. */
  returns?: z.ZodType;
  /** The media types of a successful response, if not `application/json` alone. */
  produces?: string[];
  /** It returns a page of `returns`, and takes the parameters of a list. */
  list?: boolean;
  /** String and integer fields of a list's records that have no filter parameter. */
  unfiltered?: string[];
  /** It takes the `fields` parameter (sparse fieldsets), as every list does. */
  sparse?: boolean;
  /** The relations that `expand` can embed. */
  expand?: string[];
  /** The headers of a successful response, besides the usual ones. */
  sends?: ResponseHeader[];
  /** Errors to list by status, besides the usual ones. */
  errors?: number[];
  /** Its 400 and 401 have the form of RFC 6749 §5.2. */
  oauthErrors?: boolean;
}

/** By method and path, as `GET /users/:id`. */
export type Operations = Record<string, OperationDescription>;
