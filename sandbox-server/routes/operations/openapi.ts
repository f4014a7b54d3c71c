import * as z from 'zod';
import type { OperationDescription, Operations } from '../../openapi/description.ts';
import { optionalString } from '../../openapi/parameters.ts';
import { serialId } from '../../openapi/schemas.ts';
import { exportSchema } from './operations.ts';

const link = z.string().optional();

const Operation = z
  .object({
    id: serialId,
    ...exportSchema.shape,
    status: z.enum(['running', 'paused', 'succeeded', 'failed', 'cancelled']),
    percent: z.int().min(0).max(100),
    error: z.string().optional(),
    links: z.object({ self: z.string(), pause: link, resume: link, cancel: link, result: link }),
  })
  .meta({ id: 'Operation' });

const progress = { returns: Operation, sends: ['Retry-After'] } satisfies Partial<OperationDescription>;

export const operations: Operations = {
  'POST /exports': {
    summary: 'Start an export',
    headers: {
      Prefer: optionalString('As in wait=5. A stock export that ends in that many seconds gets a 201.'),
    },
    statuses: [201, 202],
    returns: Operation,
    sends: ['Retry-After', 'Preference-Applied'],
  },
  'GET /exports/:id': { summary: 'Download a finished export', produces: ['text/csv'] },
  'GET /operations': {
    summary: 'List the operations',
    returns: Operation,
    list: true,
    unfiltered: ['error'],
  },
  'GET /operations/:id': { summary: "Get an operation's progress", ...progress },
  'POST /operations/:id/pause': { summary: 'Pause an operation', errors: [409], ...progress },
  'POST /operations/:id/resumption': { summary: 'Resume an operation', errors: [409], ...progress },
  'POST /operations/:id/cancellation': { summary: 'Cancel an operation', errors: [409], ...progress },
};
