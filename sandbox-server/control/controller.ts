import type { Clock } from './clock.ts';
import type {
  Answers,
  ControlCommand,
  InjectedFault,
  JournalEntry,
  JournalExchange,
  OtherRequest,
  Records,
  StagedEvent,
  StagedRequest,
} from './messages.ts';
import { PendingEvents, type RequestSummary } from './pending-events.ts';
import { StagedVariables } from './staged-variables.ts';

/** It may give a promise, to slow requests down to the pace of its reader. */
export type Journal = (entry: JournalEntry) => Promise<void> | undefined;

interface ControllerParts {
  shop: { reset(): void; recordsAt(path: string): Records; takeChanges(): Records };
  /** shop.test's certificate, as PEM. */
  certificatePem(): Promise<string>;
  clock: Clock;
  journal: Journal;
  /** Does what has fallen due, such as sending webhooks. Undefined if there is nothing to wait for. */
  settle(): Promise<void> | undefined;
  /** Waits for the learner's own server to answer its webhooks, which `settle` does not. */
  drainWebhooks(): Promise<void>;
  /** The webhooks sent since this was last called. */
  takeWebhooks(): OtherRequest[] | undefined;
  /** Sends a request on somebody else's behalf, and gives its status and body. */
  perform(request: StagedRequest): Promise<{ status: number; body: string }>;
}

/** Keeps the journal, plays staged events and obeys the parent process. */
export class SandboxController {
  readonly #pending = new PendingEvents();
  readonly #variables = new StagedVariables();
  readonly #parts: ControllerParts;
  #changed = false;

  constructor(parts: ControllerParts) {
    this.#parts = parts;
  }

  /** Lets a rival get in just ahead of a request. */
  playEventBefore(cue: RequestSummary): Promise<void> | undefined {
    const event = this.#pending.take('before', cue);
    return event && this.#play(event);
  }

  /**
   * Journals an exchange, and says what is to befall its response. It runs before that leaves, so even the
   * fastest client finds a staged event already done.
   */
  async recordExchange(
    seen: Omit<JournalExchange, 'type' | 'at' | 'changes' | 'injectedFault' | 'webhooks'> & {
      injectedFault?: InjectedFault | undefined;
    },
  ): Promise<InjectedFault | undefined> {
    const { shop, clock, journal } = this.#parts;
    const { method, target } = seen.request;
    const event = this.#pending.take('after', {
      method,
      path: target.replace(/\?.*/, ''),
      status: seen.response.status,
    });
    const settling = this.#parts.settle();
    if (settling) await settling;
    const changes = shop.takeChanges();
    this.#changed ||=
      Object.keys(changes).length > 0 ||
      seen.listener === 'gateway' ||
      seen.response.headers.some(([name]) => name === 'set-cookie');
    const { listener, clientPort, durationMs, request, response, forwarded } = seen;
    const injectedFault = event?.injectedFault ?? seen.injectedFault;
    const behind = journal({
      type: 'exchange',
      at: clock.now(),
      listener,
      clientPort,
      durationMs,
      injectedFault,
      request,
      response,
      changes,
      forwarded,
      webhooks: this.#parts.takeWebhooks(),
    });
    if (behind) await behind;
    if (event) await this.#play(event);
    return event?.injectedFault;
  }

  async #play(event: StagedEvent): Promise<void> {
    const { shop, journal, takeWebhooks } = this.#parts;
    const { say, send, by, waitMs: waitedMs = 0 } = event;
    this.#changed = true;
    const { status } = await this.#carryOut(event);
    const webhooks = takeWebhooks() ?? [];
    if (status >= 400) return;
    const request = send && { method: send.method, target: send.path, status, by, via: send.via };
    const announced =
      say === undefined ? undefined : { isAhead: event.before !== undefined, waitedMs, request, webhooks };
    journal({ type: 'staged', say, changes: shop.takeChanges(), waitedMs, announced });
  }

  /** Gives the answer to the event's request. The status is 0 if it has none. */
  async #carryOut({ send, waitMs = 0 }: StagedEvent): Promise<{ status: number; body: string }> {
    const { status = 0, body = '' } = send ? await this.#parts.perform(this.#variables.fill(send)) : {};
    this.#variables.learn(body);
    await this.#parts.settle();
    this.#parts.clock.advance(waitMs);
    await this.#parts.settle();
    return { status, body };
  }

  async handleCommand(command: ControlCommand): Promise<Answers[keyof Answers]> {
    switch (command.type) {
      case 'reset':
        return this.#reset(command.stage, command.watch);
      case 'wait':
        return this.#wait(command.ms);
      case 'certificate':
        return { pem: await this.#parts.certificatePem() };
      case 'sync':
        return {};
    }
  }

  async #wait(ms: number): Promise<Answers['wait']> {
    const { shop, clock, journal, settle, drainWebhooks, takeWebhooks } = this.#parts;
    clock.advance(ms);
    await settle();
    await drainWebhooks();
    const announced = { waitedMs: ms, webhooks: takeWebhooks() ?? [] };
    journal({ type: 'staged', say: undefined, changes: shop.takeChanges(), waitedMs: ms, announced });
    return { now: clock.now() };
  }

  async #reset(stage: StagedEvent[], watch: string[]): Promise<Answers['reset']> {
    const { shop, clock, journal } = this.#parts;
    const hadChanged = this.#changed || clock.ahead > 0;
    this.#changed = false;
    clock.reset();
    shop.reset();
    this.#variables.reset();
    for (const event of this.#pending.load(stage)) {
      const { status, body } = await this.#carryOut(event);
      if (status >= 400)
        throw new Error(`The staged ${event.send?.method} ${event.send?.path} got a ${status}: ${body}`);
    }
    shop.takeChanges();
    this.#parts.takeWebhooks();
    const records = Object.assign({}, ...watch.map((path) => shop.recordsAt(path)));
    journal({ type: 'reset', records, waitedMs: clock.ahead });
    return { hadChanged, records };
  }
}
