import type { Json } from '../../control/messages.ts';
import { LIMITS } from '../limits.ts';
import { Problem } from '../problem.ts';
import { type CollationKey, collationKey, compareKeys } from './collation.ts';
import { invalidQuery, type Row } from './filter.ts';

const DEFAULT_LIMIT = 10;
export const PAGING_STYLES = ['offset', 'page', 'cursor', 'after'];

/** The sort, which always ends with the id so that no two records tie. */
export type SortOrder = { field: string; direction: 1 | -1 }[];

function sortKeys(record: Row, order: SortOrder): CollationKey[] {
  return order.map(({ field }) => collationKey(record[field]));
}

function compareSortKeys(a: CollationKey[], b: CollationKey[], order: SortOrder): number {
  return order.reduce(
    (result, { direction }, index) => result || direction * compareKeys(a[index], b[index]),
    0,
  );
}

export function sorted(records: Row[], order: SortOrder): Row[] {
  return records
    .map((record) => ({ record, keys: sortKeys(record, order) }))
    .sort((a, b) => compareSortKeys(a.keys, b.keys, order))
    .map(({ record }) => record);
}

export interface ListPage {
  data: Row[];
  meta: Record<string, Json>;
  /** For each RFC 8288 relation, the paging parameter that leads there. */
  links: [rel: string, name: string, value: string][];
}

/** One page of sorted records, in whichever of the four styles the query uses. */
export function pageOf(records: Row[], order: SortOrder, query: URLSearchParams): ListPage {
  const [style = 'offset', other] = PAGING_STYLES.filter((name) => query.has(name));
  if (other) throw invalidQuery(`${style} and ${other} are two ways to page. Use one.`);
  const limit = Math.min(wholeNumber(query, 'limit', 1) ?? DEFAULT_LIMIT, LIMITS.pageSize);
  if (style === 'cursor' || style === 'after')
    return keysetPage(records, order, limit, style, query.get(style) ?? '');

  const total = records.length;
  const page = wholeNumber(query, 'page', 1);
  const offset = page === undefined ? (wholeNumber(query, 'offset', 0) ?? 0) : (page - 1) * limit;
  const pages = Math.max(1, Math.ceil(total / limit));
  const lastOffset = (pages - 1) * limit;
  const link = (rel: string, at: number): ListPage['links'] => [
    [rel, style, String(page === undefined ? at : at / limit + 1)],
  ];
  return {
    data: records.slice(offset, offset + limit),
    meta: page === undefined ? { total, limit, offset } : { total, limit, page, pages },
    links: [
      ...link('first', 0),
      ...(offset > 0 ? link('prev', Math.min(Math.max(0, offset - limit), lastOffset)) : []),
      ...(offset + limit < total ? link('next', offset + limit) : []),
      ...link('last', lastOffset),
    ],
  };
}

/** Keyset pagination: both styles mean "after this record", so adding or removing an earlier row shifts nothing. */
function keysetPage(
  records: Row[],
  order: SortOrder,
  limit: number,
  style: 'cursor' | 'after',
  value: string,
): ListPage {
  if (style === 'after' && order.length > 1)
    throw invalidQuery(
      'after holds only an id, so it works with sort=id or sort=-id. For other orders, use cursor.',
    );
  const sortSpec = order.map(({ field, direction }) => `${direction < 0 ? '-' : ''}${field}`).join();
  const hasNumericIds = typeof records[0]?.id !== 'string';
  if (style === 'after' && hasNumericIds && !/^\d*$/.test(value))
    throw new Problem(400, 'The query parameter after must be the id of a record.');

  const positionAfter = (): Json[] => {
    if (style === 'cursor') return decodeCursor(value, sortSpec, order.length);
    return [hasNumericIds ? Number(value) : value];
  };
  const boundary = value === '' ? undefined : positionAfter().map((part) => collationKey(part));
  const rest = boundary
    ? records.filter((record) => compareSortKeys(sortKeys(record, order), boundary, order) > 0)
    : records;
  const data = rest.slice(0, limit);
  const lastRecord = rest.length > limit ? data.at(-1) : undefined;
  const pageWith = (nextMeta: ListPage['meta'], next: string | undefined): ListPage => {
    const links: ListPage['links'] = [['first', style, '']];
    if (next) links.push(['next', style, next]);
    return { data, meta: { limit, ...nextMeta }, links };
  };
  if (style === 'after')
    return pageWith({ nextAfter: lastRecord?.id ?? null }, lastRecord && String(lastRecord.id));
  const nextCursor = lastRecord && encodeCursor(lastRecord, sortSpec, order);
  return pageWith({ nextCursor: nextCursor ?? null }, nextCursor);
}

function encodeCursor(record: Row, sortSpec: string, order: SortOrder): string {
  const sortValues = order.map(({ field }) => record[field]);
  return Buffer.from(JSON.stringify([sortSpec, ...sortValues])).toString('base64url');
}

function decodeCursor(cursor: string, sortSpec: string, length: number): Json[] {
  let parts: unknown;
  try {
    parts = JSON.parse(Buffer.from(cursor, 'base64url').toString());
  } catch {
    parts = undefined;
  }
  if (!Array.isArray(parts) || parts.some((part) => typeof part === 'object' && part !== null)) {
    throw new Problem(
      400,
      'That is not a cursor from this server. Start with an empty one, cursor=, and then pass on the one you are given.',
    );
  }
  if (parts[0] !== sortSpec || parts.length !== length + 1)
    throw invalidQuery('That cursor was made for another sort order.');
  return parts.slice(1);
}

function wholeNumber(query: URLSearchParams, name: string, minimum: number): number | undefined {
  const text = query.get(name);
  if (text === null) return undefined;
  if (!/^-?\d{1,12}$/.test(text))
    throw new Problem(400, `The query parameter ${name} must be a whole number.`);
  if (Number(text) < minimum) throw invalidQuery(`The query parameter ${name} must be at least ${minimum}.`);
  return Number(text);
}
