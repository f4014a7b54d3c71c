import * as z from 'zod';
import { JSON_TYPE } from '../../protocol/content.ts';
import { listOf } from '../../protocol/lists/list.ts';
import { MERGE_PATCH_TYPE } from '../../protocol/merge-patch.ts';
import type { Incoming, Outgoing } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import { EVENT_TYPES, SIGNATURE_FORMATS, type WebhookDelivery } from '../../store/records.ts';
import { setting } from '../../store/settings.ts';
import type { Shop } from '../../store/shop.ts';
import { newSecret } from './signing.ts';

const MAX_WEBHOOKS = 10;
const MAX_STORED_HEADER_LENGTH = 200;
const MAX_STORED_BODY_LENGTH = 1000;
const verdictSchema = z.strictObject({ verdict: z.enum(['accepted', 'forged', 'duplicate']) });
const WEBHOOK: Shape = {
  name: 'webhook',
  fields: { id: 'number', url: 'text', events: 'other', signatureFormat: 'text', secret: 'other' },
};
const DELIVERY: Shape = {
  name: 'delivery',
  fields: { id: 'number', event: 'text', status: 'text', answers: 'other', nextTry: 'other' },
};
const INBOX_MESSAGE: Shape = {
  name: 'letter',
  fields: {
    id: 'number',
    webhookId: 'text',
    timestamp: 'text',
    signature: 'other',
    body: 'text',
    verdict: 'text',
  },
};

function deliveryView({ id, event, status, answers, dueAt }: WebhookDelivery) {
  return {
    id,
    event: `evt_${event.id}`,
    status,
    answers,
    nextTry: status === 'pending' ? new Date(dueAt).toISOString() : null,
  };
}

/** Subscriptions, the shop's record of its deliveries, and an inbox that stands for the learner's own server. */
export function webhooks(
  { webhooks: table, deliveries, inbox, settings }: Shop,
  externalUrl: URL | undefined,
): Resource[] {
  // Allowing any other URL would be server-side request forgery (SSRF).
  const allowedUrls = ['/inbox', ...(externalUrl ? [externalUrl.href] : [])];
  const schema = z.strictObject({
    url: z.literal(
      allowedUrls,
      `must be ${allowedUrls.join(' or ')}: the sandbox sends webhooks nowhere else`,
    ),
    events: z.array(z.enum(EVENT_TYPES)).min(1).max(EVENT_TYPES.length),
    signatureFormat: z.enum(SIGNATURE_FORMATS).optional(),
  });

  /** Anybody can post here, which is why a receiver has to check. It stores the message even when it then fails. */
  function receive({ headers, body, now }: Incoming): Outgoing {
    const header = (name: string) =>
      String(headers[`webhook-${name}`] ?? '').slice(0, MAX_STORED_HEADER_LENGTH);
    const message = {
      webhookId: header('id'),
      timestamp: header('timestamp'),
      signature: header('signature'),
      body: body.toString().slice(0, MAX_STORED_BODY_LENGTH),
    };
    inbox.append({ id: inbox.nextId, ...message, verdict: null }, now);
    if (setting(settings, 'inbox').failing)
      throw new Problem(
        500,
        'The inbox stored the delivery, and then failed, as /settings/inbox tells it to.',
      );
    return { status: 204, headers: {} };
  }

  return [
    {
      path: table.path,
      select: (request) => listOf(table.all(), WEBHOOK, request),
      actions: {
        POST: {
          accepts: [JSON_TYPE],
          schema,
          run({ now }, content) {
            if (table.all().length >= MAX_WEBHOOKS)
              throw new Problem(409, `There are ${MAX_WEBHOOKS} webhooks already. Delete one first.`);
            const { url, events, signatureFormat = 'hex' } = validate(schema, content);
            const secret = newSecret(signatureFormat);
            const { value } = table.save({ id: table.nextId, url, events, signatureFormat, secret }, now);
            return {
              kind: 'created',
              location: `${table.path}/${value.id}`,
              selected: { value, shape: WEBHOOK },
            };
          },
        },
      },
    },
    {
      path: `${table.path}/:id`,
      select: ({ params }) => table.select(params.id, WEBHOOK),
      actions: {
        DELETE: {
          run({ params }) {
            table.delete(params.id ?? '');
            return { kind: 'deleted' };
          },
        },
      },
    },
    {
      path: deliveries.path,
      select: (request) => listOf(deliveries.all().map(deliveryView), DELIVERY, request),
    },
    {
      path: inbox.path,
      select: (request) => listOf(inbox.all(), INBOX_MESSAGE, request),
      handlers: { POST: receive },
    },
    {
      path: `${inbox.path}/:id`,
      select: ({ params }) => inbox.select(params.id, INBOX_MESSAGE),
      actions: {
        PATCH: {
          accepts: [MERGE_PATCH_TYPE, JSON_TYPE],
          schema: verdictSchema,
          run: ({ params, now }, content) => ({
            kind: 'updated',
            selected: {
              value: inbox.updateFields(params.id, validate(verdictSchema, content), now),
              shape: INBOX_MESSAGE,
            },
          }),
        },
      },
    },
  ];
}
