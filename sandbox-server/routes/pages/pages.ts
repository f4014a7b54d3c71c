import * as z from 'zod';
import type { Resource, Shape } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';
import type { Trash } from '../../store/trash.ts';
import { crud } from '../crud.ts';

export const pageSchema = z.strictObject({
  title: z.string().trim().min(1).max(200),
  text: z.string().max(2000),
});

/** Help pages with many editors: the client names them, and every write must be conditional. */
export function pages({ pages: table }: Shop, trash: Trash): Resource[] {
  const shape: Shape = {
    name: 'page',
    fields: { id: 'text', title: 'text', text: 'text' },
    searched: ['title', 'text'],
  };
  trash.registerCollection({ table, shape });
  return crud({
    table,
    shape,
    trash,
    schema: pageSchema,
    guarded: true,
    parseId: (segment) => (/^[a-z\d][a-z\d-]{0,63}$/.test(segment) ? segment : undefined),
    build: (id, fields) => ({ id, ...fields }),
  });
}
