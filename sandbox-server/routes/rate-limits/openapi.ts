import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { RATE_LIMIT_HEADERS } from '../../openapi/headers.ts';

const limited = { sends: RATE_LIMIT_HEADERS, errors: [429] };

export const operations: Operations = {
  'GET /tracking': {
    summary: 'Track a parcel, five times in a fixed hour',
    returns: z.object({ parcel: z.string() }),
    ...limited,
  },
  'GET /postage': {
    summary: 'Get the postage, five times in any hour',
    returns: z.object({ postage: z.int() }),
    ...limited,
  },
  'GET /forecast': {
    summary: 'Get the forecast, eight times a day',
    returns: z.object({ ordersTomorrow: z.int() }),
    ...limited,
  },
  'GET /suggestions': {
    summary: 'Get suggestions, slowly after two in an hour',
    returns: z.object({ productIds: z.array(z.int()) }),
    sends: [...RATE_LIMIT_HEADERS, 'X-Throttled-Ms'],
  },
};
