import type { Clock } from '../../control/clock.ts';
import type { OtherRequest, StagedRequest } from '../../control/messages.ts';
import type { ShopEvent, Webhook, WebhookDelivery } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';
import { sign } from './signing.ts';

/** The delay before each retry. */
const BACKOFF_MS = [600_000, 3_600_000, 6 * 3_600_000];
const FAILED_ATTEMPT = { status: 0 };

/** The sandbox's own `/inbox`, or the learner's server that `serve --webhook` names. */
type Receiver = 'inbox' | 'external';

type Senders = Record<Receiver, (request: StagedRequest) => Promise<{ status: number }>>;

interface PendingDelivery {
  delivery: WebhookDelivery;
  webhook: Webhook;
  receiver: Receiver;
}

/**
 * Sends each event to the webhooks that subscribe to it, and retries until it gets a 2xx. Each receiver gets one
 * message at a time, and neither waits for the other.
 */
export class Dispatcher {
  #lastEventId = 0;
  /** For each receiver that is being sent to, a promise that resolves when its due deliveries are done. */
  readonly #sending = new Map<Receiver, Promise<void>>();
  #sent: OtherRequest[] = [];
  #retryTimer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(
    private readonly shop: Shop,
    private readonly clock: Clock,
    private readonly senders: Senders,
  ) {}

  reset(): void {
    this.#lastEventId = 0;
    clearTimeout(this.#retryTimer);
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#retryTimer);
  }

  /** What has been sent since this was last called, for the journal. */
  takeSent(): OtherRequest[] | undefined {
    return this.#sent.length === 0 ? undefined : this.#sent.splice(0);
  }

  /**
   * Starts the deliveries that are due by the sandbox's clock. Returns a promise if any to the inbox are in flight.
   * A request must not wait for the external receiver, which may be the one that sent it.
   */
  catchUp(): Promise<void> | undefined {
    this.#queueNewEvents();
    this.#startDue();
    return this.#sending.get('inbox');
  }

  /** Resolves when all due deliveries are done, including those to the external receiver. */
  async drain(): Promise<void> {
    await Promise.all(this.#sending.values());
  }

  #queueNewEvents(): void {
    const { events, webhooks, deliveries } = this.shop;
    const now = this.clock.now();
    const after = this.#lastEventId;
    this.#lastEventId = events.nextId - 1;
    if (after === this.#lastEventId || webhooks.all().length === 0) return;

    for (const event of events.all().filter(({ id }) => id > after)) {
      for (const { id: webhookId } of webhooks.all().filter((hook) => hook.events.includes(event.type)))
        deliveries.append(
          { id: deliveries.nextId, webhookId, event, status: 'pending', answers: [], dueAt: now },
          now,
        );
    }
  }

  /** Oldest first. A delivery whose subscription has been deleted is never tried again. */
  #pending(): PendingDelivery[] {
    const { deliveries, webhooks, inbox } = this.shop;
    if (this.#isClosed) return [];
    return deliveries.all().flatMap((delivery) => {
      const webhook = delivery.status === 'pending' ? webhooks.get(delivery.webhookId)?.value : undefined;
      if (!webhook) return [];
      return { delivery, webhook, receiver: webhook.url === inbox.path ? 'inbox' : 'external' };
    });
  }

  /** Starts on each idle receiver that has something due, and sets the timer for the earliest of the rest. */
  #startDue(): void {
    const now = this.clock.now();
    let nextDueAt = Number.POSITIVE_INFINITY;
    for (const pending of this.#pending()) {
      const { receiver, delivery } = pending;
      if (delivery.dueAt > now) nextDueAt = Math.min(nextDueAt, delivery.dueAt);
      else if (!this.#sending.has(receiver)) this.#sending.set(receiver, this.#sendAllDue(pending));
    }
    clearTimeout(this.#retryTimer);
    if (Number.isFinite(nextDueAt))
      this.#retryTimer = setTimeout(() => this.#startDue(), nextDueAt - now).unref();
  }

  async #sendAllDue(first: PendingDelivery): Promise<void> {
    const isNext = ({ receiver, delivery }: PendingDelivery) =>
      receiver === first.receiver && delivery.dueAt <= this.clock.now();
    let next: PendingDelivery | undefined = first;
    while (next) {
      await this.#attempt(next);
      next = this.#pending().find(isNext);
    }
    this.#sending.delete(first.receiver);
    this.#startDue();
  }

  async #attempt(pending: PendingDelivery): Promise<void> {
    const { deliveries } = this.shop;
    const { delivery, webhook, receiver } = pending;
    const request = deliveryRequest(webhook, delivery.event, timestampOf(pending));
    const { status } = await this.senders[receiver](request).catch(() => FAILED_ATTEMPT);
    // The sandbox may have been reset while the request was in flight.
    if (deliveries.get(delivery.id)?.value !== delivery) return;
    this.#sent.push({ method: request.method, target: request.path, status });
    deliveries.save(afterAttempt(delivery, status), this.clock.now());
  }
}

function afterAttempt(delivery: WebhookDelivery, status: number): WebhookDelivery {
  const answered = { ...delivery, answers: [...delivery.answers, status] };
  if (status >= 200 && status < 300) return { ...answered, status: 'delivered' };
  const backoffMs = BACKOFF_MS[delivery.answers.length];
  if (backoffMs === undefined) return { ...answered, status: 'abandoned' };
  return { ...answered, dueAt: delivery.dueAt + backoffMs };
}

/**
 * In seconds. An external receiver checks it against the real clock, which `:wait` does not move. One `:wait`
 * can bring several tries within a second, so each adds a second, to have a timestamp of its own.
 */
function timestampOf({ receiver, delivery }: PendingDelivery): number {
  if (receiver === 'inbox') return Math.floor(delivery.dueAt / 1000);
  return Math.floor(Date.now() / 1000) + delivery.answers.length;
}

/** A retry has the same id, and a new timestamp and signature. */
function deliveryRequest(
  webhook: Webhook,
  { id, type, orderId }: ShopEvent,
  timestamp: number,
): StagedRequest {
  const messageId = `evt_${id}`;
  const json = { type, orderId };
  return {
    method: 'POST',
    path: webhook.url,
    json,
    headers: {
      'webhook-id': messageId,
      'webhook-timestamp': String(timestamp),
      'webhook-signature': sign(webhook, `${messageId}.${timestamp}.${JSON.stringify(json)}`),
    },
  };
}
