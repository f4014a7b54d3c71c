import { JSON_TYPE } from '../../protocol/content.ts';
import { isObject, type Outgoing, serialize } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource } from '../../protocol/resource.ts';
import { SAMPLE_CARDS } from '../../store/samples.ts';
import { USER } from '../../store/shapes.ts';
import type { Shop } from '../../store/shop.ts';
import { destination } from '../redirects/redirects.ts';
import { EMPTY_MONTH, REPORT_FAULT } from '../support/support.ts';
import { store } from './store.ts';
import { where } from './where.ts';

const UNRELEASED = { id: 0, name: 'Secret prototype', price: 99_900, published: false };

const EXAMPLES = {
  report: '/flawed/reports/2026-08',
  product: '/flawed/store/product?id=999',
  catalog: '/flawed/store/catalog',
  offers: '/flawed/store/offers',
  staff: '/flawed/store/staff',
  review: '/flawed/store/createReview',
};

const STACK = `${REPORT_FAULT}
    at averageSale (/srv/sample-shop/reports.js:41:18)
    at salesReport (/srv/sample-shop/reports.js:12:9)
  database: postgres://shop:sample-password@db.shop.test/sales
`;

function plainly(status: number, type: string, body: Buffer): Outgoing {
  return {
    status,
    headers: { 'content-type': type, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' },
    body,
  };
}

/** Each of these is wrong on purpose, for a lesson to expose. */
export function flawed(shop: Shop): Resource[] {
  const { users, products, payments } = shop;
  return [
    {
      path: '/flawed',
      select: () => ({ value: { about: 'Everything here is wrong on purpose.', links: EXAMPLES } }),
    },
    ...store(shop),
    // An open redirect.
    {
      path: '/flawed/go',
      answer: (request) => ({ status: 302, headers: { location: destination(request) } }),
    },
    {
      // A 500 that tells everything.
      path: '/flawed/reports/:month',
      answer: ({ params: { month = '' } }) =>
        EMPTY_MONTH.test(month)
          ? plainly(500, 'text/plain; charset=utf-8', Buffer.from(STACK))
          : plainly(200, JSON_TYPE, serialize({ month })),
    },
    {
      // Mass assignment: whatever field the record has, the client can set.
      path: '/flawed/users/:id',
      select({ params }) {
        const stored = users.get(params.id);
        return stored && { value: stored.value, shape: USER };
      },
      actions: {
        PATCH: {
          accepts: [JSON_TYPE],
          run({ params, now }, content) {
            const user = users.get(params.id)?.value;
            if (!user || !isObject(content)) throw new Problem(422, 'The body must be an object.');
            const texts = Object.entries(content).filter(
              ([name, value]) =>
                ['name', 'city', 'role'].includes(name) && typeof value === 'string' && value.length <= 200,
            );
            return {
              kind: 'updated',
              selected: {
                value: users.save({ ...user, ...Object.fromEntries(texts) }, now).value,
                shape: USER,
              },
            };
          },
        },
      },
    },
    {
      // Input pasted into a query.
      path: '/flawed/search',
      answer({ query }) {
        const clause = `name = '${query.get('name') ?? ''}' AND published = true`;
        const sql = `SELECT * FROM products WHERE ${clause}`;
        const rows = [
          UNRELEASED,
          ...products
            .all()
            .slice(0, 15)
            .map(({ id, name, price }) => ({ id, name, price, published: true })),
        ];
        try {
          return plainly(200, JSON_TYPE, serialize({ sql, data: rows.filter((row) => where(clause, row)) }));
        } catch (error) {
          return plainly(400, JSON_TYPE, serialize({ sql, error: (error as Error).message }));
        }
      },
    },
    {
      // Card numbers in full.
      path: '/flawed/payments/:id',
      select({ params }) {
        const [payment, card] = [payments.get(params.id)?.value, SAMPLE_CARDS[Number(params.id) - 1]];
        return payment && { value: { ...payment, card: card ?? payment.card } };
      },
    },
  ];
}
