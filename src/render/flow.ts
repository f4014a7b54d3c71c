/** Flow: who spoke to whom, as a sequence diagram. */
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

interface Party extends Participant {
  role: (typeof ROLES)[number];
}

type ArrowLabel = Omit<SequenceMessage, 'kind' | 'from' | 'to'>;
type FlowEvent = ({ from: Party; to: Party } & ArrowLabel) | { note: string; at?: Party };

const MAX_TARGET = 36;
const MAX_LOCATION = 48;
const MAX_VALUE = 16;
const MAX_FORM_BYTES = 4096;
const MAX_NAME = 16;
/** A header that makes a request conditional, or a retry harmless, is what tells it from the one before. */
const TELLING_HEADERS = [
  'If-None-Match',
  'If-Modified-Since',
  'If-Match',
  'If-Range',
  'Idempotency-Key',
  'Range',
];
const FAILURES = { timeout: 'no answer in time', closed: 'connection closed' };

function party(role: Party['role'], typed: string, article = 'the '): Party {
  const name = printableLine(shorten(typed, MAX_NAME));
  return { role, name, spoken: article + name };
}

const YOU = party('console', 'you', '');
const CACHE = party('cache', 'your cache', '');
const GATEWAY = party('gateway', 'gateway');
const SHOP = party('server', 'shop');
const RECEIVER = party('receiver', 'receiver');

/** The traffic around the selected exchange, from one reset of the sandbox to the next; or the whole of it. */
export function flowOf(
  log: ExchangeLog,
  isSandbox: (origin: string) => boolean,
  { isWhole = false } = {},
): Sequence {
  const episode = log.selected?.episode ?? log.episode;
  const entries = log.entries.filter((entry) => isWhole || entry.episode === episode);
  // Requests that do not go through the balancer reach the first instance.
  const isBalanced = entries.some(({ trace }) => trace.forwarded?.some(({ instance }) => instance));
  const shop = isBalanced ? instanceNamed('a') : SHOP;
  const events = entries.flatMap((entry, index) => [
    ...(entry.episode > (entries[index - 1] ?? entry).episode ? [{ note: 'the shop is reset' }] : []),
    ...entry.trace.before.flatMap((event) => announcedEvents(event, shop)),
    ...exchangeEvents(entry, isSandbox(entry.exchange.request.origin) ? shop : hostOf(entry)).map((event) =>
      'from' in event && entry === log.selected && !isWhole ? { ...event, isSelected: true } : event,
    ),
  ]);
  const since = episode === log.episode ? log.announced : [];
  return withLanes([...events, ...since.flatMap((event) => announcedEvents(event, shop))]);
}

function instanceNamed(name: string): Party {
  return party('server', `instance ${name}`, '');
}

function hostOf({ exchange: { request } }: LogEntry): Party {
  return party('server', request.origin.replace(/^\w+:\/\//, ''), '');
}

function clientOf({ from, exchange }: LogEntry): Party {
  if (from !== 'outside') return YOU;
  const product = /^[\w.-]+/.exec(headerValue(exchange.request, 'user-agent') ?? '')?.[0];
  if (product === 'Mozilla') return party('client', 'browser');
  return product ? party('client', product, '') : party('client', 'other client');
}

function exchangeEvents(entry: LogEntry, server: Party): FlowEvent[] {
  const { exchange, trace } = entry;
  const client = clientOf(entry);
  const line = lineOf(exchange.request);
  const asked = requestText(exchange);
  const answer = { text: responseText(exchange), status: exchange.response.status, isReply: true };
  if (entry.from === 'cache') {
    return [
      { from: client, to: CACHE, text: line },
      { from: CACHE, to: client, ...answer, text: `${answer.status}, its copy` },
    ];
  }

  const sender = trace.cache ? CACHE : client;
  const receiver = trace.isGateway ? GATEWAY : server;
  const toCache = trace.cache
    ? [{ from: client, to: CACHE, text: trace.cache === 'revalidated' ? line : asked }]
    : [];
  // What the shop did with the request is just what the learner cannot know.
  if (trace.lost?.isSecret)
    return [
      ...toCache,
      { from: sender, to: receiver, text: asked, fate: 'unknown' },
      { note: 'no response', at: sender },
    ];

  const there: FlowEvent[] = [
    ...toCache,
    { from: sender, to: receiver, text: asked },
    ...(trace.forwarded ?? []).flatMap((forwarded) => forwardedEvents(forwarded, line, server)),
    ...webhookEvents(trace.webhooks ?? [], server),
  ];
  if (trace.lost)
    return [...there, { from: receiver, to: sender, ...statusReply(trace.lost.status), fate: 'lost' }];
  const isConfirmed = trace.cache === 'revalidated' && answer.status === 304;
  const fromCache = isConfirmed ? { text: 'its copy', isReply: true } : statusReply(answer.status);
  return [
    ...there,
    { from: receiver, to: sender, ...answer },
    ...(trace.cache ? [{ from: CACHE, to: client, ...fromCache }] : []),
  ];
}

function lineOf({ method, target }: { method: string; target: string }): string {
  const isLong = target.length > MAX_TARGET && target.includes('?');
  const shown = isLong ? `${target.slice(0, target.indexOf('?'))}?…` : target;
  return printableLine(`${shorten(method, MAX_NAME)} ${shorten(shown, MAX_TARGET)}`);
}

function requestText({ request }: Exchange): string {
  const remark = remarkOn(request);
  return lineOf(request) + (remark ? printableLine(`, ${remark}`) : '');
}

/** What tells a request from others to the same URL. */
function remarkOn(request: Request): string | undefined {
  if (request.method === 'OPTIONS' && headerValue(request, 'access-control-request-method'))
    return 'preflight';
  const name = TELLING_HEADERS.find((each) => headerValue(request, each) !== undefined);
  if (name) {
    const value = headerValue(request, name) ?? '';
    return value.length > MAX_VALUE ? name : `${name}: ${value}`;
  }
  const isSmallForm =
    mediaTypeOf(request) === 'application/x-www-form-urlencoded' && request.body.length < MAX_FORM_BYTES;
  const grant = isSmallForm ? new URLSearchParams(textOf(request)).get('grant_type') : null;
  return grant ? shorten(grant, MAX_TARGET) : undefined;
}

function responseText(exchange: Exchange): string {
  const { response } = exchange;
  if (response === NO_RESPONSE) return 'no response';
  const location = isRedirect(exchange) ? headerValue(response, 'location') : undefined;
  const remarks = [
    location && `go to ${shorten(location.replace(/(\?[^=&]*=).*/s, '$1…'), MAX_LOCATION)}`,
    cacheRemark(headerValue(response, 'cache-status') ?? ''),
    headerValue(response, 'idempotent-replayed') === 'true' && 'replayed',
    response.flaw === 'truncated' && 'cut short',
  ];
  return printableLine([response.status, ...remarks.filter(Boolean)].join(', '));
}

/** RFC 9211 §2. The last member is the cache nearest to the client. */
function cacheRemark(cacheStatus: string): string | undefined {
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
  shop: Party,
): FlowEvent[] {
  const origin = service ? party('server', service) : shop;
  const server = instance ? instanceNamed(instance) : origin;
  const request = { from: GATEWAY, to: server, text: isConditional ? `${line}, conditional` : line };
  if (typeof outcome === 'number') return [request, { from: server, to: GATEWAY, ...statusReply(outcome) }];
  return [request, { note: FAILURES[outcome], at: GATEWAY }];
}

function callEvents(from: Party, to: Party, request: OtherRequest): FlowEvent[] {
  const reply =
    request.status === 0
      ? { note: 'no response', at: from }
      : { from: to, to: from, ...statusReply(request.status) };
  return [{ from, to, text: lineOf(request) }, reply];
}

function webhookEvents(webhooks: OtherRequest[], shop: Party): FlowEvent[] {
  const pathOnly = (webhook: OtherRequest) => ({
    ...webhook,
    target: webhook.target.replace(/^\w+:\/\/[^/]*/, ''),
  });
  return webhooks.flatMap((webhook) => callEvents(shop, RECEIVER, pathOnly(webhook)));
}

function announcedEvents({ waitedMs, request, webhooks }: Announced, shop: Party): FlowEvent[] {
  const sender = request?.by ? party('colleague', request.by, '') : party('colleague', 'colleague', 'a ');
  return [
    ...(request ? callEvents(sender, request.via === 'gateway' ? GATEWAY : shop, request) : []),
    ...(waitedMs > 0 ? [{ note: timePassing(waitedMs) }] : []),
    ...webhookEvents(webhooks, shop),
  ];
}

function timePassing(ms: number): string {
  const duration = describeDuration(ms);
  return `${duration} ${duration.startsWith('1 ') ? 'passes' : 'pass'}`;
}

/** Only parties that took part get a lane. If there are too many, the later clients and servers share one. */
function withLanes(events: FlowEvent[]): Sequence {
  const keyOf = ({ role, name }: Party) => `${role} ${name}`;
  const involved = events.flatMap((event) => ('from' in event ? [event.from, event.to] : []));
  const parties = [...new Map(involved.map((each) => [keyOf(each), each])).values()];
  const isCrowded = parties.length >= MAX_PARTICIPANTS;
  const laneFor = (each: Party): Party => {
    const ofRole = parties.filter(({ role }) => role === each.role);
    if (!isCrowded || ofRole.length === 1 || keyOf(each) === keyOf(SHOP)) return each;
    return party(each.role, `${each.role}s`, 'one of the ');
  };
  const lanes = new Map(parties.map((each) => [keyOf(each), laneFor(each)]));
  const participants = [...new Map([...lanes.values()].map((each) => [keyOf(each), each])).values()].sort(
    (a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role),
  );
  const keys = participants.map(keyOf);
  const indexOf = (each: Party) => keys.indexOf(keyOf(lanes.get(keyOf(each)) ?? each));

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
