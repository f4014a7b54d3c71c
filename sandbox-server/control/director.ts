import type { Shop } from '../resources/shop.ts';
import { certificate } from '../tls/certificate.ts';
import { Cast } from './cast.ts';
import type { Clock } from './clock.ts';
import type {
  Answers,
  Command,
  JournalEntry,
  JournalExchange,
  Mishap,
  StagedEvent,
  StagedRequest,
} from './messages.ts';
import { type Cue, Stage } from './stage.ts';

/** It may give a promise, to slow requests down to the pace of its reader. */
export type Journal = (entry: JournalEntry) => Promise<void> | undefined;

interface World {
  shop: Shop;
  clock: Clock;
  journal: Journal;
  /** Does what has fallen due, such as sending webhooks. Undefined if there is nothing to wait for. */
  settle(): Promise<void> | undefined;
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
    seen: Omit<JournalExchange, 'type' | 'at' | 'changes' | 'mishap'> & { mishap?: Mishap | undefined },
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
    const { door, clientPort, durationMs, request, response } = seen;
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
    });
    if (behind) await behind;
    if (event) await this.#play(event);
    return event?.mishap;
  }

  async #play(event: StagedEvent): Promise<void> {
    const { shop, journal } = this.#world;
    this.#changed = true;
    const failure = await this.#enact(event);
    if (!failure)
      journal({ type: 'staged', say: event.say, changes: shop.takeChanges(), waitedMs: event.waitMs ?? 0 });
  }

  /** Gives the reason, if the event's request was refused. */
  async #enact({ send, waitMs = 0 }: StagedEvent): Promise<string | undefined> {
    const { status = 0, body = '' } = send ? await this.#world.perform(this.#cast.fill(send)) : {};
    this.#cast.learn(body);
    await this.#world.settle();
    this.#world.clock.advance(waitMs);
    await this.#world.settle();
    return status >= 400 ? `The staged ${send?.method} ${send?.path} got a ${status}: ${body}` : undefined;
  }

  async obey(command: Command): Promise<Answers[keyof Answers]> {
    switch (command.type) {
      case 'reset':
        return this.#reset(command.stage, command.watch);
      case 'wait':
        return this.#wait(command.ms);
      case 'certificate':
        return { pem: (await certificate()).cert };
      case 'sync':
        return {};
    }
  }

  async #wait(ms: number): Promise<Answers['wait']> {
    const { shop, clock, journal, settle } = this.#world;
    clock.advance(ms);
    await settle();
    const changes = shop.takeChanges();
    if (Object.keys(changes).length > 0) journal({ type: 'staged', say: undefined, changes, waitedMs: 0 });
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
      const failure = await this.#enact(event);
      if (failure) throw new Error(failure);
    }
    shop.takeChanges();
    const records = Object.assign({}, ...watch.map((path) => shop.recordsAt(path)));
    journal({ type: 'reset', records, waitedMs: clock.ahead });
    return { hadChanged, records };
  }
}
