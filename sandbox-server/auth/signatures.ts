import { createHmac, verify } from 'node:crypto';
import { type InnerList, isInnerList, parseDictionary } from 'structured-headers';
import { BoundedMap } from '../protocol/bounded-map.ts';
import { checkDigest } from '../protocol/digest.ts';
import { LIMITS } from '../protocol/limits.ts';
import type { Incoming } from '../protocol/message.ts';
import { Problem } from '../protocol/problem.ts';
import type { RegisteredKey } from '../store/records.ts';
import { constantTimeEqual } from './passwords.ts';
import { signatureBase } from './signature-base.ts';

const REQUIRED_COMPONENTS = ['@method', '@path', 'content-digest'];
const WINDOW_SECONDS = 300;

function signatureProblem(
  kind: 'unsigned' | 'bad-signature' | 'stale-signature' | 'replayed',
  detail: string,
  base?: string,
): Problem {
  // RFC 9421 §5.1
  const components = REQUIRED_COMPONENTS.map((name) => `"${name}"`).join(' ');
  const acceptSignature = `sig=(${components});created`;
  return new Problem(kind, detail, {
    headers: kind === 'unsigned' ? { 'accept-signature': acceptSignature } : {},
    members: base ? { base } : {},
  });
}

function readSignature({ headers }: Incoming): { input: InnerList; signature: Buffer } {
  if (headers.signature === undefined || headers['signature-input'] === undefined)
    throw signatureProblem('unsigned', 'This needs the headers Signature-Input and Signature.');
  try {
    const [[label = '', input] = []] = parseDictionary(String(headers['signature-input']));
    const [bytes] = parseDictionary(String(headers.signature)).get(label) ?? [];
    if (input && isInnerList(input) && bytes instanceof ArrayBuffer)
      return { input, signature: Buffer.from(bytes) };
  } catch {
    // Refused below, like every other wrong shape.
  }
  throw new Problem(400, 'Signature-Input and Signature are not in the form that RFC 9421 defines.');
}

/** With `key`, a signature covers only one member of a field. */
function coversWhole([components]: InnerList, wanted: string): boolean {
  return components.some(([name, parameters]) => name === wanted && !parameters.has('key'));
}

function isValidSignature({ alg, material }: RegisteredKey, base: string, signature: Buffer): boolean {
  if (alg === 'hmac-sha256') {
    const expected = createHmac('sha256', material).update(base).digest('hex');
    return constantTimeEqual(signature.toString('hex'), expected);
  }
  const publicKey = { key: Buffer.from(material, 'base64'), format: 'der', type: 'spki' } as const;
  return verify('sha256', Buffer.from(base), publicKey, signature);
}

/** HTTP Message Signatures (RFC 9421), with a time limit and a nonce against replay (§7.2.2). */
export class Signatures {
  readonly #nonces = new BoundedMap<true>(LIMITS.credentials);

  constructor(private readonly keyFor: (id: string) => RegisteredKey | undefined) {}

  reset(): void {
    this.#nonces.clear();
  }

  /** The key that signed the request, and what it signed. */
  verify(
    request: Incoming,
    { checksReplay = true } = {},
  ): { key: RegisteredKey; base: string; signature: string } {
    const { input, signature } = readSignature(request);
    const { keyid, created, expires, nonce, alg } = Object.fromEntries(input[1]);
    const coversRequired = REQUIRED_COMPONENTS.every((name) => coversWhole(input, name));
    if (
      !coversRequired ||
      typeof keyid !== 'string' ||
      typeof created !== 'number' ||
      typeof nonce !== 'string'
    )
      throw signatureProblem(
        'unsigned',
        `A signature must cover ${REQUIRED_COMPONENTS.join(', ')}, and have keyid, created and nonce.`,
      );
    const key = this.keyFor(keyid);
    if (!key) throw signatureProblem('bad-signature', `The shop has no signing key with the id ${keyid}.`);
    const base = signatureBase(input, request);
    if ((alg ?? key.alg) !== key.alg || !isValidSignature(key, base, signature))
      throw signatureProblem(
        'bad-signature',
        `The request was changed after it was signed, or key ${key.id} did not sign it.`,
        base,
      );
    // The signature covers the digest alone, so one that the shop would ignore would leave the body unprotected.
    if (!/(^|,) *sha-(256|512)=/.test(String(request.headers['content-digest'])))
      throw signatureProblem('unsigned', 'Content-Digest must use sha-256 or sha-512.');
    checkDigest(request);

    const seconds = request.now / 1000;
    if (checksReplay && (Math.abs(seconds - created) > WINDOW_SECONDS || seconds > Number(expires)))
      throw signatureProblem(
        'stale-signature',
        `The signature has expired. One lasts at most ${WINDOW_SECONDS} s, by the sandbox's clock.`,
      );
    if (checksReplay && this.#nonces.get(`${key.id} ${nonce}`))
      throw signatureProblem('replayed', 'A request with this nonce has arrived before.');
    this.#nonces.set(`${key.id} ${nonce}`, true, 0);
    return { key, base, signature: signature.toString('base64') };
  }
}
