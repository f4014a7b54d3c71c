import { EventEmitter } from 'node:events';
import type { Answers, ControlCommand, JournalEntry } from '../../sandbox-server/control/messages.ts';
import { type ExternalUrls, SandboxError, type SandboxProcess, startProcess } from './process.ts';

const DEFAULT_PORT = 7357;
const SHOP_HOST = 'shop.test';
export const ADDRESS_NAMES = ['base', 'gateway', 'secure', 'insecure'] as const;

export type Addresses = Record<(typeof ADDRESS_NAMES)[number], string>;

/** Fills in `{{gateway}}` and the other addresses, for a client other than the console. */
export function withAddresses(text: string, addresses: Addresses): string {
  return ADDRESS_NAMES.reduce((filled, name) => filled.replaceAll(`{{${name}}}`, addresses[name]), text);
}

export type ProseAddresses = Pick<Addresses, 'base' | 'gateway' | 'secure'>;

/** In prose, `{{gateway}}` is how the console writes that address, so the address itself has another name. */
export function withProseAddresses(markdown: string, { base, gateway, secure }: ProseAddresses): string {
  return markdown
    .replaceAll('{{base}}', base)
    .replaceAll('{{gateway-address}}', gateway)
    .replaceAll('{{secure-address}}', secure)
    .replaceAll('{{secure-port}}', secure.replace(/.*:/, ''));
}

interface SandboxEvents {
  journal: [JournalEntry];
  listening: [url: string];
  /** It ended without being asked to. A new one, with the starting data, is on its way. */
  died: [];
}

/** The sandbox as the rest of the program sees it: started on first use, and again if it dies. */
export class Sandbox extends EventEmitter<SandboxEvents> {
  url: string | undefined;
  gatewayUrl: string;
  /** As Fastify writes them: `/users/:id/orders`. */
  routes: string[] = [];
  #running: Promise<SandboxProcess> | undefined;
  #stopped = false;
  #frontPort: number | undefined;

  constructor(
    private readonly script: string,
    private port = DEFAULT_PORT,
    private readonly externalUrls: ExternalUrls = {},
  ) {
    super();
    this.gatewayUrl = `http://127.0.0.1:${port + 1}`;
  }

  /** Its URL, or while it is starting, the one it is asking for. */
  get expectedUrl(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  /** Each listener's URL, by the name that `{{…}}` gives it. */
  get addresses(): Addresses {
    const front = `${SHOP_HOST}:${this.#frontPort ?? this.port + 2}`;
    return {
      base: this.expectedUrl,
      gateway: this.gatewayUrl,
      secure: `https://${front}`,
      insecure: `http://${front}`,
    };
  }

  /** Whether an origin is the port of shop.test, under any scheme and any of its names. */
  isShopOrigin(origin: string): boolean {
    return [SHOP_HOST, '127.0.0.1', 'localhost'].some((host) =>
      origin.endsWith(`//${host}:${this.#frontPort}`),
    );
  }

  /** Resolves with its URL once it is listening. */
  async ready(): Promise<string> {
    return `http://127.0.0.1:${(await this.#process()).port}`;
  }

  async pid(): Promise<number | undefined> {
    return (await this.#process()).pid;
  }

  async ask<C extends ControlCommand>(command: C): Promise<Answers[C['type']]> {
    return (await this.#process()).ask(command);
  }

  /** Whether an origin is one of this sandbox's listeners, under one of its usual names. */
  owns(origin: string): boolean {
    return (
      this.url !== undefined &&
      (this.isShopOrigin(origin) ||
        [this.url, this.gatewayUrl].includes(origin.replace('//localhost:', '//127.0.0.1:')))
    );
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#running?.then(
      (running) => running.stop(),
      () => {},
    );
  }

  #process(): Promise<SandboxProcess> {
    if (this.#stopped) return Promise.reject(new SandboxError('The sandbox stopped.'));
    this.#running ??= this.#start();
    return this.#running;
  }

  async #start(): Promise<SandboxProcess> {
    try {
      const running = await startProcess(this.script, this.port, this.externalUrls, (entry) =>
        this.emit('journal', entry),
      );
      // After a restart, a curl line in another terminal should still find it.
      this.port = running.port;
      this.routes = running.routes;
      this.#frontPort = running.frontPort;
      this.gatewayUrl = `http://127.0.0.1:${running.gatewayPort}`;
      this.url = this.expectedUrl;
      void running.ended.then(() => this.#restartAfterExit());
      this.emit('listening', this.url);
      return running;
    } catch (error) {
      this.#running = undefined;
      throw error;
    }
  }

  #restartAfterExit(): void {
    this.#running = undefined;
    if (this.#stopped) return;
    // If this start fails, the next request tries again and reports the cause.
    this.#process().catch(() => {});
    this.emit('died');
  }
}
