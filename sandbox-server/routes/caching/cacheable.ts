import * as z from 'zod';
import type { Clock } from '../../control/clock.ts';
import { cookiesOf } from '../../protocol/cookies.ts';
import { formatHttpDate } from '../../protocol/http-date.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Data, Resource } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';
import { crud } from '../crud.ts';

const HOUR_MS = 3_600_000;
const RATE_INTERVAL_MS = 600_000;
const headerValue = z
  .string()
  .trim()
  .max(200)
  .regex(/^[\w ,="-]*$/, 'must be a header value, such as "private, max-age=60"');
export const policySchema = z.strictObject({
  cacheControl: headerValue.min(1),
  vary: headerValue.nullable().default(null),
});

const BASKETS = new Map([
  ['ada', ['Desk lamp', 'Notebook']],
  ['ben', ['Kettle']],
  ['cleo', ['Headphones', 'Webcam']],
]);

/** Cycles from 1.10 to 1.16. */
function usdRate(elapsedMs: number): number {
  const step = Math.floor(elapsedMs / RATE_INTERVAL_MS) % 7;
  return (110 + step) / 100;
}

/** Resources that caches may reuse. `/policies` holds their Cache-Control, so that a learner can be the one who sets it. */
export function cacheable({ policies, products }: Shop, product: Resource, clock: Clock): Resource[] {
  function withPolicy(name: string, selected: Data): Data {
    const { cacheControl = 'no-cache', vary } = policies.get(name)?.value ?? {};
    return { ...selected, headers: { 'cache-control': cacheControl, ...(vary ? { vary } : {}) } };
  }

  const [policyList, , policy] = crud({
    table: policies,
    shape: { name: 'policy', fields: { id: 'text', cacheControl: 'text', vary: 'text' } },
    schema: policySchema,
    parseId: () => undefined,
    build: (id, fields) => ({ id, ...fields }),
  });

  return [
    policyList,
    policy,
    {
      // The rate moves every ten minutes, so a revalidation can find it either changed or not.
      path: '/rates',
      select: () => withPolicy('rates', { value: { base: 'EUR', USD: usdRate(clock.elapsed) } }),
    },
    {
      path: '/opening-hours',
      select: ({ now }) => ({
        value: { weekdays: '9:00-18:00', saturday: '10:00-16:00' },
        headers: { expires: formatHttpDate(now + HOUR_MS) },
      }),
    },
    {
      path: '/stock/:id',
      select({ params }) {
        const { id, stock } = products.get(params.id)?.value ?? {};
        return id === undefined ? undefined : withPolicy('stock', { value: { id, stock: stock ?? 0 } });
      },
    },
    {
      // The same products under a second path, so that a write to one path does not invalidate the other.
      ...product,
      path: '/catalog/:id',
      select(request) {
        const selected = product.select?.(request);
        return selected && withPolicy('catalog', selected as Data);
      },
      actions: product.actions?.PATCH ? { PATCH: product.actions.PATCH } : {},
    },
    {
      path: '/basket',
      select(request) {
        const user = cookiesOf(request).get('user') ?? '';
        const items = BASKETS.get(user);
        if (!items)
          throw new Problem(
            400,
            `Say whose basket it is with a cookie: user= and one of ${[...BASKETS.keys()].join(', ')}.`,
          );
        return withPolicy('basket', { value: { user, items } });
      },
    },
  ];
}
