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

/** May return a promise as backpressure, which slows requests to the pace of the reader. */
export type Journal = (entry: JournalEntry) => Promise<void> | undefined;

interface ControllerParts {
  shop: { reset(): void; recordsAt(path: string): Records; takeChanges(): Records };
  /** shop.test's certificate, as PEM. */
  certificatePem(): Promise<string>;
  clock: Clock;
  journal: Journal;
  /** Does what has fallen due, such as sending webhooks. Undefined if there is nothing to wait for. */
  runDueWork(): Promise<void> | undefined;
  /** Waits for the learner's own server to answer its webhooks, which `runDueWork` does not. */
  drainWebhooks(): Promise<void>;
  /** The webhooks sent since this was last called. */
  takeWebhooks(): OtherRequest[] | undefined;
  /** Sends a request on somebody else's behalf, and gives its status and body. */
  sendStagedRequest(request: StagedRequest): Promise<{ status: number; body: string }>;
}

/** Writes the journal, plays staged events and handles the parent process's commands. */
export class SandboxController {
  readonly #pending = new PendingEvents();
  readonly #variables = new StagedVariables();
  readonly #parts: ControllerParts;
  #changed = false;

  constructor(parts: ControllerParts) {
    this.#parts = parts;
  }

  /** Plays the staged event, if any, that must happen just before this request, such as a competing write. */
  playEventBefore(request: RequestSummary): Promise<void> | undefined {
    const event = this.#pending.take('before', request);
    return event && this.#play(event);
  }

  /**
   * Journals an exchange, and returns the fault to inject into its response. It runs before the response is
   * sent, so even the fastest client finds a staged event already done.
   */
  async recordExchange(
    exchange: Omit<JournalExchange, 'type' | 'at' | 'changes' | 'injectedFault' | 'webhooks'> & {
      injectedFault?: InjectedFault | undefined;
    },
  ): Promise<InjectedFault | undefined> {
    const { shop, clock, journal } = this.#parts;
    const { method, target } = exchange.request;
    const event = this.#pending.take('after', {
      method,
      path: target.replace(/\?.*/, ''),
      status: exchange.response.status,
    });
    const dueWork = this.#parts.runDueWork();
    if (dueWork) await dueWork;
    const changes = shop.takeChanges();
    this.#changed ||=
      Object.keys(changes).length > 0 ||
      exchange.listener === 'gateway' ||
      exchange.response.headers.some(([name]) => name === 'set-cookie');
    const { listener, clientPort, durationMs, request, response, forwarded } = exchange;
    const injectedFault = event?.injectedFault ?? exchange.injectedFault;
    const backpressure = journal({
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
    if (backpressure) await backpressure;
    if (event) await this.#play(event);
    return event?.injectedFault;
  }

  async #play(event: StagedEvent): Promise<void> {
    const { shop, journal, takeWebhooks } = this.#parts;
    const { say, send, by, waitMs: waitedMs = 0 } = event;
    this.#changed = true;
    const { status } = await this.#execute(event);
    const webhooks = takeWebhooks() ?? [];
    if (status >= 400) return;
    const request = send && { method: send.method, target: send.path, status, by, via: send.via };
    const announced =
      say === undefined ? undefined : { isAhead: event.before !== undefined, waitedMs, request, webhooks };
    journal({ type: 'staged', say, changes: shop.takeChanges(), waitedMs, announced });
  }

  /** Returns the response to the event's request. The status is 0 if the event sends none. */
  async #execute({ send, waitMs = 0 }: StagedEvent): Promise<{ status: number; body: string }> {
    const { status = 0, body = '' } = send
      ? await this.#parts.sendStagedRequest(this.#variables.substitute(send))
      : {};
    this.#variables.capture(body);
    await this.#parts.runDueWork();
    this.#parts.clock.advance(waitMs);
    await this.#parts.runDueWork();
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
    const { shop, clock, journal, runDueWork, drainWebhooks, takeWebhooks } = this.#parts;
    clock.advance(ms);
    await runDueWork();
    await drainWebhooks();
    const announced = { waitedMs: ms, webhooks: takeWebhooks() ?? [] };
    journal({ type: 'staged', say: undefined, changes: shop.takeChanges(), waitedMs: ms, announced });
    return { now: clock.now() };
  }

  async #reset(stage: StagedEvent[], watch: string[]): Promise<Answers['reset']> {
    const { shop, clock, journal } = this.#parts;
    const hadChanged = this.#changed || clock.offsetMs > 0;
    this.#changed = false;
    clock.reset();
    shop.reset();
    this.#variables.reset();
    for (const event of this.#pending.load(stage)) {
      const { status, body } = await this.#execute(event);
      if (status >= 400)
        throw new Error(`The staged ${event.send?.method} ${event.send?.path} got a ${status}: ${body}`);
    }
    shop.takeChanges();
    this.#parts.takeWebhooks();
    const records = Object.assign({}, ...watch.map((path) => shop.recordsAt(path)));
    journal({ type: 'reset', records, waitedMs: clock.offsetMs });
    return { hadChanged, records };
  }
}
