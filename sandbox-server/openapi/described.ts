import type * as z from 'zod';

export interface Described {
  summary: string;
  /** Those that mean success. */
  statuses?: number[];
  /** Of the response, if it is not JSON. */
  type?: string;
  /** Of the request, for a handler. An action has its own. */
  accepts?: string[];
  schema?: z.ZodType;
  query?: string[];
}

/** What the routes say of their operations. */
export interface Descriptions {
  /** By method and path, as `GET /users/:id`. */
  operations: Record<string, string | Described>;
  needsCredentials: RegExp;
}
