import { tryJson } from '../http/body.ts';
import { shorten } from '../text/phrases.ts';
import { errorAt, type Span } from './input-error.ts';

interface Field {
  kind: string;
  name: string;
  value: string | undefined;
  span: Span;
}

/** A leaf is JSON text, so that `price:=1.0` and a big integer go out as they were typed. */
type Tree = string | Tree[] | Map<string, Tree>;

/** An object key, an array index, or null to append to an array. */
type PathSegment = string | number | null;

const NESTED = /^([^[\]]*)((?:\[[^[\]]*\]){1,32})$/;

/** A JSON body from fields. `user[name]` is a member of an object, and `tags[]` or `tags[0]` of an array. */
export function jsonFromFields(fields: Field[]): string {
  const tree = fields.reduce(
    (root: Tree | undefined, field) => setAtPath(root, parsePath(field.name), field),
    undefined,
  );
  return serialize(tree);
}

function parsePath(name: string): PathSegment[] {
  const [, first, brackets] = NESTED.exec(name) ?? [];
  if (brackets === undefined) return [name];
  const segments = brackets.slice(1, -1).split('][').map(parseSegment);
  return first ? [first, ...segments] : segments;
}

function parseSegment(text: string): PathSegment {
  if (text === '') return null;
  return /^\d{1,3}$/.test(text) ? Number(text) : text;
}

function setAtPath(node: Tree | undefined, [segment, ...rest]: PathSegment[], field: Field): Tree {
  if (segment === undefined) return leafOf(field);
  const container = node ?? (typeof segment === 'string' ? new Map<string, Tree>() : []);
  if (container instanceof Map && typeof segment === 'string')
    return container.set(segment, setAtPath(container.get(segment), rest, field));
  if (!Array.isArray(container) || typeof segment === 'string')
    throw errorAt(field.span, `${field.name} does not fit the shape of an earlier field.`);
  const index = segment ?? container.length;
  container[index] = setAtPath(container[index], rest, field);
  return container;
}

function leafOf({ kind, name, value = '', span }: Field): string {
  if (kind !== 'json') return JSON.stringify(value);
  if (tryJson(value) !== undefined) return value.trim();
  if (/^[[{]/.test(value))
    throw errorAt(span, 'This is not valid JSON. A string in it needs double quotes, as in ["a", "b"].');
  if (value.endsWith(',')) throw errorAt(span, 'Fields are separated by spaces alone. Leave out the comma.');
  if (/^[-+.€$£]?\d[\d.,;€$£]*$/.test(value))
    throw errorAt(
      span,
      'This is not a JSON number. One looks like 1650, 16.5 or -3, with nothing before or after it.',
    );
  const advice =
    value === ''
      ? `Put it straight after, as in ${name}:=5`
      : `For text, write ${name}=${shorten(value, 30)}`;
  throw errorAt(span, `After := comes JSON, such as 5, true or ["a"]. ${advice}`);
}

function serialize(tree: Tree | undefined): string {
  if (tree === undefined || typeof tree === 'string') return tree ?? 'null';
  if (Array.isArray(tree)) return `[${Array.from(tree, serialize).join(',')}]`;
  const members = Array.from(tree, ([name, member]) => `${JSON.stringify(name)}:${serialize(member)}`);
  return `{${members.join(',')}}`;
}
