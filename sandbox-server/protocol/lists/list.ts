import * as z from 'zod';
import type { Json } from '../../control/messages.ts';
import { JSON_TYPE } from '../content.ts';
import type { Incoming } from '../message.ts';
import type { Action, Data, Shape } from '../resource.ts';
import { validate } from '../validation.ts';
import { commaList } from '../view.ts';
import {
  filterFromJson,
  filterFromQuery,
  filterFromSearch,
  type Predicate,
  type Row,
  typeOfField,
} from './filter.ts';
import { PAGING_STYLES, pageOf, type SortOrder, sorted } from './paging.ts';

const RESERVED_PARAMETERS = ['limit', 'sort', 'q', 'fields', 'expand', 'validateOnly', ...PAGING_STYLES];

/** Records, given in order of id, as a list that is filtered, searched, sorted and paged by the query. */
export function listOf(
  records: Row[],
  shape: Shape,
  { path, query }: Pick<Incoming, 'path' | 'query'>,
  where?: Predicate,
): Data {
  const predicates = [
    ...filterFromQuery(query, RESERVED_PARAMETERS, shape),
    filterFromSearch(query.get('q') ?? '', shape),
    ...(where ? [where] : []),
  ];
  const order = orderFrom(commaList(query, 'sort'), shape);
  const found = records.filter((record) => predicates.every((predicate) => predicate(record)));
  const { data, meta, links } = pageOf(query.has('sort') ? sorted(found, order) : found, order, query);

  const link = links.map(([rel, name, value]) => {
    const params = new URLSearchParams(query);
    params.set(name, value);
    return `<${path}?${String(params).replaceAll('%2C', ',')}>; rel="${rel}"`;
  });
  // A page is never written to, so a weak ETag is enough.
  return { value: { data, meta }, shape, list: true, weak: true, headers: { link: link.join(', ') } };
}

function orderFrom(keys: string[], shape: Shape): SortOrder {
  const order = new Map<string, 1 | -1>();
  for (const key of [...keys, 'id']) {
    const field = key.replace(/^-/, '');
    typeOfField(shape, field, 'sort');
    if (!order.has(field) && !order.has('id')) order.set(field, key.startsWith('-') ? -1 : 1);
  }
  return Array.from(order, ([field, direction]) => ({ field, direction }));
}

const searchBody = z.strictObject({
  where: z.unknown().optional(),
  q: z.string().max(1000).optional(),
  sort: z.string().max(200).optional(),
  limit: z.int().min(1).optional(),
});

/** A search that is too rich for a URL. It is the same under QUERY and under POST to `/search`. */
export function searchAction(records: () => Row[], shape: Shape): Action {
  return {
    accepts: [JSON_TYPE],
    schema: searchBody,
    run({ path, query }, content) {
      const { where = {}, ...parameters } = validate(
        searchBody,
        content,
        'is not a part of a search. A filter goes inside the field where',
      );
      const merged = new URLSearchParams(query);
      for (const [name, value] of Object.entries(parameters)) merged.set(name, String(value));
      // A link is followed with GET, which would lose the body, so there are none. Page with the query instead.
      const { headers: _links, ...selected } = listOf(
        records(),
        shape,
        { path, query: merged },
        filterFromJson(where as Json, shape),
      );
      return { kind: 'answered', selected };
    },
  };
}
