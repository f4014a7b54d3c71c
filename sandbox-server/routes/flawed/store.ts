import * as z from 'zod';
import type { Json } from '../../control/messages.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { cookiesOf } from '../../protocol/cookies.ts';
import { jsonResponse, parseRequestBody } from '../../protocol/handler-helpers.ts';
import { type Incoming, serialize } from '../../protocol/message.ts';
import type { Resource } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import type { Shop } from '../../store/shop.ts';
import { findOrder, transitionOrder } from '../orders/transitions.ts';
import { rawResponse } from './raw-response.ts';

const BASE = '/flawed/store';

/** The one fault that each route of the store is built to have. */
export const STORE_FAULTS = {
  [`${BASE}/product`]: 'error-as-200',
  [`${BASE}/cancel`]: 'unsafe-get',
  [`${BASE}/report`]: 'leaked-internals',
  [`${BASE}/profile`]: 'private-data-cached',
  [`${BASE}/stock`]: 'put-not-idempotent',
  [`${BASE}/catalog`]: 'unbounded-list',
  [`${BASE}/offers`]: 'wrong-content-type',
  [`${BASE}/staff`]: 'no-challenge',
  [`${BASE}/createReview`]: 'verb-in-path',
} as const;

const stockSchema = z.strictObject({ stock: z.int().min(0).max(1000) });
const reviewSchema = z.strictObject({ stars: z.int().min(1).max(5) });

/** An API to review. */
export function flawedStore(shop: Shop): Resource[] {
  const { products, users, reviews } = shop;
  const route = (name: string, handlers: Resource['handlers']): Resource => ({
    path: `${BASE}/${name}`,
    handlers,
  });
  const idOf = ({ query }: Incoming) => query.get('id') ?? '1';
  const stockOf = (request: Incoming) => ({ stock: products.get(idOf(request))?.value.stock ?? 0 });
  const index: Json = {
    'GET product?id=1': 'One product',
    'GET catalog': 'The products',
    'GET offers': 'What is on offer',
    'GET cancel?id=2': 'Cancelling an order',
    'GET report?month=7': 'Average sale, for a month from 1 to 12',
    'GET profile': 'Your details, by Cookie: user=ada or ben',
    'GET, PUT stock?id=1': 'A product\'s {"stock": N}',
    'GET staff': 'For staff only',
    'POST createReview': 'Send {"stars": N}',
  };

  return [
    { path: BASE, select: () => ({ value: index }) },
    route('product', {
      GET: (request) =>
        jsonResponse(200, products.get(idOf(request))?.value ?? { success: false, error: 'No such product' }),
    }),
    route('cancel', {
      GET({ query, now }) {
        const order = findOrder(shop, query.get('id'));
        const { status } = transitionOrder(shop, order.id, 'cancelled', now);
        return jsonResponse(200, { status });
      },
    }),
    route('report', {
      GET({ query }) {
        const month = Number(query.get('month') ?? 7);
        if (Number.isInteger(month) && month >= 1 && month <= 12)
          return jsonResponse(200, { month, averageSale: 4000 + month * 25 });
        const stack =
          "TypeError: Cannot read properties of undefined (reading 'total')\n    at average (/srv/sample-store/report.js:17:31)\n";
        return rawResponse(500, 'text/plain; charset=utf-8', Buffer.from(stack));
      },
    }),
    route('profile', {
      GET(request) {
        const username = cookiesOf(request).get('user') ?? '';
        const userId = { ada: 1, ben: 2 }[username];
        const { name = 'Guest', email = null } = users.get(userId)?.value ?? {};
        return jsonResponse(200, { name, email }, { 'cache-control': 'public, max-age=3600' });
      },
    }),
    route('stock', {
      GET: (request) => jsonResponse(200, stockOf(request)),
      PUT(request) {
        const { stock } = validate(stockSchema, parseRequestBody(request, [JSON_TYPE]));
        products.updateFields(idOf(request), { stock: stockOf(request).stock + stock }, request.now);
        return jsonResponse(200, stockOf(request));
      },
    }),
    route('catalog', { GET: () => jsonResponse(200, products.all()) }),
    route('offers', { GET: () => rawResponse(200, 'text/html', serialize({ offers: ['Free delivery'] })) }),
    route('staff', { GET: () => jsonResponse(401, { error: 'Not allowed' }) }),
    route('createReview', {
      POST(request) {
        const fields = validate(reviewSchema, parseRequestBody(request, [JSON_TYPE]));
        const { value } = reviews.save({ id: reviews.nextId, ...fields, text: '' }, request.now);
        return jsonResponse(201, value, { location: `/reviews/${value.id}` });
      },
    }),
  ];
}
