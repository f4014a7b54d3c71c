import * as z from 'zod';
import { randomId } from '../../auth/passwords.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { notFound, Problem } from '../../protocol/problem.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import { invalidFields, validate } from '../../protocol/validation.ts';
import type { Shop } from '../../store/shop.ts';

export const cardSchema = z.strictObject({
  valueCents: z.int().min(500).max(20_000).multipleOf(500),
  design: z.enum(['plain', 'birthday', 'thanks']),
  message: z.string().max(80).optional(),
});
const redemptionSchema = z.strictObject({ cents: z.int().min(1), orderId: z.int().min(1) });
const shape: Shape = {
  name: 'gift-card',
  fields: { id: 'text', valueCents: 'number', design: 'text', message: 'text', balanceCents: 'number' },
};

/** Nothing links to these, and no lesson shows them: they are to be found in the OpenAPI document. */
export function giftCards({ giftCards: table, orders }: Shop): Resource[] {
  const routes: Resource[] = [
    {
      path: table.path,
      actions: {
        POST: {
          accepts: [JSON_TYPE],
          schema: cardSchema,
          run({ now }, content) {
            const { message = '', ...fields } = validate(cardSchema, content);
            const { value } = table.save(
              { id: `gc_${randomId(4)}`, ...fields, message, balanceCents: fields.valueCents },
              now,
            );
            return { kind: 'created', location: `${table.path}/${value.id}`, selected: { value, shape } };
          },
        },
      },
    },
    { path: `${table.path}/:id`, select: ({ params }) => table.select(params.id, shape) },
    {
      path: `${table.path}/:id/redemptions`,
      actions: {
        POST: {
          accepts: [JSON_TYPE],
          schema: redemptionSchema,
          run({ params, path, now }, content) {
            const card = table.get(params.id)?.value;
            if (!card) throw notFound(path);
            const { cents, orderId } = validate(redemptionSchema, content);
            if (!orders.get(orderId))
              throw invalidFields([{ path: ['orderId'], detail: 'is not the id of an order' }]);
            if (cents > card.balanceCents)
              throw new Problem(409, `The card has ${card.balanceCents} cents left.`);
            const value = table.updateFields(card.id, { balanceCents: card.balanceCents - cents }, now);
            return { kind: 'answered', selected: { value, shape } };
          },
        },
      },
    },
  ];
  return routes.map((route) => ({ ...route, unlisted: true }));
}
