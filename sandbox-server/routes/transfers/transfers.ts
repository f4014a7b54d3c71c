import { createPublicKey } from 'node:crypto';
import * as z from 'zod';
import { callerOf, type Identity } from '../../auth/identity.ts';
import { randomId } from '../../auth/passwords.ts';
import type { Signatures } from '../../auth/signatures.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { jsonResponse, parseRequestBody } from '../../protocol/handler-helpers.ts';
import { listOf } from '../../protocol/lists/list.ts';
import type { Incoming } from '../../protocol/message.ts';
import { withMiddleware } from '../../protocol/middleware.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import { invalidFields, validate } from '../../protocol/validation.ts';
import type { RegisteredKey, Transfer } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';

const MIN_RSA_BITS = 2048;
const MAX_PROOF_BODY_LENGTH = 1000;

const keySchema = z.strictObject({ publicKey: z.string().max(2000).optional() });
export const transferSchema = z.strictObject({
  to: z.string().trim().min(1).max(100),
  amount: z.int().min(1).max(100_000_000),
});
const shape: Shape = {
  name: 'transfer',
  fields: { id: 'number', from: 'text', to: 'text', amount: 'number', alg: 'text', keyId: 'number' },
};

function parseRsaPublicKey(text: string): string {
  try {
    const key = createPublicKey(
      text.includes('BEGIN PUBLIC KEY')
        ? text
        : { key: Buffer.from(text, 'base64'), format: 'der', type: 'spki' },
    );
    if (key.asymmetricKeyType === 'rsa' && (key.asymmetricKeyDetails?.modulusLength ?? 0) >= MIN_RSA_BITS)
      return key.export({ format: 'der', type: 'spki' }).toString('base64');
  } catch {
    // Refused below, as a key of another kind is.
  }
  throw invalidFields([
    { path: ['publicKey'], detail: 'must be an RSA public key of 2048 bits or more, as PEM or base64' },
  ]);
}

/** Store credit, moved by signed requests, and the keys that sign them. */
export function transfers(
  { signingKeys: keys, transfers: table }: Shop,
  identity: Identity,
  signatures: Signatures,
): Resource[] {
  const withoutProof = ({ proof: _, ...transfer }: Transfer) => transfer;
  // For HMAC the shop stores the shared secret. For RSA it stores only the public key.
  const keyView = ({ id, alg, material }: RegisteredKey) => ({
    id,
    alg,
    [alg === 'hmac-sha256' ? 'secret' : 'publicKey']: material,
  });

  const transferHandler =
    ({ checksReplay }: { checksReplay: boolean }) =>
    (request: Incoming) => {
      const { key, base, signature } = signatures.verify(request, { checksReplay });
      const fields = validate(transferSchema, parseRequestBody(request, [JSON_TYPE]));
      const proof = { base, signature, body: request.body.toString().slice(0, MAX_PROOF_BODY_LENGTH) };
      const { value } = table.save(
        { id: table.nextId, from: key.owner, ...fields, alg: key.alg, keyId: key.id, proof },
        request.now,
      );
      return jsonResponse(201, withoutProof(value), { location: `${table.path}/${value.id}` });
    };

  return [
    withMiddleware(identity.guard(), {
      path: keys.path,
      actions: {
        POST: {
          accepts: [JSON_TYPE],
          schema: keySchema,
          run(request, content) {
            const { publicKey } = validate(keySchema, content);
            const keyFields =
              publicKey === undefined
                ? { alg: 'hmac-sha256', material: randomId(16) }
                : { alg: 'rsa-v1_5-sha256', material: parseRsaPublicKey(publicKey) };
            const { value } = keys.save(
              { id: keys.nextId, owner: callerOf(request).username, ...keyFields },
              request.now,
            );
            return {
              kind: 'created',
              location: `${keys.path}/${value.id}`,
              selected: { value: keyView(value) },
            };
          },
        },
      },
    }),
    withMiddleware(identity.guard(), {
      path: `${keys.path}/:id`,
      select(request) {
        const key = keys.get(request.params.id)?.value;
        const { username, role } = callerOf(request);
        return key && (key.owner === username || role === 'admin') ? { value: keyView(key) } : undefined;
      },
      actions: {
        DELETE: {
          run({ params }) {
            keys.delete(params.id ?? '');
            return { kind: 'deleted' };
          },
        },
      },
    }),
    {
      path: table.path,
      select: (request) => listOf(table.all().map(withoutProof), shape, request),
      handlers: { POST: transferHandler({ checksReplay: true }) },
    },
    {
      path: `${table.path}/:id`,
      select({ params }) {
        const value = table.get(params.id)?.value;
        return value && { value };
      },
    },
    // It checks the signature, and neither its age nor its nonce.
    { path: '/flawed/transfers', handlers: { POST: transferHandler({ checksReplay: false }) } },
  ];
}
