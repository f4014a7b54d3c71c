import { Identity } from './auth/identity.ts';
import { Clock } from './control/clock.ts';
import { Director, type Journal } from './control/director.ts';
import type { Listening, StagedRequest } from './control/messages.ts';
import { recordForwarding } from './gateway/forwarding.ts';
import { Gateway } from './gateway/gateway.ts';
import { relay, type Visit } from './gateway/relay.ts';
import { Routing, type Send } from './gateway/routing.ts';
import { visitOf } from './gateway/staged-request.ts';
import { IdempotencyKeys } from './protocol/idempotency.ts';
import { RequestLog } from './protocol/request-log.ts';
import type { Resource } from './protocol/resource.ts';
import { cluster } from './routes/cluster/cluster.ts';
import { Events } from './routes/events/events.ts';
import { allResources } from './routes/index.ts';
import { Dispatcher } from './routes/webhooks/dispatcher.ts';
import { Delivery } from './server/delivery.ts';
import { gatewayServer } from './server/gateway-listener.ts';
import { Listeners } from './server/listeners.ts';
import { createOrigin } from './server/origin.ts';
import { Peers } from './server/peers.ts';
import { certificate } from './server/tls/certificate.ts';
import { frontServer } from './server/tls/front.ts';
import { overheard } from './server/tls/overheard.ts';
import { httpsPolicy } from './server/tls/policy.ts';
import { Wiretap } from './server/tls/wiretap.ts';
import { setting } from './store/settings.ts';
import { Shop } from './store/shop.ts';

const WEBHOOK_PATIENCE_MS = 3000;

export interface Sandbox extends Listening {
  director: Director;
  close(): void;
}

/**
 * Starts the shop on `port`, then its gateway and shop.test on the next two, or on free ports if those are
 * taken. With an `upstream`, the gateway alone listens, on `port`, in front of that. `webhook` is where
 * webhooks may go, besides the inbox.
 */
export async function startSandbox(
  journal: Journal,
  port: number,
  { upstream, webhook }: { upstream?: URL | undefined; webhook?: URL | undefined } = {},
): Promise<Sandbox> {
  const [shop, clock, peers, listeners] = [new Shop(), new Clock(), new Peers(), new Listeners()];
  const keys = shop.keeping(new IdempotencyKeys());
  const log = shop.keeping(new RequestLog());
  const tap = shop.keeping(new Wiretap());
  const identity = shop.keeping(new Identity(shop));
  const events = shop.keeping(new Events(shop.events));
  const dispatcher = shop.keeping(
    new Dispatcher(shop, clock, (request) =>
      webhook && request.path === webhook.href
        ? relay(
            { ...visitOf(request), target: webhook.pathname + webhook.search },
            new URL(webhook.origin),
            () => {},
            WEBHOOK_PATIENCE_MS,
          )
        : perform(request),
    ),
  );
  const routing = shop.keeping(new Routing(clock, () => setting(shop.settings, 'balancer')));
  const gateway = new Gateway(forwarder('gateway'), clock);
  shop.keeping({ reset: () => gateway.cache.clear() });

  const settle = () => {
    events.flush();
    return dispatcher.catchUp();
  };
  const takeWebhooks = () => dispatcher.takeSent();
  const certificatePem = async () => (await certificate()).cert;
  const director = new Director({ shop, certificatePem, clock, journal, perform, settle, takeWebhooks });
  const delivery = new Delivery(clock, log, (exchange) => director.witness(exchange));

  function sender(insider: 'stage' | 'gateway'): Send {
    return async (visit, instance, patienceMs) => {
      const to =
        upstream ?? new URL(`http://127.0.0.1:${instance === 'a' ? first.port : await secondPort()}`);
      const relayed = relay(
        visit,
        to,
        (socket) => peers.note(socket, { door: 'origin', insider }),
        patienceMs,
      );
      return recordForwarding(visit, instance, relayed);
    };
  }

  function forwarder(insider: 'stage' | 'gateway') {
    return (visit: Visit) =>
      upstream ? sender(insider)(visit, 'a') : routing.forward(visit, sender(insider));
  }

  async function perform(request: StagedRequest) {
    const visit = visitOf(request);
    const ways = {
      origin: () => sender('stage')(visit, 'a'),
      gateway: () => new Gateway(forwarder('stage'), clock, gateway.cache).handle(visit),
      insecure: () =>
        overheard(visit, frontPort, (socket) => peers.note(socket, { door: 'insecure', insider: 'stage' })),
    };
    const { status, body } = await ways[request.via ?? 'origin']();
    return { status, body: body.toString() };
  }

  async function startOrigin(resources: Resource[], wanted: number) {
    const app = createOrigin({
      resources,
      transaction: shop.transaction,
      keys,
      clock,
      delivery,
      anticipate: (cue) => director.anticipate(cue),
      peers,
      transport: (door) => httpsPolicy(door, () => setting(shop.settings, 'https')),
    });
    await app.ready();
    return { server: app.server, port: await listeners.add(app.server, wanted) };
  }

  let second: ReturnType<typeof startOrigin> | undefined;
  async function secondPort(): Promise<number> {
    second ??= startOrigin(cluster('b', shop, identity), 0);
    return (await second).port;
  }

  const { close } = listeners;
  if (upstream) {
    const gatewayPort = await listeners.add(gatewayServer(gateway, delivery), port);
    return { director, close, port: gatewayPort, gatewayPort, routes: [] };
  }
  const resources = allResources({ shop, log, clock, tap, identity, events, webhook });
  const first = await startOrigin(resources, port);
  const beside = (offset: number) => (first.port === port && port + offset <= 65_535 ? port + offset : 0);
  const gatewayPort = await listeners.add(gatewayServer(gateway, delivery), beside(1));
  const front = frontServer(first.server, tap, (inner, outer, door) =>
    peers.note(inner, { ...peers.of(outer), door }),
  );
  const frontPort = await listeners.add(front, beside(2));
  const routes = resources.filter(({ unlisted }) => !unlisted).map(({ path }) => path);
  return { director, close, port: first.port, gatewayPort, frontPort, routes };
}
