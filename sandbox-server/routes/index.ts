import type { Identity } from '../auth/identity.ts';
import { Grants } from '../auth/oauth-grants.ts';
import { Signatures } from '../auth/signatures.ts';
import type { Clock } from '../control/clock.ts';
import { batch } from '../protocol/batch.ts';
import { cors } from '../protocol/cors.ts';
import { withMiddleware } from '../protocol/middleware.ts';
import type { RequestLog } from '../protocol/request-log.ts';
import type { Resource } from '../protocol/resource.ts';
import type { Wiretap } from '../server/tls/wiretap.ts';
import { setting } from '../store/settings.ts';
import type { Shop } from '../store/shop.ts';
import { Trash } from '../store/trash.ts';
import { accounts } from './accounts/accounts.ts';
import { apiKeys } from './accounts/api-keys.ts';
import { logins } from './accounts/logins.ts';
import { cacheable } from './caching/cacheable.ts';
import { cluster, postageScript } from './cluster/cluster.ts';
import { openApi } from './docs/docs.ts';
import { echoRoutes } from './echo/echo.ts';
import type { EventStreams } from './events/events.ts';
import { files } from './files/files.ts';
import { findings } from './flawed/findings.ts';
import { flawed } from './flawed/flawed.ts';
import { giftCards } from './gift-cards/gift-cards.ts';
import { graphql } from './graphql/graphql.ts';
import { jsonRpc } from './json-rpc/json-rpc.ts';
import { levels } from './levels/levels.ts';
import { messages } from './messages/messages.ts';
import { authorize } from './oauth/authorize.ts';
import { discovery } from './oauth/discovery.ts';
import { tokenEndpoints } from './oauth/token.ts';
import { offers } from './offers/offers.ts';
import { operations } from './operations/operations.ts';
import { orders } from './orders/orders.ts';
import { orderTransitions } from './orders/transitions.ts';
import { pages } from './pages/pages.ts';
import { payments } from './payments/payments.ts';
import { products } from './products/products.ts';
import { rateLimitedRoutes } from './rate-limits/rate-limits.ts';
import { redirects } from './redirects/redirects.ts';
import { reviews, reviewsPage } from './reviews/reviews.ts';
import { settings } from './settings/settings.ts';
import { shipments } from './shipments/shipments.ts';
import { support } from './support/support.ts';
import { transfers } from './transfers/transfers.ts';
import { trashRoutes } from './trash/trash.ts';
import { users } from './users/users.ts';
import { versions } from './versions/versions.ts';
import { webhooks } from './webhooks/webhooks.ts';
import { wiretap } from './wiretap/wiretap.ts';
import { wishLists } from './wish-lists/wish-lists.ts';

/** The routes that `/settings/cors` governs. No other sends a CORS header. */
const CORS_PATHS = /^\/(reviews|me|login|logout)(\/|$)/;

interface RouteDependencies {
  shop: Shop;
  log: RequestLog;
  clock: Clock;
  tap: Wiretap;
  identity: Identity;
  events: EventStreams;
  webhook: URL | undefined;
}

/** The body of `GET /`, which links to each top-level path. */
function rootIndex(resources: Resource[]) {
  const topLevelPaths = resources
    .filter(({ unlisted }) => !unlisted)
    .map(({ path }) => path)
    .filter((path) => /^\/[\w-]+$/.test(path));
  const paths = [...topLevelPaths, '/batch', '/openapi.json', '/docs'];
  return {
    name: 'restdojo sample shop',
    links: Object.fromEntries(paths.map((path) => [path.slice(1), path])),
  };
}

export function allResources({
  shop,
  log,
  clock,
  tap,
  identity,
  events,
  webhook,
}: RouteDependencies): Resource[] {
  const trash = new Trash(shop);
  const grants = shop.registerResettable(new Grants(identity.tokens));
  const signatures = shop.registerResettable(new Signatures((id) => shop.signingKeys.get(id)?.value));
  const productRoutes = products(shop, trash);
  const [, , productItem] = productRoutes;
  const applyCors = cors(() => setting(shop.settings, 'cors'));
  const linked = [
    ...productRoutes,
    ...users(shop, trash),
    ...orders(shop, trash),
    ...orderTransitions(shop),
    ...offers,
    ...pages(shop, trash),
    ...payments(shop),
    ...files(shop),
    ...messages(shop),
    ...trashRoutes(shop, trash),
    ...cacheable(shop, productItem, clock),
    ...echoRoutes,
    ...support(log),
    ...reviews(shop, trash),
    reviewsPage,
    ...settings(shop.settings),
    ...accounts(shop, identity),
    ...apiKeys(shop, identity),
    ...logins(shop, identity),
    discovery,
    authorize(identity.passwords, grants),
    ...tokenEndpoints(identity.tokens, grants),
    ...transfers(shop, identity, signatures),
    ...rateLimitedRoutes(shop, clock),
    ...shipments(shop),
    ...operations(shop, clock),
    ...webhooks(shop, webhook),
    ...events.resources,
    ...wishLists(shop, trash),
    ...cluster('a', shop, identity),
    postageScript,
    ...levels(shop),
    ...versions(shop, clock),
    ...giftCards(shop),
    jsonRpc(shop),
    graphql(shop),
    ...findings(shop),
    ...wiretap(tap),
  ].map((resource) => (CORS_PATHS.test(resource.path) ? withMiddleware(applyCors, resource) : resource));
  const index = rootIndex(linked);
  const resources = [
    { path: '/', select: () => ({ value: index }) },
    ...linked,
    ...redirects,
    ...flawed(shop),
  ];
  const described = [...resources, batch(resources, shop.transaction)];
  return [...described, ...openApi(described)];
}
