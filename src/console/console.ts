import { randomBytes } from 'node:crypto';
import type { WebPage } from '../client/fetch-rules.ts';
import { isCredential, SECRET_NAME } from '../http/credentials.ts';
import { type Draft, type Handling, MAX_REDIRECTS } from '../http/draft.ts';
import type { Request } from '../http/message.ts';
import type { Scope } from '../request/scope.ts';
import { Browser } from './browser.ts';
import { BrowserState } from './browser-state.ts';
import { CommandError, type EmitConsoleEvent, notice } from './events.ts';
import type { LogEntry } from './exchange-log.ts';
import { readBodyFile } from './files.ts';
import { followRedirects } from './follow-redirects.ts';
import { withDigest } from './helpers.ts';
import type { ConsoleHost } from './host.ts';
import { missing } from './lookup.ts';
import { SAMPLE_FILES } from './samples.ts';
import { Signer } from './signer.ts';
import { type Borrowed, Variables } from './variables.ts';

/** Where one input came from, and what became of it. */
export interface Turn {
  /** A lesson wrote it, so it may address only the sandbox, and may touch no files. */
  confined: boolean;
  /** The folder of the file that it was read from. */
  folder?: string;
  sent: Request[];
}

/** The lenses that one key goes round. */
export const VIEWS = ['pretty', 'wire', 'explain', 'flow'] as const;

/** How the selected exchange is being looked at. */
export type ExchangeViewMode =
  | { kind: 'pretty' | 'wire' | 'explain' | 'flow' | 'timing' }
  | { kind: 'filter'; path: string; matches: string[] }
  | { kind: 'diff'; against: LogEntry };

/** Turns requests into traffic, and keeps what carries over from one to the next. */
export class Console {
  /** Where paths go, if not to the sandbox. */
  base: string | undefined;
  viewMode: ExchangeViewMode = { kind: 'pretty' };
  followsRedirects = false;
  /** The web page that the console is acting as, if any. */
  page: WebPage | undefined;
  readonly signer = new Signer();
  readonly variables: Variables;
  #inFlight: AbortController | undefined;
  readonly browserState: BrowserState;
  readonly browser: Browser;

  constructor(
    private readonly bench: ConsoleHost,
    readonly userAgent: string,
    private readonly emit: EmitConsoleEvent,
  ) {
    this.browserState = new BrowserState(bench, emit);
    this.browser = new Browser(this.browserState, emit);
    bench.sandbox.on('journal', ({ type }) => {
      // The shop has forgotten the key.
      if (type === 'reset') this.signer.key = undefined;
    });
    this.variables = new Variables(bench.traffic.log, () => ({
      ...bench.sandbox.addresses,
      base: this.address,
    }));
  }

  get address(): string {
    return this.base ?? this.bench.sandbox.expectedUrl;
  }

  /** Whether a request is waiting on the network. */
  get sending(): boolean {
    return this.#inFlight !== undefined;
  }

  restoreDefaults(): void {
    this.followsRedirects = false;
    this.browserState.caching = false;
    this.page = undefined;
    this.signer.key = undefined;
  }

  cancel(): void {
    this.#inFlight?.abort();
  }

  /** What one request is built with, and what building it took from earlier exchanges. */
  scopeFor({ confined, folder }: Turn): { scope: Scope; borrowed: Borrowed[] } {
    const { lookup, borrowed } = this.variables.reader();
    const scope: Scope = {
      base: this.address,
      userAgent: this.userAgent,
      lookup,
      readFile: (path) => {
        const sample = SAMPLE_FILES.get(path);
        if (sample) return { kind: 'found', value: sample() };
        const isLessons = confined || borrowed.some(({ origin }) => origin === 'lesson');
        return isLessons ? missing('A lesson cannot read files.') : readBodyFile(path, folder);
      },
      random: () => randomBytes(8).toString('hex'),
    };
    return { scope, borrowed };
  }

  /** `redirect` is the exchange whose Location this request goes to, if it continues a page's fetch. */
  async send(draft: Draft, turn: Turn, borrowed: Borrowed[] = [], redirect?: LogEntry): Promise<LogEntry> {
    const isSandbox = (origin: string) => this.bench.sandbox.owns(origin);
    const { origin, headers } = draft.request;
    if (!isSandbox(origin)) {
      if (turn.confined)
        throw new CommandError(`A lesson can address only the sandbox, and this goes to ${origin}.`);
      const planted = borrowed.find((each) => each.origin === 'lesson');
      if (planted)
        throw new CommandError(
          `A lesson set ${planted.path}, so it is used only in the sandbox, and this goes to ${origin}. Give it a value of your own with :set.`,
        );
      const isSecret = ({ path, value }: Borrowed) =>
        SECRET_NAME.test(path) ||
        headers.some((header) => isCredential(header) && header.value.includes(value));
      const leak = borrowed.find((each) => isSandbox(each.origin) && isSecret(each));
      if (leak)
        throw new CommandError(
          `${leak.path} is a credential from the sandbox, and those are never sent to ${origin}.`,
        );
    }
    for (const note of draft.notes) this.emit(notice('info', note));

    const inFlight = new AbortController();
    this.#setInFlight(inFlight);
    const handling = { ...(this.followsRedirects ? { redirects: MAX_REDIRECTS } : {}), ...draft.handling };
    const { signal } = inFlight;
    let previous = redirect;
    const send = async (request: Request, how: Handling) => {
      turn.sent.push(request);
      if (this.viewMode.kind !== 'wire' && this.viewMode.kind !== 'flow') this.viewMode = { kind: 'pretty' };
      // curl and raw HTTP are no browser.
      if (!this.page || how.verbatim) return this.browserState.carry(request, how, signal);
      previous = await this.browser.send(request, { page: this.page, handling: how, signal, previous });
      return previous;
    };
    try {
      const now = isSandbox(origin) ? this.bench.now : Date.now();
      return await followRedirects(
        { ...draft, request: await this.signer.sign(withDigest(draft.request), now), handling },
        { send, isSandbox, browser: this.browser, emit: this.emit },
      );
    } finally {
      this.#setInFlight(undefined);
    }
  }

  #setInFlight(inFlight: AbortController | undefined): void {
    this.#inFlight = inFlight;
    this.emit({ type: 'changed' });
  }
}
