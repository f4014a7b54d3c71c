import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { optionalString } from '../../openapi/parameters.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { callSchema } from './call.ts';

const error = z.object({
  message: z.string(),
  locations: z.array(z.object({ line: z.int(), column: z.int() })).optional(),
  path: z.array(z.union([z.string(), z.int()])).optional(),
});

const GraphqlResult = z
  .object({
    data: z
      .record(z.string(), z.unknown())
      .nullable()
      .optional()
      .describe('The fields that the query selects'),
    errors: z.array(error).optional(),
  })
  .meta({ id: 'GraphqlResult' });

export const operations: Operations = {
  'GET /graphql': {
    summary: 'Run a GraphQL query',
    query: {
      query: z.string(),
      variables: optionalString('A JSON object'),
      operationName: z.string().optional(),
    },
    headers: { 'If-None-Match': optionalString('The ETag of your copy') },
    statuses: [200, 304],
    returns: GraphqlResult,
    sends: ['ETag', 'Accept-Ranges', 'Content-Digest'],
    errors: [405, 422],
  },
  'POST /graphql': {
    summary: 'Run a GraphQL query or mutation',
    accepts: [JSON_TYPE],
    body: callSchema,
    returns: GraphqlResult,
    errors: [422],
  },
};
