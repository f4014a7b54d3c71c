import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';
import { ANY_CREDENTIAL } from '../../openapi/security.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { transferSchema } from './transfers.ts';

const SigningKey = z
  .union([
    z.object({ id: serialId, alg: z.literal('hmac-sha256'), secret: z.string() }),
    z.object({ id: serialId, alg: z.literal('rsa-v1_5-sha256'), publicKey: z.string() }),
  ])
  .meta({ id: 'SigningKey' });

const fields = { id: serialId, from: z.string(), ...transferSchema.shape, alg: z.string(), keyId: z.int() };
const proof = z.object({ base: z.string(), signature: z.string(), body: z.string() });
const Transfer = z.object(fields).meta({ id: 'Transfer' });
const TransferWithProof = z.object({ ...fields, proof }).meta({ id: 'TransferWithProof' });

/** RFC 9421 §4 */
const signatureHeaders = {
  'Signature-Input': z
    .string()
    .describe('It covers @method, @path and content-digest, and has keyid, created and nonce.'),
  Signature: z.string(),
  'Content-Digest': z.string().describe('A hash of the body, as in sha-256=:BASE64:'),
};

const security = ANY_CREDENTIAL;

export const operations: Operations = {
  'POST /me/signing-keys': {
    summary: 'Make an HMAC secret, or register an RSA key',
    security,
    statuses: [201],
    returns: SigningKey,
  },
  'GET /me/signing-keys/:id': { summary: 'Get a signing key', security, returns: SigningKey },
  'DELETE /me/signing-keys/:id': { summary: 'Delete a signing key', security, statuses: [204] },
  'GET /transfers': { summary: 'List the transfers', returns: Transfer, list: true },
  'POST /transfers': {
    summary: 'Move credit, by a signed request',
    headers: signatureHeaders,
    accepts: [JSON_TYPE],
    body: transferSchema,
    statuses: [201],
    returns: Transfer,
    errors: [403, 422],
  },
  'GET /transfers/:id': { summary: 'Get a transfer and its proof', returns: TransferWithProof },
};
