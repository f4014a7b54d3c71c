import { generateKeyPairSync, type KeyObject } from 'node:crypto';
import type { SigningKey } from '../client/signature.ts';
import { headerValue, type Request } from '../http/message.ts';
import { digestOf } from './dynamic-variables.ts';

/** Signs requests that have a body, by RFC 9421. The private key is kept in memory, and is never shown. */
export class Signer {
  key: SigningKey | undefined;
  privateKey: KeyObject | undefined;

  /** Generates an RSA key pair, and returns the public key as base64. */
  generateKeyPair(): string {
    const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    this.privateKey = privateKey;
    return publicKey.export({ format: 'der', type: 'spki' }).toString('base64');
  }

  /** A request that already has a signature is returned unchanged. */
  async sign(request: Request, now: number): Promise<Request> {
    if (!this.key || request.body.length === 0 || headerValue(request, 'signature') !== undefined)
      return request;
    const { signatureHeaders } = await import('../client/signature.ts');
    const typed = headerValue(request, 'content-digest');
    const digest = typed ?? digestOf(request.body);
    const added = [
      ...(typed ? [] : [{ name: 'Content-Digest', value: digest }]),
      ...(await signatureHeaders(request, digest, this.key, now)),
    ];
    return { ...request, headers: [...request.headers, ...added] };
  }
}
