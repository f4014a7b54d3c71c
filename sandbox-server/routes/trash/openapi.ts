import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { Order } from '../orders/openapi.ts';
import { Page } from '../pages/openapi.ts';
import { Product } from '../products/openapi.ts';
import { Review } from '../reviews/openapi.ts';
import { User } from '../users/openapi.ts';
import { WishList } from '../wish-lists/openapi.ts';

const DeletedRecord = z.union([Product, User, Order, Page, Review, WishList]).meta({ id: 'DeletedRecord' });

const TrashEntry = z
  .object({
    id: z.string().describe('The collection and the id of the record, as in products/1'),
    deletedAt: z.iso.datetime(),
    purgeAt: z.iso.datetime(),
    record: DeletedRecord,
    links: z.object({ self: z.string(), restore: z.string() }),
  })
  .meta({ id: 'TrashEntry' });

const params = {
  collection: z.string().describe('Where the record was, such as products'),
  id: z.union([z.int(), z.string()]).describe('Its id in that collection'),
};

export const operations: Operations = {
  'GET /trash': { summary: 'List what was deleted', returns: TrashEntry, list: true },
  'GET /trash/:collection/:id': {
    summary: 'Get a deleted record',
    params,
    returns: TrashEntry,
    sparse: true,
    errors: [410],
  },
  'DELETE /trash/:collection/:id': {
    summary: 'Purge a deleted record',
    params,
    statuses: [204],
    errors: [409, 410],
  },
  'POST /trash/:collection/:id/restore': {
    summary: 'Restore a deleted record',
    params,
    returns: DeletedRecord,
    sends: ['Content-Location'],
    errors: [409, 410],
  },
};
