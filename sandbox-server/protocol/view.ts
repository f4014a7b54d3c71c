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
  const [expand, fields] = [[...new Set(commaList(query, 'expand'))], commaList(query, 'fields')];
  if (!shape || (expand.length === 0 && fields.length === 0)) return selected;

  const relations = expand.map((name) => {
    const relation = Object.hasOwn(shape.relations ?? {}, name) ? shape.relations?.[name] : undefined;
    if (!relation) throw unknown('expand', name, Object.keys(shape.relations ?? {}));
    return relation;
  });
  const known = selectable(shape, expand);
  const stranger = fields.find((field) => !known.includes(field));
  if (stranger !== undefined) throw unknown('fields', stranger, known);

  const view = (record: Json): Json => {
    if (!isObject(record)) return record;
    const expanded = relations.reduce((current, { embed }) => embed(current), record);
    return fields.length === 0
      ? expanded
      : pick(
          expanded,
          fields.map((field) => field.split('.')),
        );
  };
  const whole = (each: Json) =>
    selected.list && isObject(each) && Array.isArray(each.data)
      ? { ...each, data: each.data.map(view) }
      : view(each);
  const translations =
    selected.translations &&
    Object.fromEntries(
      Object.entries(selected.translations).map(([language, each]) => [language, whole(each)]),
    );
  // What is embedded has dates of its own.
  return {
    ...selected,
    value: whole(value),
    ...(translations ? { translations } : {}),
    modified: expand.length > 0 ? undefined : selected.modified,
  };
}

function selectable({ fields, relations = {} }: Shape, expand: string[]): string[] {
  const embedded = expand.flatMap((name) => [
    name,
    ...Object.keys(relations[name]?.shape.fields ?? {}).map((field) => `${name}.${field}`),
  ]);
  return [...Object.keys(fields), ...embedded];
}

function unknown(parameter: string, name: string, allowed: string[]): Problem {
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
    const onward = paths.filter(([first]) => first === name).map((path) => path.slice(1));
    return onward.length > 0 ? [[name, pick(member, onward)] as const] : [];
  });
  return Object.fromEntries(members);
}
