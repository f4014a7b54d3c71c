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

const NESTED = /^([^[\]]*)((?:\[[^[\]]*\]){1,32})$/;

/** A JSON body from fields. `user[name]` is a member of an object, and `tags[]` or `tags[0]` of an array. */
export function jsonFromFields(fields: Field[]): string {
  const tree = fields.reduce(
    (root: Tree | undefined, field) => place(root, stepsIn(field.name), field),
    undefined,
  );
  return write(tree);
}

/** A number is an array index, and null is the end of an array. */
function stepsIn(name: string): (string | number | null)[] {
  const [, first, brackets] = NESTED.exec(name) ?? [];
  if (brackets === undefined) return [name];
  const inner = brackets.slice(1, -1).split('][');
  return [
    ...(first ? [first] : []),
    ...inner.map((step) => (step === '' ? null : /^\d{1,3}$/.test(step) ? Number(step) : step)),
  ];
}

function place(node: Tree | undefined, [step, ...rest]: ReturnType<typeof stepsIn>, field: Field): Tree {
  if (step === undefined) return leafOf(field);
  const holder = node ?? (typeof step === 'string' ? new Map<string, Tree>() : []);
  if (holder instanceof Map && typeof step === 'string')
    return holder.set(step, place(holder.get(step), rest, field));
  if (!Array.isArray(holder) || typeof step === 'string')
    throw errorAt(field.span, `${field.name} does not fit the shape of an earlier field.`);
  const index = step ?? holder.length;
  holder[index] = place(holder[index], rest, field);
  return holder;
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

function write(tree: Tree | undefined): string {
  if (tree === undefined || typeof tree === 'string') return tree ?? 'null';
  if (Array.isArray(tree)) return `[${Array.from(tree, write).join(',')}]`;
  return `{${Array.from(tree, ([name, member]) => `${JSON.stringify(name)}:${write(member)}`).join(',')}}`;
}
