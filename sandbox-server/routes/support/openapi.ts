import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';

const ProblemType = z
  .object({ id: z.string(), status: z.int(), title: z.string(), advice: z.string() })
  .meta({ id: 'ProblemType' });

const AccessLogEntry = z
  .object({ id: serialId, request: z.string(), status: z.int() })
  .meta({ id: 'AccessLogEntry' });

const ErrorLogEntry = z
  .object({ id: z.string(), time: z.iso.datetime(), request: z.string(), status: z.int(), cause: z.string() })
  .meta({ id: 'ErrorLogEntry' });

const params = { id: z.string() };

export const operations: Operations = {
  'GET /problems': {
    summary: 'List the types of problem',
    returns: ProblemType,
    list: true,
    unfiltered: ['advice'],
  },
  'GET /problems/:id': { summary: 'Explain a type of problem', params, returns: ProblemType, sparse: true },
  'GET /access-log': { summary: 'List the latest requests', returns: AccessLogEntry, list: true },
  'GET /logs/:id': { summary: 'Get the cause of an error', params, returns: ErrorLogEntry },
  'GET /reports/:month': {
    summary: "Get a month's sales",
    params: { month: z.string().describe('As in 2026-03') },
    returns: z.object({ month: z.string(), orders: z.int(), averageSale: z.int() }),
    errors: [500],
  },
};
