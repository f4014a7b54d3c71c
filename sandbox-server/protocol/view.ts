import type { Json } from '../control/messages.ts';
import { type Incoming, isObject } from './message.ts';
import { Problem } from './problem.ts';
import type { Data, Shape } from './resource.ts';

export function commaList(query: URLSearchParams, name: string): string[] {
  return query
    .getAll(name)
    .flatMap((value) => value.split(','))
    .map((item) => item.trim())
    .filter(Boolean);
}

/** A record or a list as `expand` and `fields` ask for it. */
export function viewOf(selected: Data, { query }: Incoming): Data {
  const { shape, value } = selected;
  if (query.size === 0) return selected;
  const expand = [...new Set(commaList(query, 'expand'))];
  const fields = commaList(query, 'fields');
  if (!shape || (expand.length === 0 && fields.length === 0)) return selected;

  const relations = expand.map((name) => {
    const relation = Object.hasOwn(shape.relations ?? {}, name) ? shape.relations?.[name] : undefined;
    if (!relation) throw unknownNameProblem('expand', name, Object.keys(shape.relations ?? {}));
    return relation;
  });
  const known = selectableFields(shape, expand);
  const unknownField = fields.find((field) => !known.includes(field));
  if (unknownField !== undefined) throw unknownNameProblem('fields', unknownField, known);

  const fieldPaths = fields.map((field) => field.split('.'));
  const viewRecord = (record: Json): Json => {
    if (!isObject(record)) return record;
    const expanded = relations.reduce((current, { embed }) => embed(current), record);
    return fields.length === 0 ? expanded : pick(expanded, fieldPaths);
  };
  const viewValue = (each: Json) =>
    selected.list && isObject(each) && Array.isArray(each.data)
      ? { ...each, data: each.data.map(viewRecord) }
      : viewRecord(each);
  const translations =
    selected.translations &&
    Object.fromEntries(
      Object.entries(selected.translations).map(([language, each]) => [language, viewValue(each)]),
    );
  // An embedded record has its own modification date, so an expanded view has no Last-Modified.
  return {
    ...selected,
    value: viewValue(value),
    ...(translations ? { translations } : {}),
    modified: expand.length > 0 ? undefined : selected.modified,
  };
}

function selectableFields({ fields, relations = {} }: Shape, expand: string[]): string[] {
  const embedded = expand.flatMap((name) => [
    name,
    ...Object.keys(relations[name]?.shape.fields ?? {}).map((field) => `${name}.${field}`),
  ]);
  return [...Object.keys(fields), ...embedded];
}

function unknownNameProblem(parameter: string, name: string, allowed: string[]): Problem {
  const others = allowed.length > 0 ? `It takes ${allowed.join(', ')}.` : 'This resource has none.';
  return new Problem('invalid-query', `${parameter} cannot have "${name}". ${others}`, {
    members: { parameter, allowed },
  });
}

/** Keeps the record's own order of fields. A path goes through an array to each of its items. */
function pick(value: Json, paths: string[][]): Json {
  if (paths.some((path) => path.length === 0)) return value;
  if (Array.isArray(value)) return value.map((item) => pick(item, paths));
  if (!isObject(value)) return value;
  const members = Object.entries(value).flatMap(([name, member]) => {
    const subpaths = paths.filter(([first]) => first === name).map((path) => path.slice(1));
    return subpaths.length > 0 ? [[name, pick(member, subpaths)] as const] : [];
  });
  return Object.fromEntries(members);
}
