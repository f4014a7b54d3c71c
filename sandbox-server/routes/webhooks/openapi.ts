import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { optionalString } from '../../openapi/parameters.ts';
import { serialId } from '../../openapi/schemas.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { EVENT_TYPES, SIGNATURE_FORMATS } from '../../store/records.ts';

const Webhook = z
  .object({
    id: serialId,
    url: z.string(),
    events: z.array(z.enum(EVENT_TYPES)),
    signatureFormat: z.enum(SIGNATURE_FORMATS),
    secret: z.string().readonly(),
  })
  .meta({ id: 'Webhook' });

const Delivery = z
  .object({
    id: serialId,
    event: z.string(),
    status: z.enum(['pending', 'delivered', 'abandoned']),
    answers: z.array(z.int()).describe('The status of each try, or 0 if it got no response'),
    nextTry: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Delivery' });

const InboxMessage = z
  .object({
    id: serialId,
    webhookId: z.string().describe('The webhook-id header, which is the id of the event'),
    timestamp: z.string(),
    signature: z.string(),
    body: z.string(),
    verdict: z.enum(['accepted', 'forged', 'duplicate']).nullable(),
  })
  .meta({ id: 'InboxMessage' });

const deliveryHeaders = {
  'webhook-id': optionalString('The id of the event. A retry has the same one.'),
  'webhook-timestamp': optionalString('When it was sent, in seconds since 1970'),
  'webhook-signature': optionalString('An HMAC of the id, the timestamp and the body'),
};

export const operations: Operations = {
  'GET /webhooks': {
    summary: 'List the webhooks',
    returns: Webhook,
    list: true,
    unfiltered: ['secret'],
  },
  'POST /webhooks': { summary: 'Subscribe to events', statuses: [201], returns: Webhook, errors: [409] },
  'GET /webhooks/:id': { summary: 'Get a webhook', returns: Webhook, sparse: true },
  'DELETE /webhooks/:id': { summary: 'Unsubscribe', statuses: [204] },
  'GET /deliveries': {
    summary: 'List the attempts to deliver events',
    returns: Delivery,
    list: true,
    unfiltered: ['nextTry'],
  },
  'GET /inbox': {
    summary: 'List the deliveries received',
    returns: InboxMessage,
    list: true,
    unfiltered: ['signature'],
  },
  'POST /inbox': {
    summary: 'Receive a webhook',
    headers: deliveryHeaders,
    accepts: [JSON_TYPE],
    body: z.object({ type: z.enum(EVENT_TYPES), orderId: z.int() }),
    statuses: [204],
    errors: [500],
  },
  'GET /inbox/:id': { summary: 'Get a message', returns: InboxMessage, sparse: true },
  'PATCH /inbox/:id': { summary: 'Record a verdict on a message', returns: InboxMessage },
};
