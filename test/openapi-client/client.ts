import createClient from 'openapi-fetch';
import type { components, paths } from './shop.js';

type Schemas = components['schemas'];
type Shop = ReturnType<typeof createClient<paths>>;

/** Two writers hold the same ETag, so the second is refused. */
async function conditionalWrite(shop: Shop) {
  const path = { id: 1 };
  const read = await shop.GET('/products/{id}', { params: { path } });
  const header = { 'If-Match': read.response.headers.get('etag') ?? '' };
  const price = (read.data?.price ?? 0) + 1;

  const first = await shop.PATCH('/products/{id}', { params: { path, header }, body: { price } });
  if (first.error) throw new Error(first.error.detail);
  const saved: Schemas['Product'] = first.data;

  const second = await shop.PUT('/products/{id}', {
    params: { path: { id: saved.id }, header },
    body: { ...saved, price: saved.price + 1 },
  });
  return { price: saved.price, refused: second.error?.status };
}

/** The retry gets the first response, and charges nothing. */
async function idempotentPayment(shop: Shop) {
  const pay = () =>
    shop.POST('/payments', {
      params: { header: { 'Idempotency-Key': 'order-2' } },
      body: { amount: 1798, currency: 'EUR' },
    });
  const first = await pay();
  const retry = await pay();
  if (!first.data || !retry.data) throw new Error('The payment was refused.');
  const ids: number[] = [first.data.id, retry.data.id];
  return { ids, replayed: retry.response.headers.get('idempotent-replayed') };
}

async function expandedOrder(shop: Shop) {
  const { data } = await shop.GET('/orders/{id}', {
    params: { path: { id: 1 }, query: { expand: ['user', 'items.product'] } },
  });
  return [data?.user?.name, data?.items?.[0]?.product?.name];
}

export async function useShop(baseUrl: string) {
  const shop = createClient<paths>({ baseUrl });
  return {
    write: await conditionalWrite(shop),
    payment: await idempotentPayment(shop),
    order: await expandedOrder(shop),
  };
}

/** Never called. The compiler has to refuse each of these. */
export function mistakes(shop: Shop) {
  // @ts-expect-error: a product's id is a number
  shop.GET('/products/{id}', { params: { path: { id: '1' } } });
  // @ts-expect-error: a payment needs a currency
  shop.POST('/payments', { body: { amount: 1 } });
  shop.POST('/payments', {
    // @ts-expect-error: the header is misspelt
    params: { header: { 'Idempotent-Key': 'a' } },
    body: { amount: 1, currency: 'EUR' },
  });
  // @ts-expect-error: an order has no such relation
  shop.GET('/orders', { params: { query: { expand: ['payment'] } } });
}
