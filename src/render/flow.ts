/** Flow: the traffic between clients, caches and servers, as a sequence diagram. */
import { isRedirect } from '../client/redirect.ts';
import type { ExchangeLog, LogEntry } from '../console/exchange-log.ts';
import { mediaTypeOf, textOf } from '../http/body.ts';
import { type Exchange, headerValue, NO_RESPONSE, type Request } from '../http/message.ts';
import type { Announced, ForwardedRequest, OtherRequest } from '../sandbox/journal.ts';
import { describeDuration } from '../text/duration.ts';
import { shorten } from '../text/phrases.ts';
import { printableLine } from '../text/printable.ts';
import {
  MAX_PARTICIPANTS,
  type Participant,
  type Sequence,
  type SequenceMessage,
} from './sequence/sequence.ts';

/** The order of the lanes, from left to right. */
const ROLES = ['console', 'client', 'cache', 'gateway', 'server', 'receiver', 'colleague'] as const;

interface Actor extends Participant {
  role: (typeof ROLES)[number];
}

type ArrowLabel = Omit<SequenceMessage, 'kind' | 'from' | 'to'>;
type FlowEvent = ({ from: Actor; to: Actor } & ArrowLabel) | { note: string; at?: Actor };

const MAX_TARGET_LENGTH = 36;
const MAX_LOCATION_LENGTH = 48;
const MAX_HEADER_VALUE_LENGTH = 16;
const MAX_FORM_BYTES = 4096;
const MAX_NAME_LENGTH = 16;
/** Conditional, range and idempotency headers are shown, since they distinguish requests to the same URL. */
const DISTINGUISHING_HEADERS = [
  'If-None-Match',
  'If-Modified-Since',
  'If-Match',
  'If-Range',
  'Idempotency-Key',
  'Range',
];
const FAILURE_NOTES = { timeout: 'no answer in time', closed: 'connection closed' };

function actor(role: Actor['role'], fullName: string, article = 'the '): Actor {
  const name = printableLine(shorten(fullName, MAX_NAME_LENGTH));
  return { role, name, spokenName: article + name };
}

const YOU = actor('console', 'you', '');
const CACHE = actor('cache', 'your cache', '');
const GATEWAY = actor('gateway', 'gateway');
const SHOP = actor('server', 'shop');
const RECEIVER = actor('receiver', 'receiver');

/** The traffic around the selected exchange, from one reset of the sandbox to the next; or the whole of it. */
export function flowOf(
  log: ExchangeLog,
  isSandbox: (origin: string) => boolean,
  { isWhole = false } = {},
): Sequence {
  const resetCount = log.selected?.resetCount ?? log.resetCount;
  const entries = log.entries.filter((entry) => isWhole || entry.resetCount === resetCount);
  // Requests that do not go through the balancer reach the first instance.
  const isBalanced = entries.some(({ trace }) => trace.forwarded?.some(({ instance }) => instance));
  const shop = isBalanced ? instanceNamed('a') : SHOP;
  const events = entries.flatMap((entry, index): FlowEvent[] => {
    const followsReset = entry.resetCount > (entries[index - 1] ?? entry).resetCount;
    const server = isSandbox(entry.exchange.request.origin) ? shop : hostOf(entry);
    const isSelected = entry === log.selected && !isWhole;
    return [
      ...(followsReset ? [{ note: 'the shop is reset' }] : []),
      ...entry.trace.before.flatMap((event) => announcedEvents(event, shop)),
      ...exchangeEvents(entry, server).map((event) =>
        isSelected && 'from' in event ? { ...event, isSelected } : event,
      ),
    ];
  });
  const trailing = resetCount === log.resetCount ? log.announced : [];
  return assignLanes([...events, ...trailing.flatMap((event) => announcedEvents(event, shop))]);
}

function instanceNamed(name: string): Actor {
  return actor('server', `instance ${name}`, '');
}

function hostOf({ exchange: { request } }: LogEntry): Actor {
  return actor('server', request.origin.replace(/^\w+:\/\//, ''), '');
}

function clientOf({ from, exchange }: LogEntry): Actor {
  if (from !== 'outside') return YOU;
  const product = /^[\w.-]+/.exec(headerValue(exchange.request, 'user-agent') ?? '')?.[0];
  if (product === 'Mozilla') return actor('client', 'browser');
  return product ? actor('client', product, '') : actor('client', 'other client');
}

function exchangeEvents(entry: LogEntry, server: Actor): FlowEvent[] {
  const { exchange, trace } = entry;
  const client = clientOf(entry);
  const line = shortRequestLine(exchange.request);
  const requestLabel = requestText(exchange);
  const reply = { text: responseText(exchange), status: exchange.response.status, isReply: true };
  if (entry.from === 'cache') {
    return [
      { from: client, to: CACHE, text: line },
      { from: CACHE, to: client, ...reply, text: `${reply.status}, its copy` },
    ];
  }

  const sender = trace.cache ? CACHE : client;
  const receiver = trace.isGateway ? GATEWAY : server;
  const cacheLabel = trace.cache === 'revalidated' ? line : requestLabel;
  const toCache = trace.cache ? [{ from: client, to: CACHE, text: cacheLabel }] : [];
  // The learner is meant not to know whether the shop handled the request, so its side is not drawn.
  if (trace.lost?.isSecret)
    return [
      ...toCache,
      { from: sender, to: receiver, text: requestLabel, delivery: 'unknown' },
      { note: 'no response', at: sender },
    ];

  const outbound: FlowEvent[] = [
    ...toCache,
    { from: sender, to: receiver, text: requestLabel },
    ...(trace.forwarded ?? []).flatMap((forwarded) => forwardedEvents(forwarded, line, server)),
    ...webhookEvents(trace.webhooks ?? [], server),
  ];
  if (trace.lost)
    return [...outbound, { from: receiver, to: sender, ...statusReply(trace.lost.status), delivery: 'lost' }];
  const isConfirmed = trace.cache === 'revalidated' && reply.status === 304;
  const fromCache = isConfirmed ? { text: 'its copy', isReply: true } : statusReply(reply.status);
  return [
    ...outbound,
    { from: receiver, to: sender, ...reply },
    ...(trace.cache ? [{ from: CACHE, to: client, ...fromCache }] : []),
  ];
}

function shortRequestLine({ method, target }: { method: string; target: string }): string {
  const isLong = target.length > MAX_TARGET_LENGTH && target.includes('?');
  const shown = isLong ? `${target.slice(0, target.indexOf('?'))}?…` : target;
  return printableLine(`${shorten(method, MAX_NAME_LENGTH)} ${shorten(shown, MAX_TARGET_LENGTH)}`);
}

function requestText({ request }: Exchange): string {
  const annotation = requestAnnotation(request);
  return shortRequestLine(request) + (annotation ? printableLine(`, ${annotation}`) : '');
}

/** What tells a request from others to the same URL. */
function requestAnnotation(request: Request): string | undefined {
  if (request.method === 'OPTIONS' && headerValue(request, 'access-control-request-method'))
    return 'preflight';
  const name = DISTINGUISHING_HEADERS.find((each) => headerValue(request, each) !== undefined);
  if (name) {
    const value = headerValue(request, name) ?? '';
    return value.length > MAX_HEADER_VALUE_LENGTH ? name : `${name}: ${value}`;
  }
  const isSmallForm =
    mediaTypeOf(request) === 'application/x-www-form-urlencoded' && request.body.length < MAX_FORM_BYTES;
  const grant = isSmallForm ? new URLSearchParams(textOf(request)).get('grant_type') : null;
  return grant ? shorten(grant, MAX_TARGET_LENGTH) : undefined;
}

function responseText(exchange: Exchange): string {
  const { response } = exchange;
  if (response === NO_RESPONSE) return 'no response';
  const location = isRedirect(exchange) ? headerValue(response, 'location') : undefined;
  const annotations = [
    location && `go to ${shorten(location.replace(/(\?[^=&]*=).*/s, '$1…'), MAX_LOCATION_LENGTH)}`,
    cacheAnnotation(headerValue(response, 'cache-status') ?? ''),
    headerValue(response, 'idempotent-replayed') === 'true' && 'replayed',
    response.flaw === 'truncated' && 'cut short',
  ];
  return printableLine([response.status, ...annotations.filter(Boolean)].join(', '));
}

/** RFC 9211 §2. The last member is the cache nearest to the client. */
function cacheAnnotation(cacheStatus: string): string | undefined {
  const nearest = cacheStatus.split(',').at(-1) ?? '';
  if (nearest.includes('fwd-status=304')) return 'revalidated';
  if (nearest.includes('detail=stale-if-error')) return 'stale copy';
  if (nearest.includes('fwd=stale')) return 'fetched again';
  return /; *(?:fwd=(?:uri-|vary-)?)?(hit|miss)\b/.exec(nearest)?.[1];
}

function statusReply(status: number): ArrowLabel {
  return { text: String(status), status, isReply: true };
}

function forwardedEvents(
  { instance, service, isConditional, outcome }: ForwardedRequest,
  line: string,
  shop: Actor,
): FlowEvent[] {
  const origin = service ? actor('server', service) : shop;
  const server = instance ? instanceNamed(instance) : origin;
  const request = { from: GATEWAY, to: server, text: isConditional ? `${line}, conditional` : line };
  if (typeof outcome === 'number') return [request, { from: server, to: GATEWAY, ...statusReply(outcome) }];
  return [request, { note: FAILURE_NOTES[outcome], at: GATEWAY }];
}

function callEvents(from: Actor, to: Actor, request: OtherRequest): FlowEvent[] {
  const reply =
    request.status === 0
      ? { note: 'no response', at: from }
      : { from: to, to: from, ...statusReply(request.status) };
  return [{ from, to, text: shortRequestLine(request) }, reply];
}

function webhookEvents(webhooks: OtherRequest[], shop: Actor): FlowEvent[] {
  const pathOnly = (webhook: OtherRequest) => ({
    ...webhook,
    target: webhook.target.replace(/^\w+:\/\/[^/]*/, ''),
  });
  return webhooks.flatMap((webhook) => callEvents(shop, RECEIVER, pathOnly(webhook)));
}

function announcedEvents({ waitedMs, request, webhooks }: Announced, shop: Actor): FlowEvent[] {
  const sender = request?.by ? actor('colleague', request.by, '') : actor('colleague', 'colleague', 'a ');
  return [
    ...(request ? callEvents(sender, request.via === 'gateway' ? GATEWAY : shop, request) : []),
    ...(waitedMs > 0 ? [{ note: elapsedNote(waitedMs) }] : []),
    ...webhookEvents(webhooks, shop),
  ];
}

function elapsedNote(ms: number): string {
  const duration = describeDuration(ms);
  return `${duration} ${duration.startsWith('1 ') ? 'passes' : 'pass'}`;
}

/** Only actors that took part get a lane. If there are too many, the later clients and servers share one. */
function assignLanes(events: FlowEvent[]): Sequence {
  const keyOf = ({ role, name }: Actor) => `${role} ${name}`;
  const involved = events.flatMap((event) => ('from' in event ? [event.from, event.to] : []));
  const unique = (all: Actor[]) => [...new Map(all.map((each) => [keyOf(each), each])).values()];
  const actors = unique(involved);
  const isCrowded = actors.length >= MAX_PARTICIPANTS;
  const laneFor = (each: Actor): Actor => {
    const ofRole = actors.filter(({ role }) => role === each.role);
    if (!isCrowded || ofRole.length === 1 || keyOf(each) === keyOf(SHOP)) return each;
    return actor(each.role, `${each.role}s`, 'one of the ');
  };
  const lanes = new Map(actors.map((each) => [keyOf(each), laneFor(each)]));
  const participants = unique([...lanes.values()]).sort(
    (a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role),
  );
  const keys = participants.map(keyOf);
  const indexOf = (each: Actor) => keys.indexOf(keyOf(lanes.get(keyOf(each)) ?? each));

  return {
    participants,
    events: events.map((event) => {
      if ('from' in event)
        return { ...event, kind: 'message', from: indexOf(event.from), to: indexOf(event.to) };
      const lane = event.at && indexOf(event.at);
      return { kind: 'note', text: event.note, ...(lane === undefined ? {} : { over: [lane, lane] }) };
    }),
  };
}
