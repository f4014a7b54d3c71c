import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { cardSchema } from './gift-cards.ts';

const GiftCard = z
  .object({
    id: z.string().readonly(),
    ...cardSchema.required().shape,
    balanceCents: z.int().min(0).readonly(),
  })
  .meta({ id: 'GiftCard' });

const card = { params: { id: z.string() }, returns: GiftCard };

export const operations: Operations = {
  'POST /gift-cards': { summary: 'Issue a gift card', statuses: [201], returns: GiftCard },
  'GET /gift-cards/:id': { summary: 'Get a gift card and its balance', sparse: true, ...card },
  'POST /gift-cards/:id/redemptions': {
    summary: 'Spend part of a gift card on an order',
    errors: [409],
    ...card,
  },
};
