import type { SendOptions } from '../client/send.ts';
import type { ClientOptions } from '../http/draft.ts';
import { type Exchange, NO_RESPONSE, type OwnRequest, type Request } from '../http/message.ts';
import { exchangeFrom, type JournalEntry } from '../sandbox/journal.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import type { EmitConsoleEvent } from './events.ts';
import { ExchangeLog, type LogEntry } from './exchange-log.ts';

/** A body that takes longer than this is shown as it arrives. */
const PROGRESS_MS = 120;
/** A larger body takes longer to lay out, so progress is shown 1 ms later for each this many bytes. */
const BYTES_PER_EXTRA_MS = 5000;

/**
 * Merges the two records of what happened: the console's own, and the sandbox's journal. Each exchange is
 * logged once, and always before its journal entry goes on to be graded.
 */
export class Traffic {
  readonly log = new ExchangeLog();
  /** The local port of the console's request in flight. */
  #ownPort: number | undefined;
  #ownEntry: LogEntry | undefined;
  #ownRequest: OwnRequest | undefined;
  /** Journal entries that wait until the console has logged its own exchange. */
  #buffered: JournalEntry[] | undefined;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly emit: EmitConsoleEvent,
    private readonly onJournal: (entry: JournalEntry, own?: OwnRequest) => void,
    private readonly hidesLostResponses: () => boolean,
  ) {
    sandbox.on('journal', (entry) => {
      if (this.#isOwn(entry) || (entry.type === 'staged' && this.#ownPort)) this.#buffered ??= [];
      if (this.#buffered) this.#buffered.push(entry);
      else this.#forward(entry);
    });
  }

  async send(
    request: Request,
    options: SendOptions & Pick<ClientOptions, 'isFollowed' | 'omitsCredentials'>,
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
    let progressTimer: NodeJS.Timeout | undefined;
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
          const receivedBytes = entry?.exchange.response.body.length ?? 0;
          const delayMs = PROGRESS_MS + receivedBytes / BYTES_PER_EXTRA_MS;
          progressTimer ??= setTimeout(() => {
            progressTimer = undefined;
            this.emit({ type: 'receiving', entry: record(soFar()) });
            this.#flush();
          }, delayMs);
        },
      }).finally(() => clearTimeout(progressTimer));
      const logged = record(exchange);
      this.emit({ type: 'exchange', entry: logged });
      return logged;
    } finally {
      // The journal arrives over IPC, and may lag behind the response.
      if (toSandbox) await this.sandbox.ask({ type: 'sync' }).catch(() => {});
      this.#flush();
      this.#ownPort = undefined;
      this.#ownEntry = undefined;
    }
  }

  async #localRoute(origin: string): Promise<SendOptions['local']> {
    if (!this.sandbox.isShopOrigin(origin)) return undefined;
    return {
      certificate: origin.startsWith('https:')
        ? (await this.sandbox.ask({ type: 'certificate' })).pem
        : undefined,
    };
  }

  #isOwn(entry: JournalEntry): boolean {
    return entry.type === 'exchange' && entry.clientPort === this.#ownPort;
  }

  #flush(): void {
    for (const entry of this.#buffered ?? []) this.#forward(entry);
    this.#buffered = undefined;
  }

  #forward(entry: JournalEntry): void {
    if (entry.type === 'reset') this.log.recordReset();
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
    if (isLost) trace.lost = { status: entry.response.status, isSecret: this.hidesLostResponses() };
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
