import type { Json } from '../../control/messages.ts';
import { memoize } from '../memoize.ts';
import { isObject } from '../message.ts';
import { Problem } from '../problem.ts';
import type { Shape } from '../resource.ts';
import { type CollationKey, collationKey, compareKeys, foldCaseAndAccents } from './collation.ts';

export type Row = Record<string, Json>;
export type Predicate = (record: Row) => boolean;

const MAX_CONDITIONS = 100;
const MAX_SEARCH_WORDS = 100;

export function compareValues(a: Json | undefined, b: Json | undefined): number {
  return compareKeys(collationKey(a), collationKey(b));
}

/** A record's conditions are checked one after another, so caching the last key folds each value only once. */
const keyReaderFor = memoize((field: string) => {
  let last: { value: Json | undefined; key: CollationKey } = { value: null, key: null };
  return ({ [field]: value }: Row) => {
    if (value !== last.value) last = { value, key: collationKey(value) };
    return last.key;
  };
});

const OPERATORS = new Map<string, (order: number) => boolean>([
  ['eq', (order) => order === 0],
  ['ne', (order) => order !== 0],
  ['gt', (order) => order > 0],
  ['gte', (order) => order >= 0],
  ['lt', (order) => order < 0],
  ['lte', (order) => order <= 0],
]);

export function invalidQuery(detail: string, allowed: string[] = []): Problem {
  if (allowed.length === 0) return new Problem('invalid-query', detail);
  return new Problem('invalid-query', `${detail} It can be ${allowed.join(', ')}.`, { members: { allowed } });
}

/** Field names are checked against an allowlist, and values are only compared, so nothing can be injected. */
export function typeOfField({ fields }: Shape, name: string, use: string): 'number' | 'text' {
  const type = Object.hasOwn(fields, name) ? fields[name] : undefined;
  if (type === 'number' || type === 'text') return type;
  throw invalidQuery(
    `"${name}" is not a field to ${use} by.`,
    Object.keys(fields).filter((field) => fields[field] !== 'other'),
  );
}

function condition(shape: Shape, field: string, operator: string, operand: Json): Predicate {
  const type = typeOfField(shape, field, 'filter');
  const operands = operator === 'in' && Array.isArray(operand) ? operand : [operand];
  const holds = OPERATORS.get(operator === 'in' ? 'eq' : operator);
  if (!holds) throw invalidQuery(`"${operator}" is not an operator.`, [...OPERATORS.keys(), 'in']);
  if (operands.length > MAX_CONDITIONS) throw invalidQuery(`A list has at most ${MAX_CONDITIONS} values.`);
  const operandType = type === 'text' ? 'string' : 'number';
  if (operands.some((value) => value !== null && typeof value !== operandType)) {
    throw invalidQuery(`${field} is compared with ${type === 'text' ? 'text' : 'a number'}.`);
  }
  const readKey = keyReaderFor(field);
  if (operator === 'in') {
    const keys = new Set(operands.map((value) => collationKey(value)));
    return (record) => keys.has(readKey(record));
  }
  const key = collationKey(operand);
  const isOrdering = /^[gl]t/.test(operator);
  return (record) => !(isOrdering && record[field] === null) && holds(compareKeys(readKey(record), key));
}

/** `category=kitchen`, `price[gte]=1000` or `category[in]=kitchen,lighting`. A repeated plain name means any of its values. */
export function filterFromQuery(query: URLSearchParams, reserved: string[], shape: Shape): Predicate[] {
  const names = [...new Set(query.keys())].filter((name) => !reserved.includes(name));
  if (query.size > MAX_CONDITIONS) throw invalidQuery(`A query has at most ${MAX_CONDITIONS} parameters.`);
  return names.flatMap((name) => {
    const [, field = name, operator] = /^(.*)\[([^[]*)\]$/.exec(name) ?? [];
    const parseOperand = (text: string): Json => {
      if (typeOfField(shape, field, 'filter') === 'text') return text;
      if (!/^-?\d{1,15}(\.\d+)?$/.test(text))
        throw new Problem(400, `The query parameter ${name} must be a number.`);
      return Number(text);
    };
    const values = query.getAll(name);
    if (operator === undefined) return condition(shape, field, 'in', values.map(parseOperand));
    return values.map((value) =>
      condition(
        shape,
        field,
        operator,
        operator === 'in' ? value.split(',').map(parseOperand) : parseOperand(value),
      ),
    );
  });
}

/** `{"category": "kitchen", "price": {"lt": 900}}`, with `and`, `or` and `not` to combine. */
export function filterFromJson(where: Json, shape: Shape, budget = { left: MAX_CONDITIONS }): Predicate {
  if (!isObject(where)) throw invalidQuery('A filter is an object, as in {"category": "kitchen"}.');
  const countCondition = () => {
    if (--budget.left < 0) throw invalidQuery(`A filter has at most ${MAX_CONDITIONS} conditions.`);
  };
  countCondition();
  const predicates = Object.entries(where).flatMap(([name, value]): Predicate[] => {
    countCondition();
    if (name === 'not') {
      const inner = filterFromJson(value, shape, budget);
      return [(record) => !inner(record)];
    }
    if (name !== 'and' && name !== 'or') {
      return Object.entries(isObject(value) ? value : { eq: value }).map(([operator, operand]) =>
        condition(shape, name, operator, operand),
      );
    }
    if (!Array.isArray(value)) throw invalidQuery(`"${name}" takes an array of filters.`);
    const parts = value.map((part) => filterFromJson(part, shape, budget));
    if (name === 'and') return [(record) => parts.every((part) => part(record))];
    return [(record) => parts.some((part) => part(record))];
  });
  return (record) => predicates.every((predicate) => predicate(record));
}

/** Every word has to be in one of the searched fields. */
export function filterFromSearch(text: string, { searched = [] }: Shape): Predicate {
  const words = [...new Set(foldCaseAndAccents(text).split(/\s+/).filter(Boolean))];
  if (words.length > MAX_SEARCH_WORDS) throw invalidQuery(`A search has at most ${MAX_SEARCH_WORDS} words.`);
  return (record) => {
    const haystack =
      words.length === 0 ? '' : foldCaseAndAccents(searched.map((field) => record[field] ?? '').join(' '));
    return words.every((word) => haystack.includes(word));
  };
}
