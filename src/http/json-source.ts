import { createScanner } from 'jsonc-parser';

type PathSegment = string | number;

/** Where a value is in the text. Its members are found when a path first goes through it. */
interface ValueSpan {
  start: number;
  end: number;
  members?: ValueSpan[] | Map<PathSegment, ValueSpan>;
}

/**
 * Gives the parts of a valid JSON text exactly as they are written. Going through `JSON.parse` would round a big
 * integer and rewrite `1.0`.
 */
export function jsonSource(json: string): (steps: PathSegment[]) => string | undefined {
  const root: ValueSpan = { start: json.length - json.trimStart().length, end: json.trimEnd().length };

  function child(parent: ValueSpan | undefined, step: PathSegment): ValueSpan | undefined {
    if (parent === undefined || !'[{'.includes(json.charAt(parent.start))) return undefined;
    parent.members ??= membersOf(json, parent);
    if (!Array.isArray(parent.members)) return parent.members.get(step);
    return step === 'length' ? undefined : parent.members.at(Number(step));
  }

  return (steps) => {
    const span = steps.reduce(child, root);
    return span && json.slice(span.start, span.end);
  };
}

/** One level of an array or an object. It does not recurse, so no nesting can overflow the stack. */
function membersOf(json: string, { start, end }: ValueSpan): ValueSpan[] | Map<PathSegment, ValueSpan> {
  const scanner = createScanner(json, true);
  const items: ValueSpan[] = [];
  const properties = new Map<PathSegment, ValueSpan>();
  const isArray = json[start] === '[';
  let name: string | undefined;
  let valueStart = start;
  let depth = 0;

  scanner.setPosition(start + 1);
  for (scanner.scan(); scanner.getPosition() < end; scanner.scan()) {
    const first = json.charAt(scanner.getTokenOffset());
    if (first === ',' || first === ':') continue;
    if (!isArray && name === undefined) {
      name = scanner.getTokenValue();
      continue;
    }
    if (depth === 0) valueStart = scanner.getTokenOffset();
    if (first === '[' || first === '{') depth++;
    if (first === ']' || first === '}') depth--;
    if (depth > 0) continue;

    const value = { start: valueStart, end: scanner.getPosition() };
    // Of a repeated name the last counts, as it does for JSON.parse.
    if (name === undefined) items.push(value);
    else properties.set(name, value);
    name = undefined;
  }
  return isArray ? items : properties;
}
