import * as z from 'zod';
import { callerOf, type Identity } from '../../auth/identity.ts';
import { FORM_TYPE, JSON_TYPE } from '../../protocol/content.ts';
import { listOf } from '../../protocol/lists/list.ts';
import { MERGE_PATCH_TYPE } from '../../protocol/merge-patch.ts';
import type { Caller, Incoming } from '../../protocol/message.ts';
import { withMiddleware } from '../../protocol/middleware.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Action, Middleware, Resource, Shape } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import type { Account } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';
import { orderShape } from '../orders/orders.ts';

const shape: Shape = {
  name: 'account',
  fields: { id: 'text', role: 'text', userId: 'number', address: 'text' },
};
const addressSchema = z.strictObject({
  address: z.string().trim().min(1).max(200),
  csrf: z.string().optional(),
});
const stockSchema = z.strictObject({ stock: z.int().min(0).max(1_000_000) });

/** The routes that need credentials: `/me`, each account, and the admin routes. */
export function accounts(shop: Shop, identity: Identity): Resource[] {
  const { accounts: table, orders, products } = shop;
  const callerAccount = (request: Incoming) => table.get(callerOf(request).username)?.value;
  const accountInPath = ({ params }: Incoming) => table.get(params.id)?.value;

  const changeAddress = (
    accepts: string[],
    findAccount: (request: Incoming) => Account | undefined,
  ): Action => ({
    accepts,
    schema: addressSchema,
    run(request, content) {
      const { address } = validate(addressSchema, content);
      const { value } = table.save({ ...(findAccount(request) as Account), address }, request.now);
      return { kind: 'answered', selected: { value, shape } };
    },
  });

  const me: Resource = {
    path: '/me',
    select(request) {
      const { username, role, via, scopes, csrfToken } = callerOf(request);
      return {
        value: {
          username,
          role,
          via,
          ...(scopes && { scope: scopes.join(' ') }),
          ...(csrfToken && { csrfToken }),
        },
      };
    },
  };
  const myOrders: Resource = {
    path: '/me/orders',
    select(request) {
      const ownOrders = orders.all().filter(({ userId }) => userId === callerAccount(request)?.userId);
      return listOf(ownOrders, orderShape(shop), request);
    },
  };
  const myAddress: Resource = {
    path: '/me/address',
    select: (request) => ({ value: { address: callerAccount(request)?.address ?? null } }),
    actions: { POST: changeAddress([JSON_TYPE, FORM_TYPE], callerAccount) },
  };
  const account: Resource = {
    path: '/accounts/:id',
    select(request) {
      const value = accountInPath(request);
      return value && { value, shape };
    },
    actions: { PATCH: changeAddress([MERGE_PATCH_TYPE, JSON_TYPE], accountInPath) },
  };
  const stock: Resource = {
    path: '/admin/stock/:id',
    select({ params }) {
      const product = products.get(params.id)?.value;
      return product && { value: { id: product.id, stock: product.stock } };
    },
    actions: {
      PATCH: {
        accepts: [MERGE_PATCH_TYPE, JSON_TYPE],
        schema: stockSchema,
        run({ params, now }, content) {
          const { id, stock } = products.updateFields(params.id, validate(stockSchema, content), now);
          return { kind: 'updated', selected: { value: { id, stock } } };
        },
      },
    },
  };

  return [
    withMiddleware(identity.guard({ scope: 'profile' }), me),
    withMiddleware(identity.guard({ scope: 'orders:read' }), myOrders),
    withMiddleware(identity.guard(), myAddress),
    withMiddleware(identity.guard({ check: checkOwner }), account),
    withMiddleware(identity.guard({ role: 'admin' }), {
      path: '/admin/accounts',
      select: (request) => listOf(table.all(), shape, request),
    }),
    withMiddleware(identity.guard({ role: 'admin', scope: 'stock:write' }), stock),
    // Each of these lacks one check that the same route outside /flawed makes.
    withMiddleware(
      credentialsFromQuery,
      withMiddleware(identity.guard({ scope: 'profile' }), { ...me, path: '/flawed/me' }),
    ),
    withMiddleware(identity.guard({ skipsCsrfCheck: true }), { ...myAddress, path: '/flawed/me/address' }),
    withMiddleware(identity.guard(), { ...account, path: '/flawed/accounts/:id' }),
  ];
}

function checkOwner({ username, role }: Caller, { params }: Incoming): void {
  if (role !== 'admin' && username !== params.id)
    throw new Problem(403, `You are ${username}, and that account is not yours.`);
}

/** Takes a credential from the URL, where logs will keep it. */
const credentialsFromQuery: Middleware = (request, next) => {
  const key = request.query.get('api_key');
  const token = request.query.get('access_token');
  const headers = { ...(key && { 'x-api-key': key }), ...(token && { authorization: `Bearer ${token}` }) };
  return next({ ...request, headers: { ...request.headers, ...headers } });
};
