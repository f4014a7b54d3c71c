import { createHmac } from 'node:crypto';
import type { Clock } from '../../control/clock.ts';
import type { OtherRequest, StagedRequest } from '../../control/messages.ts';
import type { ShopEvent, Webhook, WebhookDelivery } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';

/** The wait before each further try. */
const BACKOFF_MS = [600_000, 3_600_000, 6 * 3_600_000];

/** Sends each event to the webhooks that want it, and again until one answers 2xx. */
export class Dispatcher {
  #dispatched = 0;
  #working = Promise.resolve();
  #sent: OtherRequest[] = [];

  constructor(
    private readonly shop: Shop,
    private readonly clock: Clock,
    private readonly send: (request: StagedRequest) => Promise<{ status: number }>,
  ) {}

  reset(): void {
    this.#dispatched = 0;
  }

  /** What has been sent since this was last called, for the journal. */
  takeSent(): OtherRequest[] | undefined {
    return this.#sent.length === 0 ? undefined : this.#sent.splice(0);
  }

  /** Does whatever is due by the sandbox's clock. Undefined if no webhook could be waiting for anything. */
  catchUp(): Promise<void> | undefined {
    const { events, webhooks, deliveries } = this.shop;
    const after = this.#dispatched;
    this.#dispatched = events.nextId - 1;
    if (webhooks.all().length === 0) return undefined;

    const now = this.clock.now();
    for (const event of events.all().filter(({ id }) => id > after)) {
      for (const { id: webhookId } of webhooks.all().filter((hook) => hook.events.includes(event.type)))
        deliveries.append(
          { id: deliveries.nextId, webhookId, event, status: 'pending', answers: [], dueAt: now },
          now,
        );
    }
    this.#working = this.#working.then(async () => {
      for (const { id } of deliveries.all()) await this.#attempt(id);
    });
    return this.#working;
  }

  async #attempt(id: number): Promise<void> {
    const { deliveries, webhooks } = this.shop;
    const delivery = deliveries.get(id)?.value;
    const webhook = webhooks.get(delivery?.webhookId)?.value;
    if (!webhook || delivery?.status !== 'pending' || delivery.dueAt > this.clock.now()) return;

    const request = message(webhook, delivery.event, delivery.dueAt);
    const { status } = await this.send(request).catch(() => ({ status: 0 }));
    // A reset may have come in between.
    if (deliveries.get(id)?.value !== delivery) return;
    this.#sent.push({ method: request.method, target: request.path, status });
    const wait = BACKOFF_MS[delivery.answers.length];
    const outcome: WebhookDelivery['status'] =
      status >= 200 && status < 300 ? 'delivered' : wait ? 'pending' : 'abandoned';
    deliveries.save(
      {
        ...delivery,
        status: outcome,
        answers: [...delivery.answers, status],
        dueAt: delivery.dueAt + (wait ?? 0),
      },
      this.clock.now(),
    );
    await this.#attempt(id);
  }
}

/** A retry has the same id, and a new time and signature. */
function message({ url, secret }: Webhook, { id, type, orderId }: ShopEvent, at: number): StagedRequest {
  const [eventId, timestamp, json] = [`evt_${id}`, String(Math.floor(at / 1000)), { type, orderId }];
  const signature = createHmac('sha256', secret)
    .update(`${eventId}.${timestamp}.${JSON.stringify(json)}`)
    .digest('hex');
  return {
    method: 'POST',
    path: url,
    json,
    headers: { 'webhook-id': eventId, 'webhook-timestamp': timestamp, 'webhook-signature': signature },
  };
}
