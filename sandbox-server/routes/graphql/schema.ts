import { buildSchema, GraphQLError } from 'graphql';
import { LIMITS } from '../../protocol/limits.ts';
import type { Order, User } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';
import { moveOrder } from '../orders/transitions.ts';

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
export function rootOf(shop: Shop, now: number) {
  const { products, users, orders } = shop;
  let count = 0;
  function counted<T>(records: T[]): T[] {
    count += records.length;
    if (count > MAX_RECORDS) throw new GraphQLError(`A query may read at most ${MAX_RECORDS} records.`);
    return records;
  }
  const user = (found: User | undefined): object | undefined =>
    found && {
      ...found,
      orders: () => counted(orders.all().filter(({ userId }) => userId === found.id)).map(order),
    };
  const order = (found: Order | undefined): object | undefined =>
    found && {
      ...found,
      user: () => user(users.get(found.userId)?.value),
      items: () =>
        counted(found.items).map(({ quantity, productId }) => ({
          quantity,
          product: products.get(productId)?.value,
        })),
    };
  return {
    product: ({ id }: { id: number }) => products.get(id)?.value,
    products: ({ category, limit }: { category?: string; limit: number }) =>
      counted(
        products
          .all()
          .filter((each) => !category || each.category === category)
          .slice(0, Math.max(0, Math.min(limit, LIMITS.pageSize))),
      ),
    user: ({ id }: { id: number }) => user(users.get(id)?.value),
    order: ({ id }: { id: number }) => order(orders.get(id)?.value),
    cancelOrder: ({ id }: { id: number }) => order(moveOrder(shop, id, 'cancelled', now)),
  };
}
