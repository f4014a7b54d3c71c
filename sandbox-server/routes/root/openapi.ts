import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';

const Index = z.object({ name: z.string(), links: z.record(z.string(), z.string()) }).meta({ id: 'Index' });

const BatchResult = z
  .object({
    succeeded: z.int(),
    failed: z.int(),
    responses: z.array(
      z.object({
        status: z.int(),
        headers: z.record(z.string(), z.string()).optional(),
        body: z.unknown().optional(),
      }),
    ),
  })
  .meta({ id: 'BatchResult' });

/** The two routes that are made from all the others. */
export const operations: Operations = {
  'GET /': { summary: 'List the links to the rest', returns: Index },
  'POST /batch': { summary: 'Run many operations', returns: BatchResult, errors: [409, 413] },
};
