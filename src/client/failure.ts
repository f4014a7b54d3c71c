import { headerValue, type Response } from '../http/message.ts';
import { byteSize } from '../text/phrases.ts';
import { errorCode } from '../text/system-error.ts';
import { ConnectionClosed } from './socket-reader.ts';

/** A request that got no answer, or only part of one. The message is one sentence for the learner. */
export class SendFailure extends Error {}

/** The learner stopped a response that was arriving. That is how a stream ends, so there is nothing to retry. */
export class ResponseCancelled extends SendFailure {}

/** A response that breaks the syntax of HTTP/1.1. The message says how, as the end of a sentence. */
export class InvalidResponse extends Error {}

export class HeadTooLarge extends Error {}

const UNTRUSTED = 'is not signed by an authority that this computer trusts';
const CERTIFICATE_ERRORS: Record<string, string> = {
  CERT_HAS_EXPIRED: 'has expired',
  CERT_NOT_YET_VALID: 'is not valid yet',
  ERR_TLS_CERT_ALTNAME_INVALID: 'is for a different name',
  DEPTH_ZERO_SELF_SIGNED_CERT: 'is self-signed',
  SELF_SIGNED_CERT_IN_CHAIN: UNTRUSTED,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNTRUSTED,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: UNTRUSTED,
};

/** `peer` names the other end of the connection: "example.com:8080", or "The proxy 10.0.0.1:3128". */
export function failureFrom(error: unknown, peer: string): SendFailure {
  return error instanceof SendFailure ? error : new SendFailure(describeSendError(error, peer));
}

function describeSendError(error: unknown, peer: string): string {
  const code = errorCode(error);
  const message = error instanceof Error ? error.message : String(error);
  if (code in CERTIFICATE_ERRORS) {
    return `The certificate of ${peer} ${CERTIFICATE_ERRORS[code]}, so nothing was sent (--verify=no, or curl's -k, skips the check).`;
  }
  if (error instanceof HeadTooLarge) return `${peer} answered with more headers than the console will read.`;
  if (error instanceof InvalidResponse)
    return `${peer} answered with something that is not valid HTTP/1.1: ${message}.`;
  if (error instanceof ConnectionClosed || code === 'ECONNRESET' || code === 'EPIPE')
    return `${peer} reset or closed the connection without answering.`;
  if (/^ERR_SSL_|^EPROTO$/.test(code))
    return `${peer} did not complete a TLS handshake: if it speaks plain HTTP, use http:// in the URL.`;
  switch (code) {
    case 'ECONNREFUSED':
      return `${peer} refused the connection: nothing is listening on that port.`;
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `${peer} could not be found: check the name, and your network.`;
    case 'EHOSTUNREACH':
    case 'ENETUNREACH':
      return `${peer} cannot be reached from this network.`;
    case 'ETIMEDOUT':
      return `The connection to ${peer} timed out.`;
    default:
      return `The request to ${peer} failed: ${message}.`;
  }
}

/** What to tell the learner of a body that is not the whole content. */
export function describeFlaw(response: Response): string | undefined {
  const size = byteSize(response.codedSize ?? response.body.length);
  const promised = Number(headerValue(response, 'content-length'));
  const transferCodings = headerValue(response, 'transfer-encoding');
  switch (response.flaw) {
    case 'truncated':
      if (/chunked/i.test(transferCodings ?? ''))
        return `The body was truncated: after ${size} the connection closed, or a chunk was malformed.`;
      return `The body was truncated: the connection closed after ${size}${promised ? ` of the ${byteSize(promised)} promised` : ''}.`;
    case 'stalled':
      return `The body timed out: after ${size} the server sent nothing more.`;
    case 'cancelled':
      return `You cancelled the response after ${size}.`;
    case 'limit':
      return 'The body is larger than 50 MB, the most that the console reads, so it was cut there.';
    case 'undecodable':
      return `The body could not be decoded as ${headerValue(response, 'content-encoding') ?? transferCodings}, so it is shown as it came.`;
    default:
      return undefined;
  }
}
