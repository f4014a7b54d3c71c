import type { HeaderLine } from '../control/messages.ts';
import { unknownMethod } from './admission.ts';
import { LIMITS } from './limits.ts';
import { Problem } from './problem.ts';

/** What Node reports when bytes never became a request. */
export interface ParseFailure extends Error {
  code?: string;
  reason?: string;
  rawPacket?: unknown;
}

/** As much of the request as can be made out, and the answer to it. */
export function readUnparsable({ code, reason, rawPacket }: ParseFailure) {
  const head = Buffer.isBuffer(rawPacket) ? rawPacket.toString('latin1').split('\r\n\r\n')[0] : '';
  const [requestLine = '', ...lines] = (head ?? '').split(/\r?\n/);
  const [, method = '?', target = '?'] = /^([\w-]+) (.+?)(?: HTTP\/\d\.\d)?$/.exec(requestLine) ?? [];
  const headers = lines.flatMap((line): HeaderLine[] => {
    const colon = line.indexOf(':');
    return colon > 0 ? [[line.slice(0, colon), line.slice(colon + 1).trim()]] : [];
  });

  const problem = (): Problem => {
    if (target.length > LIMITS.targetBytes)
      return new Problem(414, 'The request target is longer than 8 KB.');
    if (code === 'HPE_HEADER_OVERFLOW') return new Problem(431, 'The headers are longer than 16 KB in all.');
    if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return new Problem(408, 'The request took too long to arrive.');
    if (code === 'HPE_INVALID_METHOD' && method !== '?') return unknownMethod(method);
    return new Problem(400, `This is not a well-formed HTTP/1.1 request${reason ? ` (${reason})` : ''}.`);
  };
  return { request: { method, target, version: '1.1', headers, body: new Uint8Array() }, problem: problem() };
}
