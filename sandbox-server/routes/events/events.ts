import { PassThrough } from 'node:stream';
import { listOf } from '../../protocol/lists/list.ts';
import type { Incoming, Outgoing } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import type { ShopEvent } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';

const shape: Shape = { name: 'event', fields: { id: 'number', type: 'text', orderId: 'number' } };
const MAX_STREAMS = 100;

/** What has happened to orders: as a list to poll, and as server-sent events. */
export class EventStreams {
  /** Each open stream, with the id of the last event that it was sent. */
  readonly #streams = new Map<PassThrough, number>();

  constructor(private readonly table: Shop['events']) {}

  reset(): void {
    for (const stream of this.#streams.keys()) stream.end();
    this.#streams.clear();
  }

  /** Sends each open stream the events that it has not had yet. */
  flush(): void {
    for (const [stream, lastSentId] of this.#streams) {
      if (this.#latestId <= lastSentId) continue;
      stream.write(this.#framesAfter(lastSentId));
      this.#streams.set(stream, this.#latestId);
    }
  }

  get resources(): Resource[] {
    return [
      { path: '/events', select: (request) => listOf(this.table.all(), shape, request) },
      { path: '/events/stream', handlers: { GET: (request) => this.#open(request) } },
    ];
  }

  get #latestId(): number {
    return this.table.nextId - 1;
  }

  #framesAfter(lastSentId: number): string {
    const frame = ({ id, type, orderId }: ShopEvent) =>
      `id: ${id}\nevent: ${type}\ndata: ${JSON.stringify({ orderId })}\n\n`;
    return this.table
      .all()
      .filter(({ id }) => id > lastSentId)
      .map(frame)
      .join('');
  }

  #open({ method, headers, query }: Incoming): Outgoing {
    const lastEventId = Number(headers['last-event-id']) || 0;
    const response = {
      status: 200,
      headers: { 'content-type': 'text/event-stream', 'cache-control': 'no-store' },
      body: Buffer.from(`retry: 3000\n\n${this.#framesAfter(lastEventId)}`),
    };
    if (query.get('live') === 'false' || method === 'HEAD') return response;
    if (this.#streams.size >= MAX_STREAMS) throw new Problem(503, `${MAX_STREAMS} streams are open already.`);
    const rest = new PassThrough().on('close', () => this.#streams.delete(rest));
    this.#streams.set(rest, this.#latestId);
    return { ...response, rest };
  }
}
