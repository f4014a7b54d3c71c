import { createHmac, randomBytes } from 'node:crypto';
import { randomId } from '../../auth/passwords.ts';
import type { SignatureFormat, Webhook } from '../../store/records.ts';

/** In Standard Webhooks, a secret is this prefix and then a key of 24 to 64 bytes, in base64. */
const SECRET_PREFIX = 'whsec_';
const KEY_BYTES = 24;

export function newSecret(format: SignatureFormat): string {
  return format === 'hex' ? randomId(16) : SECRET_PREFIX + randomBytes(KEY_BYTES).toString('base64');
}

/** The value of `webhook-signature`. */
export function sign({ signatureFormat, secret }: Webhook, content: string): string {
  if (signatureFormat === 'hex') return createHmac('sha256', secret).update(content).digest('hex');
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  return `v1,${createHmac('sha256', key).update(content).digest('base64')}`;
}
