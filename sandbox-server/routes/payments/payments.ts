import * as z from 'zod';
import { Problem } from '../../protocol/problem.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import { invalidFields } from '../../protocol/validation.ts';
import type { Payment } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';
import { crud } from '../crud.ts';

export const paymentSchema = z.strictObject({
  amount: z.int().min(1).max(100_000_000),
  currency: z
    .string()
    .regex(/^[A-Za-z]{3}$/, 'must be three letters, such as EUR')
    .toUpperCase(),
  reference: z.string().max(100).nullable().default(null),
  card: z
    .string()
    .regex(/^(\d{12,19}|\*{4} \d{4})$/, 'must be 12 to 19 digits')
    .nullable()
    .default(null),
  status: z.enum(['charged', 'refunded']).default('charged'),
});

const IMMUTABLE_FIELDS = ['amount', 'currency', 'reference', 'card'] as const;

const PAYMENT: Shape = {
  name: 'payment',
  fields: {
    id: 'number',
    amount: 'number',
    currency: 'text',
    reference: 'text',
    card: 'other',
    status: 'text',
  },
  searched: ['reference'],
};

/** A charge takes time, so that a retry can arrive while the first request is in progress. */
const CHARGE_LATENCY_MS = 80;

export function payments({ payments: table }: Shop): Resource[] {
  function build(id: number, fields: z.infer<typeof paymentSchema>, current: Payment | undefined): Payment {
    // Only the masked number is ever stored, so no view of a payment can leak the rest.
    const payment = { id, ...fields, card: fields.card && `**** ${fields.card.slice(-4)}` };
    if (!current && payment.status !== 'charged')
      throw invalidFields([{ path: ['status'], detail: 'must be charged on a new payment' }]);
    const isAltered = current && IMMUTABLE_FIELDS.some((name) => current[name] !== payment[name]);
    const undoesRefund = current?.status === 'refunded' && payment.status === 'charged';
    if (isAltered || undoesRefund) {
      throw new Problem(
        'forbidden-transition',
        `Payment ${id} has been made. All that can change is its status, from charged to refunded.`,
        {
          members: { current: current.status, allowed: current.status === 'charged' ? ['refunded'] : [] },
        },
      );
    }
    return payment;
  }

  const headers = { 'cache-control': 'no-store' };
  const [list, search, item] = crud({
    table,
    shape: PAYMENT,
    schema: paymentSchema,
    parseId: () => undefined,
    newId: () => table.nextId,
    build,
    headers,
  });
  const { PUT: _replace, ...actions } = item.actions ?? {};
  return [{ ...list, latencyMs: CHARGE_LATENCY_MS }, search, { ...item, actions }];
}
