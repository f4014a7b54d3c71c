import { randomBytes } from 'node:crypto';
import type { WebPage } from '../client/fetch-rules.ts';
import { isCredential, SECRET_NAME } from '../http/credentials.ts';
import { type ClientOptions, type Draft, MAX_REDIRECTS } from '../http/draft.ts';
import type { Request } from '../http/message.ts';
import type { Scope } from '../request/scope.ts';
import { Browser } from './browser.ts';
import { BrowserState } from './browser-state.ts';
import { withDigest } from './dynamic-variables.ts';
import { CommandError, type EmitConsoleEvent, notice } from './events.ts';
import type { LogEntry } from './exchange-log.ts';
import { readBodyFile } from './files.ts';
import { followRedirects } from './follow-redirects.ts';
import type { ConsoleHost } from './host.ts';
import { missing } from './lookup.ts';
import { SAMPLE_FILES } from './samples.ts';
import { Signer } from './signer.ts';
import { type ValueSource, Variables } from './variables.ts';

/** Where one input came from, and the requests that it has sent. */
export interface InputContext {
  /** A lesson wrote it, so it may address only the sandbox, and may touch no files. */
  confined: boolean;
  /** The folder of the file that it was read from. */
  folder?: string;
  sent: Request[];
}

/** The view modes that `:view` cycles through. */
export const VIEWS = ['pretty', 'wire', 'explain', 'flow'] as const;

/** How the selected exchange is being looked at. */
export type ExchangeViewMode =
  | { kind: 'pretty' | 'wire' | 'explain' | 'flow' | 'timing' }
  | { kind: 'filter'; path: string; matches: string[] }
  | { kind: 'diff'; against: LogEntry };

/** Sends requests, and holds the state that lasts between them: settings, variables and browser state. */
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
    private readonly host: ConsoleHost,
    readonly userAgent: string,
    private readonly emit: EmitConsoleEvent,
  ) {
    this.browserState = new BrowserState(host, emit);
    this.browser = new Browser(this.browserState, emit);
    host.sandbox.on('journal', ({ type }) => {
      // A reset deletes the signing key on the server.
      if (type === 'reset') this.signer.key = undefined;
    });
    this.variables = new Variables(host.traffic.log, () => ({
      ...host.sandbox.addresses,
      base: this.address,
    }));
  }

  get address(): string {
    return this.base ?? this.host.sandbox.expectedUrl;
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

  /** The scope for building one request. `sources` fills up as its variables are resolved. */
  scopeFor({ confined, folder }: InputContext): { scope: Scope; sources: ValueSource[] } {
    const { lookup, sources } = this.variables.createResolver();
    const scope: Scope = {
      base: this.address,
      userAgent: this.userAgent,
      lookup,
      readFile: (path) => {
        const sample = SAMPLE_FILES.get(path);
        if (sample) return { kind: 'found', value: sample() };
        const isFromLesson = confined || sources.some(({ origin }) => origin === 'lesson');
        return isFromLesson ? missing('A lesson cannot read files.') : readBodyFile(path, folder);
      },
      random: () => randomBytes(8).toString('hex'),
    };
    return { scope, sources };
  }

  /** `redirect` is the exchange whose Location this request goes to, if it continues a page's fetch. */
  async send(
    draft: Draft,
    context: InputContext,
    sources: ValueSource[] = [],
    redirect?: LogEntry,
  ): Promise<LogEntry> {
    const isSandbox = (origin: string) => this.host.sandbox.owns(origin);
    const { origin } = draft.request;
    if (!isSandbox(origin)) this.#assertMayLeaveSandbox(draft.request, context, sources);
    for (const note of draft.notes) this.emit(notice('info', note));

    const inFlight = new AbortController();
    this.#setInFlight(inFlight);
    const handling = { ...(this.followsRedirects ? { redirects: MAX_REDIRECTS } : {}), ...draft.handling };
    const { signal } = inFlight;
    let previous = redirect;
    const send = async (request: Request, requestHandling: ClientOptions) => {
      context.sent.push(request);
      if (this.viewMode.kind !== 'wire' && this.viewMode.kind !== 'flow') this.viewMode = { kind: 'pretty' };
      // curl and raw HTTP are sent verbatim, so the browser's rules do not apply.
      if (!this.page || requestHandling.verbatim)
        return this.browserState.send(request, requestHandling, signal);
      previous = await this.browser.send(request, {
        page: this.page,
        handling: requestHandling,
        signal,
        previous,
      });
      return previous;
    };
    try {
      const now = isSandbox(origin) ? this.host.now : Date.now();
      const signed = await this.signer.sign(withDigest(draft.request), now);
      return await followRedirects(
        { ...draft, request: signed, handling },
        { send, isSandbox, browser: this.browser, emit: this.emit },
      );
    } finally {
      this.#setInFlight(undefined);
    }
  }

  /** Keeps a lesson's requests and variables, and the sandbox's credentials, away from other servers. */
  #assertMayLeaveSandbox({ origin, headers }: Request, context: InputContext, sources: ValueSource[]): void {
    if (context.confined)
      throw new CommandError(`A lesson can address only the sandbox, and this goes to ${origin}.`);
    const setByLesson = sources.find((each) => each.origin === 'lesson');
    if (setByLesson)
      throw new CommandError(
        `A lesson set ${setByLesson.path}, so it is used only in the sandbox, and this goes to ${origin}. Give it a value of your own with :set.`,
      );
    const isSecret = ({ path, value }: ValueSource) =>
      SECRET_NAME.test(path) ||
      headers.some((header) => isCredential(header) && header.value.includes(value));
    const leak = sources.find((each) => this.host.sandbox.owns(each.origin) && isSecret(each));
    if (leak)
      throw new CommandError(
        `${leak.path} is a credential from the sandbox, and those are never sent to ${origin}.`,
      );
  }

  #setInFlight(inFlight: AbortController | undefined): void {
    this.#inFlight = inFlight;
    this.emit({ type: 'changed' });
  }
}
