import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';
import { EVENT_TYPES } from '../../store/records.ts';

const ShopEvent = z
  .object({ id: serialId, type: z.enum(EVENT_TYPES), orderId: z.int() })
  .meta({ id: 'ShopEvent' });

export const operations: Operations = {
  'GET /events': { summary: 'List the events', returns: ShopEvent, list: true },
  'GET /events/stream': {
    summary: 'Stream the events',
    query: { live: z.boolean().optional().describe('false ends the stream after the events so far.') },
    headers: { 'Last-Event-ID': z.int().optional().describe('The id of the last event seen') },
    produces: ['text/event-stream'],
  },
};
