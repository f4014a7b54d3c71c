import * as z from 'zod';
import type { OperationDescription, Operations } from '../../openapi/description.ts';
import { optionalString } from '../../openapi/parameters.ts';

const Offer = z.object({ id: z.string(), title: z.string() }).meta({ id: 'Offer' });

const translated = {
  returns: Offer,
  headers: { 'Accept-Language': optionalString('en, fr or de') },
  sends: ['Content-Language'],
} satisfies Partial<OperationDescription>;

export const operations: Operations = {
  'GET /offers': { summary: 'List the offers', list: true, ...translated },
  'GET /offers/:id': {
    summary: 'Get an offer',
    params: { id: z.string() },
    sparse: true,
    errors: [410],
    ...translated,
  },
};
