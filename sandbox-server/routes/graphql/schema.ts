import { buildSchema, GraphQLError } from 'graphql';
import { LIMITS } from '../../protocol/limits.ts';
import type { Order, User } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';
import { transitionOrder } from '../orders/transitions.ts';

/** Depth alone does not bound the work, since each level can multiply it. */
const MAX_RECORDS = 5000;

export const SCHEMA = buildSchema(`
  type Query {
    product(id: Int!): Product
    products(category: String, limit: Int = 10): [Product!]!
    user(id: Int!): User
    order(id: Int!): Order
  }
  type Mutation { cancelOrder(id: Int!): Order }
  type Product { id: Int!, name: String!, price: Int!, category: String, stock: Int! }
  type User { id: Int!, name: String!, email: String!, city: String, orders: [Order!]! }
  type Order { id: Int!, status: String!, total: Float!, user: User, items: [Item!]! }
  type Item { quantity: Int!, product: Product }
`);

/** The resolvers for one request. */
export function rootResolvers(shop: Shop, now: number) {
  const { products, users, orders } = shop;
  let recordsRead = 0;
  function countTowardLimit<T>(records: T[]): T[] {
    recordsRead += records.length;
    if (recordsRead > MAX_RECORDS) throw new GraphQLError(`A query may read at most ${MAX_RECORDS} records.`);
    return records;
  }
  const resolveUser = (found: User | undefined): object | undefined =>
    found && {
      ...found,
      orders: () =>
        countTowardLimit(orders.all().filter(({ userId }) => userId === found.id)).map(resolveOrder),
    };
  const resolveOrder = (found: Order | undefined): object | undefined =>
    found && {
      ...found,
      user: () => resolveUser(users.get(found.userId)?.value),
      items: () =>
        countTowardLimit(found.items).map(({ quantity, productId }) => ({
          quantity,
          product: products.get(productId)?.value,
        })),
    };
  return {
    product: ({ id }: { id: number }) => products.get(id)?.value,
    products({ category, limit }: { category?: string; limit: number }) {
      const matches = products.all().filter((product) => !category || product.category === category);
      const pageSize = Math.max(0, Math.min(limit, LIMITS.pageSize));
      return countTowardLimit(matches.slice(0, pageSize));
    },
    user: ({ id }: { id: number }) => resolveUser(users.get(id)?.value),
    order: ({ id }: { id: number }) => resolveOrder(orders.get(id)?.value),
    cancelOrder: ({ id }: { id: number }) => resolveOrder(transitionOrder(shop, id, 'cancelled', now)),
  };
}
