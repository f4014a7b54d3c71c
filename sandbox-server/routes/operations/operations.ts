import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import type { Clock } from '../../control/clock.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { asCsv } from '../../protocol/formats/csv.ts';
import { jsonResponse } from '../../protocol/handler-helpers.ts';
import { listOf } from '../../protocol/lists/list.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Data, Middleware, Resource, Shape } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import type { Operation } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';

export const exportSchema = z.strictObject({ kind: z.enum(['stock', 'orders', 'archive']) });
const shape: Shape = {
  name: 'operation',
  fields: { id: 'number', kind: 'text', status: 'text', percent: 'number', links: 'other' },
};

/** On the sandbox's clock. An archive fails half-way. */
const DURATION_MS = { stock: 500, orders: 3_600_000, archive: 3_600_000 };
const MAX_RETRY_AFTER_SECONDS = 600;
/** Added to a wait, so that the export has finished when the timer fires. */
const WAIT_MARGIN_MS = 10;

interface Transition {
  /** The name of its link. */
  verb: string;
  /** The last segment of its path. */
  noun: string;
  from: Operation['status'][];
  to: Operation['status'];
}

const TRANSITIONS: Transition[] = [
  { verb: 'pause', noun: 'pause', from: ['running'], to: 'paused' },
  { verb: 'resume', noun: 'resumption', from: ['paused'], to: 'running' },
  { verb: 'cancel', noun: 'cancellation', from: ['running', 'paused'], to: 'cancelled' },
];

/** The operation as it stands at `now`. Nothing runs in between: its progress follows from the clock. */
function progressAt(operation: Operation, now: number): Operation {
  if (operation.status !== 'running') return operation;
  const fails = operation.kind === 'archive';
  const endsAt = DURATION_MS[operation.kind] / (fails ? 2 : 1);
  const workedMs = Math.min(endsAt, operation.workedMs + now - operation.since);
  const finalStatus = fails ? 'failed' : 'succeeded';
  return { ...operation, workedMs, since: now, status: workedMs < endsAt ? 'running' : finalStatus };
}

function operationView({ id, kind, status, workedMs }: Operation) {
  const self = `/operations/${id}`;
  const allowed = TRANSITIONS.filter(({ from }) => from.includes(status));
  const transitionLinks = allowed.map(({ verb, noun }) => [verb, `${self}/${noun}`]);
  return {
    id,
    kind,
    status,
    percent: Math.floor((100 * workedMs) / DURATION_MS[kind]),
    ...(status === 'failed' && { error: 'An old order could not be read.' }),
    links: {
      self,
      ...Object.fromEntries(transitionLinks),
      ...(status === 'succeeded' && { result: `/exports/${id}` }),
    },
  };
}

function selectOperation(operation: Operation): Data {
  const remainingMs = DURATION_MS[operation.kind] - operation.workedMs;
  const seconds = Math.min(MAX_RETRY_AFTER_SECONDS, Math.ceil(remainingMs / 1000));
  const headers = {
    'cache-control': 'no-store',
    ...(operation.status === 'running' && { 'retry-after': String(seconds) }),
  };
  return { value: operationView(operation), headers };
}

/** The value of `wait` in a Prefer header. */
function preferredWait(prefer: string): string | undefined {
  return /(?:^|,)\s*wait\s*=\s*"?(\d{1,9})"?\s*([,;]|$)/i.exec(prefer)?.[1];
}

/** Exports, which take too long for one request. */
export function operations({ operations: table, orders, products }: Shop, clock: Clock): Resource[] {
  const find = (id: string | undefined, now: number) => {
    const operation = table.get(id)?.value;
    return operation && progressAt(operation, now);
  };

  /** RFC 7240 §4.3. Only a stock export is short enough to wait for. Any other gets its 202 at once. */
  const applyPreferWait: Middleware = async (request, next) => {
    const response = await next(request);
    const seconds = preferredWait(String(request.headers.prefer));
    const id = response.headers.location?.split('/').at(-1);
    const operation = find(id, clock.now());
    if (!seconds || !operation || operation.kind !== 'stock' || Number(seconds) < 1) return response;
    await sleep(DURATION_MS.stock - operation.workedMs + WAIT_MARGIN_MS);
    const finished = find(id, clock.now());
    if (finished?.status !== 'succeeded') return response;
    return jsonResponse(201, operationView(finished), {
      location: `/exports/${id}`,
      'preference-applied': `wait=${seconds}`,
    });
  };

  const transitionRoute = ({ verb, noun, from, to }: Transition): Resource => ({
    path: `/operations/:id/${noun}`,
    actions: {
      POST: {
        run({ params, now }) {
          const operation = find(params.id, now);
          if (!operation) throw new Problem(404, `There is no operation ${params.id}.`);
          if (!from.includes(operation.status))
            throw new Problem(
              409,
              `The status of operation ${operation.id} is ${operation.status}, so you cannot ${verb} it.`,
            );
          const { value } = table.save({ ...operation, status: to, since: now }, now);
          return { kind: 'answered', selected: selectOperation(value) };
        },
      },
    },
  });

  return [
    {
      path: '/exports',
      around: applyPreferWait,
      actions: {
        POST: {
          accepts: [JSON_TYPE],
          schema: exportSchema,
          run({ now }, content) {
            const { kind } = validate(exportSchema, content);
            const { value } = table.save(
              { id: table.nextId, kind, status: 'running', workedMs: 0, since: now },
              now,
            );
            return {
              kind: 'accepted',
              location: `/operations/${value.id}`,
              selected: selectOperation(value),
            };
          },
        },
      },
    },
    {
      path: '/exports/:id',
      select({ params, now }) {
        const operation = find(params.id, now);
        if (operation?.status !== 'succeeded') return undefined;
        const rows =
          operation.kind === 'stock'
            ? products.all().map(({ id, stock }) => ({ id, stock }))
            : orders.all().map(({ id, status, total }) => ({ id, status, total }));
        return {
          type: 'text/csv; charset=utf-8',
          bytes: Buffer.from(asCsv(rows, Object.keys(rows[0] ?? {}))),
        };
      },
    },
    {
      path: '/operations',
      select: (request) =>
        listOf(
          table.all().map((each) => operationView(progressAt(each, request.now))),
          shape,
          request,
        ),
    },
    {
      path: '/operations/:id',
      select({ params, now }) {
        const operation = find(params.id, now);
        return operation && selectOperation(operation);
      },
    },
    ...TRANSITIONS.map(transitionRoute),
  ];
}
