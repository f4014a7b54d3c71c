import type { SendOptions } from '../client/send.ts';
import type { Handling } from '../http/draft.ts';
import { type Exchange, NO_RESPONSE, type OwnRequest, type Request } from '../http/message.ts';
import { exchangeFrom, type JournalEntry } from '../sandbox/journal.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import type { EmitConsoleEvent } from './events.ts';
import { ExchangeLog, type LogEntry } from './exchange-log.ts';

/** A body that takes longer than this is shown as it arrives. */
const PROGRESS_MS = 120;

/**
 * Joins the two accounts of what happened: the console's own, and the sandbox's journal. Each exchange is
 * logged once, and always before its journal entry goes on to be graded.
 */
export class Traffic {
  readonly log = new ExchangeLog();
  /** The local port of the console's request in flight. */
  #ownPort: number | undefined;
  #ownEntry: LogEntry | undefined;
  #ownRequest: OwnRequest | undefined;
  #held: JournalEntry[] | undefined;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly emit: EmitConsoleEvent,
    private readonly onJournal: (entry: JournalEntry, own?: OwnRequest) => void,
    private readonly keepsSecrets: () => boolean,
  ) {
    sandbox.on('journal', (entry) => {
      if (this.#isOwn(entry) || (entry.type === 'staged' && this.#ownPort)) this.#held ??= [];
      if (this.#held) this.#held.push(entry);
      else this.#pass(entry);
    });
  }

  async send(
    request: Request,
    options: SendOptions & Pick<Handling, 'isFollowed' | 'omitsCredentials'>,
  ): Promise<LogEntry> {
    const [{ send }, { proxyFor }] = await Promise.all([
      import('../client/send.ts'),
      import('../client/proxy.ts'),
    ]);
    this.#ownRequest = {
      isFollowed: options.isFollowed ?? false,
      omitsCredentials: options.omitsCredentials ?? false,
      added: request.headers.filter(({ added }) => added).map(({ name }) => name.toLowerCase()),
    };
    const toSandbox = this.sandbox.owns(request.origin);
    let entry: LogEntry | undefined;
    let showing: NodeJS.Timeout | undefined;
    const record = (exchange: Exchange) => {
      entry = entry ? this.log.update(entry, exchange) : this.log.add(exchange, 'console');
      this.#ownEntry = entry;
      return entry;
    };

    try {
      const exchange = await send(request, {
        ...options,
        local: await this.#localRoute(request.origin),
        proxy: toSandbox ? undefined : proxyFor(request.origin),
        onConnect: (port) => {
          if (toSandbox) this.#ownPort = port;
        },
        onProgress: (soFar) => {
          // The more there is to lay out, the less often it is done.
          showing ??= setTimeout(
            () => {
              showing = undefined;
              this.emit({ type: 'receiving', entry: record(soFar()) });
              this.#release();
            },
            PROGRESS_MS + (entry?.exchange.response.body.length ?? 0) / 5000,
          );
        },
      }).finally(() => clearTimeout(showing));
      const logged = record(exchange);
      this.emit({ type: 'exchange', entry: logged });
      return logged;
    } finally {
      // The journal travels on another channel, and may be behind the response.
      if (toSandbox) await this.sandbox.ask({ type: 'sync' }).catch(() => {});
      this.#release();
      this.#ownPort = undefined;
      this.#ownEntry = undefined;
    }
  }

  async #localRoute(origin: string): Promise<SendOptions['local']> {
    if (!this.sandbox.isFront(origin)) return undefined;
    return {
      certificate: origin.startsWith('https:')
        ? (await this.sandbox.ask({ type: 'certificate' })).pem
        : undefined,
    };
  }

  #isOwn(entry: JournalEntry): boolean {
    return entry.type === 'exchange' && entry.clientPort === this.#ownPort;
  }

  #release(): void {
    for (const entry of this.#held ?? []) this.#pass(entry);
    this.#held = undefined;
  }

  #pass(entry: JournalEntry): void {
    if (entry.type === 'reset') this.log.startEpisode();
    else if (entry.type === 'exchange') this.#logExchange(entry);
    else if (entry.announced) {
      this.log.announce(entry.announced);
      this.emit({ type: 'changed' });
    }
    this.onJournal(entry, this.#isOwn(entry) ? this.#ownRequest : undefined);
  }

  #logExchange(entry: Extract<JournalEntry, { type: 'exchange' }>): void {
    const isOwn = this.#isOwn(entry);
    const isLost = entry.injectedFault === 'lost';
    const isLogged = isOwn && !isLost;
    const logged = isLogged ? this.#ownEntry : this.#addFromJournal(entry, isOwn);
    if (!logged) return;
    const { trace } = logged;
    trace.before.push(...this.log.announced.splice(0));
    trace.isGateway = entry.listener === 'gateway';
    trace.forwarded = entry.forwarded;
    trace.webhooks = entry.webhooks;
    if (isLost) trace.lost = { status: entry.response.status, isSecret: this.keepsSecrets() };
    if (!isLogged) this.emit({ type: 'exchange', entry: logged });
  }

  #addFromJournal(entry: Extract<JournalEntry, { type: 'exchange' }>, isOwn: boolean): LogEntry {
    const seen = exchangeFrom(
      entry,
      this.sandbox.addresses[entry.listener === 'origin' ? 'base' : entry.listener],
    );
    // When the console's own response is lost, it shows what it sent, and nothing that it could not know.
    return isOwn
      ? this.log.add({ ...seen, response: NO_RESPONSE }, 'console')
      : this.log.add(seen, 'outside');
  }
}
