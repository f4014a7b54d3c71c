import { Cast } from './cast.ts';
import type { Clock } from './clock.ts';
import type {
  Answers,
  Command,
  JournalEntry,
  JournalExchange,
  Mishap,
  OtherRequest,
  Records,
  StagedEvent,
  StagedRequest,
} from './messages.ts';
import { type Cue, Stage } from './stage.ts';

/** It may give a promise, to slow requests down to the pace of its reader. */
export type Journal = (entry: JournalEntry) => Promise<void> | undefined;

interface World {
  shop: { reset(): void; recordsAt(path: string): Records; takeChanges(): Records };
  /** shop.test's certificate, as PEM. */
  certificatePem(): Promise<string>;
  clock: Clock;
  journal: Journal;
  /** Does what has fallen due, such as sending webhooks. Undefined if there is nothing to wait for. */
  settle(): Promise<void> | undefined;
  /** The webhooks sent since this was last called. */
  takeWebhooks(): OtherRequest[] | undefined;
  /** Sends a request on somebody else's behalf, and gives its status and body. */
  perform(request: StagedRequest): Promise<{ status: number; body: string }>;
}

/** Keeps the journal, plays staged events and obeys the parent process. */
export class Director {
  readonly #stage = new Stage();
  readonly #cast = new Cast();
  readonly #world: World;
  #changed = false;

  constructor(world: World) {
    this.#world = world;
  }

  /** Lets a rival get in just ahead of a request. */
  anticipate(cue: Cue): Promise<void> | undefined {
    const event = this.#stage.take('before', cue);
    return event && this.#play(event);
  }

  /**
   * Journals an exchange, and says what is to befall its response. It runs before that leaves, so even the
   * fastest client finds a staged event already done.
   */
  async witness(
    seen: Omit<JournalExchange, 'type' | 'at' | 'changes' | 'mishap' | 'webhooks'> & {
      mishap?: Mishap | undefined;
    },
  ): Promise<Mishap | undefined> {
    const { shop, clock, journal } = this.#world;
    const { method, target } = seen.request;
    const event = this.#stage.take('after', {
      method,
      path: target.replace(/\?.*/, ''),
      status: seen.response.status,
    });
    const settling = this.#world.settle();
    if (settling) await settling;
    const changes = shop.takeChanges();
    this.#changed ||=
      Object.keys(changes).length > 0 ||
      seen.door === 'gateway' ||
      seen.response.headers.some(([name]) => name === 'set-cookie');
    const { door, clientPort, durationMs, request, response, forwarded } = seen;
    const mishap = event?.mishap ?? seen.mishap;
    const behind = journal({
      type: 'exchange',
      at: clock.now(),
      door,
      clientPort,
      durationMs,
      mishap,
      request,
      response,
      changes,
      forwarded,
      webhooks: this.#world.takeWebhooks(),
    });
    if (behind) await behind;
    if (event) await this.#play(event);
    return event?.mishap;
  }

  async #play(event: StagedEvent): Promise<void> {
    const { shop, journal, takeWebhooks } = this.#world;
    const { say, send, by, waitMs: waitedMs = 0 } = event;
    this.#changed = true;
    const { status } = await this.#enact(event);
    const webhooks = takeWebhooks() ?? [];
    if (status >= 400) return;
    const request = send && { method: send.method, target: send.path, status, by, via: send.via };
    const announced =
      say === undefined ? undefined : { isAhead: event.before !== undefined, waitedMs, request, webhooks };
    journal({ type: 'staged', say, changes: shop.takeChanges(), waitedMs, announced });
  }

  /** Gives the answer to the event's request. The status is 0 if it has none. */
  async #enact({ send, waitMs = 0 }: StagedEvent): Promise<{ status: number; body: string }> {
    const { status = 0, body = '' } = send ? await this.#world.perform(this.#cast.fill(send)) : {};
    this.#cast.learn(body);
    await this.#world.settle();
    this.#world.clock.advance(waitMs);
    await this.#world.settle();
    return { status, body };
  }

  async obey(command: Command): Promise<Answers[keyof Answers]> {
    switch (command.type) {
      case 'reset':
        return this.#reset(command.stage, command.watch);
      case 'wait':
        return this.#wait(command.ms);
      case 'certificate':
        return { pem: await this.#world.certificatePem() };
      case 'sync':
        return {};
    }
  }

  async #wait(ms: number): Promise<Answers['wait']> {
    const { shop, clock, journal, settle, takeWebhooks } = this.#world;
    clock.advance(ms);
    await settle();
    const announced = { waitedMs: ms, webhooks: takeWebhooks() ?? [] };
    journal({ type: 'staged', say: undefined, changes: shop.takeChanges(), waitedMs: ms, announced });
    return { now: clock.now() };
  }

  async #reset(stage: StagedEvent[], watch: string[]): Promise<Answers['reset']> {
    const { shop, clock, journal } = this.#world;
    const hadChanged = this.#changed || clock.ahead > 0;
    this.#changed = false;
    clock.reset();
    shop.reset();
    this.#cast.reset();
    for (const event of this.#stage.load(stage)) {
      const { status, body } = await this.#enact(event);
      if (status >= 400)
        throw new Error(`The staged ${event.send?.method} ${event.send?.path} got a ${status}: ${body}`);
    }
    shop.takeChanges();
    this.#world.takeWebhooks();
    const records = Object.assign({}, ...watch.map((path) => shop.recordsAt(path)));
    journal({ type: 'reset', records, waitedMs: clock.ahead });
    return { hadChanged, records };
  }
}
