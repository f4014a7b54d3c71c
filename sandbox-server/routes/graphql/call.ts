import * as z from 'zod';

/** Kept separate from `execute.ts`, so that the OpenAPI document does not load the GraphQL library. */
export const callSchema = z.object({
  query: z.string(),
  operationName: z.string().nullish(),
  variables: z.record(z.string(), z.unknown()).nullish(),
});
