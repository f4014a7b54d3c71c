import type { Readable } from 'node:stream';

/** A response whose head has arrived. `headers` alternates names and values. */
export interface IncomingResponse {
  status: number;
  reason: string;
  headers: string[];
  body: Readable;
}

export const MAX_HEADER_BYTES = 256 * 1024;
