import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import type { Clock } from '../../control/clock.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { asCsv } from '../../protocol/formats/csv.ts';
import { listOf } from '../../protocol/lists/list.ts';
import { jsonResponse } from '../../protocol/plain.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Around, Data, Resource, Shape } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import type { Operation } from '../../store/records.ts';
import type { Shop } from '../../store/shop.ts';

export const exportSchema = z.strictObject({ kind: z.enum(['stock', 'orders', 'archive']) });
const shape: Shape = {
  name: 'operation',
  fields: { id: 'number', kind: 'text', status: 'text', percent: 'number', links: 'other' },
};

/** On the sandbox's clock. An archive fails half-way. */
const TAKES_MS = { stock: 500, orders: 3_600_000, archive: 3_600_000 };
const MOVES = { pause: ['running'], resume: ['paused'], cancel: ['running', 'paused'] };
const LEADS_TO = { pause: 'paused', resume: 'running', cancel: 'cancelled' } as const;
const NOUNS = { pause: 'pause', resume: 'resumption', cancel: 'cancellation' };
const MOVE_NAMES = ['pause', 'resume', 'cancel'] as const;

/** The operation as it stands at `now`. Nothing runs in between: its progress follows from the clock. */
function advanced(operation: Operation, now: number): Operation {
  if (operation.status !== 'running') return operation;
  const fails = operation.kind === 'archive';
  const endsAt = TAKES_MS[operation.kind] / (fails ? 2 : 1);
  const workedMs = Math.min(endsAt, operation.workedMs + now - operation.since);
  return {
    ...operation,
    workedMs,
    since: now,
    status: workedMs < endsAt ? 'running' : fails ? 'failed' : 'succeeded',
  };
}

function shown({ id, kind, status, workedMs }: Operation) {
  const self = `/operations/${id}`;
  const moves = MOVE_NAMES.filter((move) => MOVES[move].includes(status)).map((move) => [
    move,
    `${self}/${NOUNS[move]}`,
  ]);
  return {
    id,
    kind,
    status,
    percent: Math.floor((100 * workedMs) / TAKES_MS[kind]),
    ...(status === 'failed' && { error: 'An old order could not be read.' }),
    links: {
      self,
      ...Object.fromEntries(moves),
      ...(status === 'succeeded' && { result: `/exports/${id}` }),
    },
  };
}

function selected(operation: Operation): Data {
  const seconds = Math.min(600, Math.ceil((TAKES_MS[operation.kind] - operation.workedMs) / 1000));
  const headers = {
    'cache-control': 'no-store',
    ...(operation.status === 'running' && { 'retry-after': String(seconds) }),
  };
  return { value: shown(operation), headers };
}

/** Exports, which take too long for one request. */
export function operations({ operations: table, orders, products }: Shop, clock: Clock): Resource[] {
  const find = (id: string | undefined, now: number) => {
    const operation = table.get(id)?.value;
    return operation && advanced(operation, now);
  };

  /** RFC 7240 §4.3. If the work will outlast the client's patience, there is no use in waiting at all. */
  const honouringWait: Around = async (request, next) => {
    const response = await next(request);
    const [, seconds] =
      /(?:^|,)\s*wait\s*=\s*"?(\d{1,9})"?\s*([,;]|$)/i.exec(String(request.headers.prefer)) ?? [];
    const id = response.headers.location?.split('/').at(-1);
    const operation = find(id, clock.now());
    if (!seconds || !operation || operation.kind !== 'stock' || Number(seconds) < 1) return response;
    await sleep(TAKES_MS.stock - operation.workedMs + 10);
    const finished = find(id, clock.now());
    if (finished?.status !== 'succeeded') return response;
    return jsonResponse(201, shown(finished), {
      location: `/exports/${id}`,
      'preference-applied': `wait=${seconds}`,
    });
  };

  const moveAt = (move: (typeof MOVE_NAMES)[number]): Resource => ({
    path: `/operations/:id/${NOUNS[move]}`,
    actions: {
      POST: {
        run({ params, now }) {
          const operation = find(params.id, now);
          if (!operation) throw new Problem(404, `There is no operation ${params.id}.`);
          if (!MOVES[move].includes(operation.status))
            throw new Problem(
              409,
              `The status of operation ${operation.id} is ${operation.status}, so you cannot ${move} it.`,
            );
          return {
            kind: 'answered',
            selected: selected(table.save({ ...operation, status: LEADS_TO[move], since: now }, now).value),
          };
        },
      },
    },
  });

  return [
    {
      path: '/exports',
      around: honouringWait,
      actions: {
        POST: {
          accepts: [JSON_TYPE],
          schema: exportSchema,
          run({ now }, content) {
            const { value } = table.save(
              {
                id: table.nextId,
                ...validate(exportSchema, content),
                status: 'running',
                workedMs: 0,
                since: now,
              },
              now,
            );
            return { kind: 'accepted', location: `/operations/${value.id}`, selected: selected(value) };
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
          table.all().map((each) => shown(advanced(each, request.now))),
          shape,
          request,
        ),
    },
    {
      path: '/operations/:id',
      select({ params, now }) {
        const operation = find(params.id, now);
        return operation && selected(operation);
      },
    },
    ...MOVE_NAMES.map(moveAt),
  ];
}
