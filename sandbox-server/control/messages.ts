/** Everything that crosses the IPC channel. This is the only file here that `src/` may import. */

export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export type HeaderLine = [name: string, value: string];

/** Records by path. `null` stands for one that does not exist. */
export type Records = Record<string, Json>;

/** A request that somebody else sends, as part of a challenge. */
export interface StagedRequest {
  method: string;
  path: string;
  headers?: Record<string, string> | undefined;
  json?: Json | undefined;
  text?: string | undefined;
  via?: 'gateway' | 'insecure' | undefined;
}

export interface Trigger {
  method?: string[] | undefined;
  path: string;
  status?: number | undefined;
}

/** A response is lost, or is cut off after this many bytes of its body. */
export type InjectedFault = 'lost' | number;

/** Which listener a request came to. The last two are shop.test, with TLS and without. */
export type Listener = 'origin' | 'gateway' | 'secure' | 'insecure';

export interface Listening {
  port: number;
  gatewayPort: number;
  /** The port of shop.test. A gateway that runs alone has none. */
  frontPort?: number;
  routes: string[];
}

export interface StagedEvent {
  /** Without a trigger, the event is part of the starting state. */
  before?: Trigger | undefined;
  after?: Trigger | undefined;
  send?: StagedRequest | undefined;
  /** Moves the clock. */
  waitMs?: number | undefined;
  /** The network fault to inject into the response that triggers the event. */
  injectedFault?: InjectedFault | undefined;
  say?: string | undefined;
  /** Who sends it, as Flow names them. */
  by?: string | undefined;
}

/** A request that the gateway passed on to the server behind it. */
export interface ForwardedRequest {
  /** Set where the gateway chose between instances. */
  instance?: string | undefined;
  /** Set where the server stands for another company's service, such as `courier`. */
  service?: string | undefined;
  isConditional: boolean;
  /** The status that the gateway got, or why it got none. */
  outcome: number | 'timeout' | 'closed';
}

/** A request that no client of the learner's sent: a colleague's, or a webhook. Status 0 is no answer. */
export interface OtherRequest {
  method: string;
  target: string;
  status: number;
}

/** What the learner may know of a staged event, or of a move of the clock. */
export interface Announced {
  /** Whether it came just ahead of a request of the learner's, and not after one. */
  isAhead?: boolean;
  waitedMs: number;
  request?: (OtherRequest & { by: string | undefined; via: StagedRequest['via'] }) | undefined;
  webhooks: OtherRequest[];
}

export type ControlCommand =
  /** `watch` names records, and whole collections, whose state is wanted. */
  | { type: 'reset'; stage: StagedEvent[]; watch: string[] }
  | { type: 'wait'; ms: number }
  | { type: 'certificate' }
  /** Does nothing. Its answer arrives after every journal entry made so far. */
  | { type: 'sync' };

export interface Answers {
  reset: { hadChanged: boolean; records: Records };
  wait: { now: number };
  certificate: { pem: string };
  sync: Record<string, never>;
}

export interface JournalExchange<Body = Uint8Array> {
  type: 'exchange';
  /** When it happened on the sandbox's clock, in ms since 1970. */
  at: number;
  durationMs: number;
  /** Lets the console recognise its own requests without adding a header to them. */
  clientPort: number;
  listener: Listener;
  /** `response` is what the server sent. With an injected fault, it is not what the client got. */
  injectedFault: InjectedFault | undefined;
  request: { method: string; target: string; version: string; headers: HeaderLine[]; body: Body };
  response: { status: number; reason: string; headers: HeaderLine[]; body: Body };
  changes: Records;
  forwarded?: ForwardedRequest[] | undefined;
  /** The webhooks answered since the last entry. The learner's own server answers after the response is sent. */
  webhooks?: OtherRequest[] | undefined;
}

export type JournalEntry<Body = Uint8Array> =
  | JournalExchange<Body>
  /** A staged event, or `wait`. One with no `say` is for the learner to work out, so it has no `announced`. */
  | {
      type: 'staged';
      say: string | undefined;
      changes: Records;
      waitedMs: number;
      announced?: Announced | undefined;
    }
  /** Marks the point where the starting state came back. */
  | { type: 'reset'; records: Records; waitedMs: number };

/** The channel carries JSON, so bodies cross it in base64. */
export type SentEntry = JournalEntry<string>;

export interface ToSandbox {
  id: number;
  command: ControlCommand;
}

export type FromSandbox =
  | ({ type: 'listening' } & Listening)
  | { type: 'journal'; entries: SentEntry[] }
  | { type: 'answer'; id: number; answer: Answers[keyof Answers] }
  | { type: 'refusal'; id: number; reason: string };
