import * as z from 'zod';
import { FORM_TYPE } from '../../protocol/content.ts';
import { listOf } from '../../protocol/lists/list.ts';
import { MULTIPART_TYPE } from '../../protocol/multipart.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import type { Shop } from '../../store/shop.ts';

export const messageSchema = z.strictObject({
  name: z.string().trim().min(1).max(200),
  text: z.string().min(1).max(2000),
});
const shape: Shape = {
  name: 'message',
  fields: { id: 'number', name: 'text', text: 'text' },
  searched: ['name', 'text'],
};

/** A contact form, as a browser would post it. The 303 keeps a reload from posting it again. */
export function messages({ messages: table }: Shop): Resource[] {
  return [
    {
      path: '/contact',
      actions: {
        POST: {
          accepts: [FORM_TYPE, MULTIPART_TYPE],
          schema: messageSchema,
          run({ now }, content) {
            const { value } = table.save({ id: table.nextId, ...validate(messageSchema, content) }, now);
            return { kind: 'see-other', location: `/messages/${value.id}` };
          },
        },
      },
    },
    { path: '/messages', select: (request) => listOf(table.all(), shape, request) },
    {
      path: '/messages/:id',
      select: ({ params }) => table.select(params.id, shape),
    },
  ];
}
