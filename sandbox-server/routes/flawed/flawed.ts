import { JSON_TYPE } from '../../protocol/content.ts';
import { isObject, serialize } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource } from '../../protocol/resource.ts';
import { SAMPLE_CARDS } from '../../store/samples.ts';
import { USER } from '../../store/shapes.ts';
import type { Shop } from '../../store/shop.ts';
import { redirectTarget } from '../redirects/redirects.ts';
import { EMPTY_MONTH, REPORT_FAULT } from '../support/support.ts';
import { rawResponse } from './raw-response.ts';
import { flawedStore } from './store.ts';
import { matchesWhere } from './where.ts';

const UNPUBLISHED_PRODUCT = { id: 0, name: 'Secret prototype', price: 99_900, published: false };

const EXAMPLES = {
  report: '/flawed/reports/2026-08',
  product: '/flawed/store/product?id=999',
  catalog: '/flawed/store/catalog',
  offers: '/flawed/store/offers',
  staff: '/flawed/store/staff',
  review: '/flawed/store/createReview',
};

const STACK_TRACE = `${REPORT_FAULT}
    at averageSale (/srv/sample-shop/reports.js:41:18)
    at salesReport (/srv/sample-shop/reports.js:12:9)
  database: postgres://shop:sample-password@db.shop.test/sales
`;

/** Each of these is wrong on purpose, for a lesson to expose. */
export function flawed(shop: Shop): Resource[] {
  const { users, products, payments } = shop;
  return [
    {
      path: '/flawed',
      select: () => ({ value: { about: 'Everything here is wrong on purpose.', links: EXAMPLES } }),
    },
    ...flawedStore(shop),
    // An open redirect.
    {
      path: '/flawed/go',
      answer: (request) => ({ status: 302, headers: { location: redirectTarget(request) } }),
    },
    {
      // A 500 that leaks a stack trace and a database password.
      path: '/flawed/reports/:month',
      answer: ({ params: { month = '' } }) =>
        EMPTY_MONTH.test(month)
          ? rawResponse(500, 'text/plain; charset=utf-8', Buffer.from(STACK_TRACE))
          : rawResponse(200, JSON_TYPE, serialize({ month })),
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
            const changes = Object.entries(content).filter(
              ([name, value]) =>
                ['name', 'city', 'role'].includes(name) && typeof value === 'string' && value.length <= 200,
            );
            const { value } = users.save({ ...user, ...Object.fromEntries(changes) }, now);
            return { kind: 'updated', selected: { value, shape: USER } };
          },
        },
      },
    },
    {
      // SQL injection: input is concatenated into the query.
      path: '/flawed/search',
      answer({ query }) {
        const clause = `name = '${query.get('name') ?? ''}' AND published = true`;
        const sql = `SELECT * FROM products WHERE ${clause}`;
        const published = products
          .all()
          .slice(0, 15)
          .map(({ id, name, price }) => ({ id, name, price, published: true }));
        const rows = [UNPUBLISHED_PRODUCT, ...published];
        try {
          return rawResponse(
            200,
            JSON_TYPE,
            serialize({ sql, data: rows.filter((row) => matchesWhere(clause, row)) }),
          );
        } catch (error) {
          return rawResponse(400, JSON_TYPE, serialize({ sql, error: (error as Error).message }));
        }
      },
    },
    {
      // Sensitive data exposure: the card number is not masked.
      path: '/flawed/payments/:id',
      select({ params }) {
        const payment = payments.get(params.id)?.value;
        const card = SAMPLE_CARDS[Number(params.id) - 1];
        return payment && { value: { ...payment, card: card ?? payment.card } };
      },
    },
  ];
}
