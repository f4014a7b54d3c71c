import { Identity } from './auth/identity.ts';
import { Clock } from './control/clock.ts';
import { type Journal, SandboxController } from './control/controller.ts';
import type { Listening, StagedRequest } from './control/messages.ts';
import { SharedCache } from './gateway/cache.ts';
import { recordForwarding } from './gateway/forwarding.ts';
import { Gateway } from './gateway/gateway.ts';
import { type ProxyRequest, relay } from './gateway/relay.ts';
import { type Instance, Routing, type Send } from './gateway/routing.ts';
import { proxyRequestOf } from './gateway/staged-request.ts';
import { IdempotencyKeys } from './protocol/idempotency.ts';
import { RequestLog } from './protocol/request-log.ts';
import type { Resource } from './protocol/resource.ts';
import { cluster } from './routes/cluster/cluster.ts';
import { EventStreams } from './routes/events/events.ts';
import { allResources } from './routes/index.ts';
import { Dispatcher } from './routes/webhooks/dispatcher.ts';
import { gatewayServer } from './server/gateway-listener.ts';
import { Listeners } from './server/listeners.ts';
import { createOrigin } from './server/origin.ts';
import { Peers } from './server/peers.ts';
import { ResponseWriter } from './server/response-writer.ts';
import { certificate } from './server/tls/certificate.ts';
import { frontServer } from './server/tls/front.ts';
import { sendInPlainText } from './server/tls/plain-text.ts';
import { httpsPolicy } from './server/tls/policy.ts';
import { Wiretap } from './server/tls/wiretap.ts';
import { setting } from './store/settings.ts';
import { Shop } from './store/shop.ts';

const WEBHOOK_TIMEOUT_MS = 3000;
const MAX_PORT = 65_535;
/** Port 0 asks the system for a free one. */
const ANY_PORT = 0;

export interface RunningSandbox extends Listening {
  controller: SandboxController;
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
): Promise<RunningSandbox> {
  const shop = new Shop();
  const clock = new Clock();
  const peers = new Peers();
  const listeners = new Listeners();
  const idempotencyKeys = shop.registerResettable(new IdempotencyKeys());
  const log = shop.registerResettable(new RequestLog());
  const tap = shop.registerResettable(new Wiretap());
  const identity = shop.registerResettable(new Identity(shop));
  const events = shop.registerResettable(new EventStreams(shop.events));
  const dispatcher = shop.registerResettable(
    new Dispatcher(shop, clock, { inbox: sendStagedRequest, external: sendExternalWebhook }),
  );
  const routing = shop.registerResettable(new Routing(clock, () => setting(shop.settings, 'balancer')));
  const gateway = new Gateway(forwarder('gateway'), clock, new SharedCache(upstream ? Date : clock));
  shop.registerResettable({ reset: () => gateway.cache.clear() });

  const runDueWork = () => {
    events.flush();
    return dispatcher.catchUp();
  };
  const takeWebhooks = () => dispatcher.takeSent();
  const certificatePem = async () => (await certificate()).cert;
  const controller = new SandboxController({
    shop,
    certificatePem,
    clock,
    journal,
    sendStagedRequest,
    runDueWork,
    drainWebhooks: () => dispatcher.drain(),
    takeWebhooks,
  });
  const responseWriter = new ResponseWriter(clock, log, (exchange) => controller.recordExchange(exchange));

  function sender(internalSender: 'stage' | 'gateway'): Send {
    return async (proxyRequest, instance, timeoutMs) => {
      const serverUrl = upstream ?? (await instanceUrl(instance));
      const relayed = relay(
        proxyRequest,
        serverUrl,
        (socket) => peers.register(socket, { listener: 'origin', internalSender }),
        timeoutMs,
      );
      return recordForwarding(proxyRequest, instance, relayed);
    };
  }

  function forwarder(internalSender: 'stage' | 'gateway') {
    return (proxyRequest: ProxyRequest) =>
      upstream
        ? sender(internalSender)(proxyRequest, 'a')
        : routing.forward(proxyRequest, sender(internalSender));
  }

  async function sendStagedRequest(request: StagedRequest) {
    const proxyRequest = proxyRequestOf(request);
    const sendVia = {
      origin: () => sender('stage')(proxyRequest, 'a'),
      gateway: () => new Gateway(forwarder('stage'), clock, gateway.cache).handle(proxyRequest),
      insecure: () =>
        sendInPlainText(proxyRequest, frontPort, (socket) =>
          peers.register(socket, { listener: 'insecure', internalSender: 'stage' }),
        ),
    };
    const { status, body } = await sendVia[request.via ?? 'origin']();
    return { status, body: body.toString() };
  }

  /** It goes to the URL that was named on the command line, whatever the request's path. */
  async function sendExternalWebhook(request: StagedRequest) {
    if (!webhook) throw new Error('No URL was named for webhooks.');
    const proxyRequest = { ...proxyRequestOf(request), target: webhook.pathname + webhook.search };
    const { status, rest } = await relay(proxyRequest, new URL(webhook.origin), () => {}, WEBHOOK_TIMEOUT_MS);
    rest?.destroy();
    return { status };
  }

  async function startOrigin(resources: Resource[], preferredPort: number) {
    const app = createOrigin({
      resources,
      transaction: shop.transaction,
      idempotencyKeys,
      clock,
      responseWriter,
      playEventBefore: (request) => controller.playEventBefore(request),
      peers,
      httpsPolicyFor: (listener) => httpsPolicy(listener, () => setting(shop.settings, 'https')),
    });
    await app.ready();
    return { server: app.server, port: await listeners.add(app.server, preferredPort) };
  }

  let instanceB: ReturnType<typeof startOrigin> | undefined;

  /** Instance b starts on first use, because only `/cluster/` needs it. */
  async function instanceUrl(instance: Instance): Promise<URL> {
    if (instance === 'a') return new URL(`http://127.0.0.1:${instanceA.port}`);
    instanceB ??= startOrigin(cluster('b', shop, identity), ANY_PORT);
    return new URL(`http://127.0.0.1:${(await instanceB).port}`);
  }

  function close(): void {
    dispatcher.close();
    listeners.close();
  }

  if (upstream) {
    const gatewayPort = await listeners.add(gatewayServer(gateway, responseWriter), port);
    return { controller, close, port: gatewayPort, gatewayPort, routes: [] };
  }
  const resources = allResources({ shop, log, clock, tap, identity, events, webhook });
  const instanceA = await startOrigin(resources, port);
  const adjacentPort = (offset: number) => {
    const canBeAdjacent = instanceA.port === port && port + offset <= MAX_PORT;
    return canBeAdjacent ? port + offset : ANY_PORT;
  };
  const gatewayPort = await listeners.add(gatewayServer(gateway, responseWriter), adjacentPort(1));
  const front = frontServer(instanceA.server, tap, (inner, outer, listener) =>
    peers.register(inner, { ...peers.of(outer), listener }),
  );
  const frontPort = await listeners.add(front, adjacentPort(2));
  const routes = resources.filter(({ unlisted }) => !unlisted).map(({ path }) => path);
  return { controller, close, port: instanceA.port, gatewayPort, frontPort, routes };
}
