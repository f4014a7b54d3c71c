import type * as z from 'zod';
import type { Json } from '../control/messages.ts';
import type { Incoming, Outgoing } from './message.ts';

/** What lists, `fields` and `expand` may know of a kind of record. */
export interface Shape {
  /** The element's name in XML. */
  name: string;
  /** `other` can be selected, but not filtered or sorted by. */
  fields: Record<string, 'number' | 'text' | 'other'>;
  /** The fields that `q` looks in. */
  searched?: string[];
  /** Each gives the record with one relation embedded. */
  relations?: Record<string, { shape: Shape; embed(record: Record<string, Json>): Record<string, Json> }>;
}

interface Metadata {
  modified?: number | undefined;
  weak?: boolean;
  /** It describes the resource and is not its representation, so it has no validators. */
  describes?: boolean;
  /** These replace the defaults, Cache-Control among them. Vary is appended instead. */
  headers?: Record<string, string>;
}

export interface Data extends Metadata {
  value: Json;
  shape?: Shape;
  /** Whether `value` is `{data, meta}`, with the records in `data`. */
  list?: boolean;
  /** The same in other languages. `value` is English. */
  translations?: Record<string, Json>;
}

/** Bytes that have one representation only. */
export interface Document extends Metadata {
  bytes: Buffer;
  type: string;
}

/** The current state of a resource, before it is turned into a representation. */
export type Selected = Data | Document;

export type Outcome =
  | { kind: 'created'; location: string; selected: Selected }
  | { kind: 'accepted'; location: string; selected: Selected }
  | { kind: 'updated'; selected: Selected }
  /** A result that is no resource's state, and so has no validators. */
  | { kind: 'answered'; selected: Selected }
  | { kind: 'see-other'; location: string }
  | { kind: 'deleted' };

export interface Action {
  /** The media types it reads. Without any, the body is left as bytes and `content` is null. */
  accepts?: string[];
  /** What it validates the content with, for the OpenAPI document. */
  schema?: z.ZodType;
  /** Whether it can act on a target that has nothing yet. */
  creates?(request: Incoming): boolean;
  run(request: Incoming, content: Json): Outcome;
}

/** Middleware: it runs before and after a resource, as a check of credentials does. */
export type Middleware = (
  request: Incoming,
  next: (request: Incoming) => Promise<Outgoing>,
) => Promise<Outgoing>;

export type Handler = (request: Incoming) => Outgoing | Promise<Outgoing>;

/** What is special about one route. `respond` supplies the rest of HTTP. */
export interface Resource {
  path: string;
  /** Without it there is no GET. */
  select?(request: Incoming): Selected | undefined;
  actions?: Partial<Record<'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'QUERY', Action>>;
  /** For a step of a protocol, such as a login, which makes its own response. */
  handlers?: Partial<Record<'GET' | 'POST' | 'PUT' | 'DELETE', Handler>>;
  around?: Middleware;
  /** Left out of the index and of completion. */
  unlisted?: boolean;
  /** Answers every method itself, as a redirect does. */
  answer?(request: Incoming): Outgoing;
  /** Answers 428 to a write that has no precondition. */
  guarded?: boolean;
  /** Takes a body up to the limit for uploads. */
  uploads?: boolean;
  /** How long a write takes, as one that calls another system does. */
  latencyMs?: number;
}
