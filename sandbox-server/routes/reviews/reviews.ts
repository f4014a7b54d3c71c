import * as z from 'zod';
import { htmlResponse } from '../../protocol/handler-helpers.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';
import type { Trash } from '../../store/trash.ts';
import { crud, numericId } from '../crud.ts';
import page from './reviews-page.html?raw';

export const reviewSchema = z.strictObject({
  stars: z.int().min(1).max(5),
  text: z.string().max(500).default(''),
});
const shape: Shape = {
  name: 'review',
  fields: { id: 'number', stars: 'number', text: 'text' },
  searched: ['text'],
};

/** Customer reviews. Other sites show these, so the lessons use them to teach CORS. */
export function reviews({ reviews: table }: Shop, trash: Trash): Resource[] {
  trash.registerCollection({ table, shape });
  return crud({
    table,
    shape,
    schema: reviewSchema,
    trash,
    parseId: numericId,
    newId: () => table.nextId,
    build: (id, fields) => ({ id, ...fields }),
  });
}

/** Opened through the gateway, which has a port of its own, this page calls the shop from a second origin. */
export const reviewsPage: Resource = {
  path: '/cors-page',
  handlers: { GET: ({ origin }) => htmlResponse(page.replaceAll('SHOP_ORIGIN', origin)) },
};
