import type { Json } from '../control/messages.ts';
import { nestsDeeper } from './content.ts';
import { arrayIndex, isPointer, tokensOf, valueAt } from './json-pointer.ts';
import { LIMITS } from './limits.ts';
import { isObject } from './message.ts';
import { Problem } from './problem.ts';

export const JSON_PATCH_TYPE = 'application/json-patch+json';

type Operation =
  | { op: 'add' | 'replace' | 'test'; path: string; value: Json }
  | { op: 'move' | 'copy'; path: string; from: string }
  | { op: 'remove'; path: string };

/** RFC 6902, all or nothing: it works on a copy. The statuses are those of RFC 5789 §2.2. */
export function jsonPatch(target: Json, patch: Json): Json {
  if (!Array.isArray(patch))
    throw new Problem(
      'malformed-patch',
      'A JSON Patch is an array of operations, even if there is only one.',
    );
  if (patch.length > LIMITS.patchOperations)
    throw new Problem(413, `A patch has at most ${LIMITS.patchOperations} operations.`);

  let document = structuredClone(target);
  for (const [index, operation] of patch.map(parseOperation).entries()) {
    document = apply(document, operation, index);
    if (nestsDeeper(document, LIMITS.jsonDepth) || JSON.stringify(document).length > LIMITS.bodyBytes)
      throw new Problem(422, `Operation ${index} would make the record too large.`);
  }
  return document;
}

/** §4: members that an operation does not use are ignored. */
function parseOperation(raw: Json, index: number): Operation {
  const refuse = (why: string) =>
    new Problem('malformed-patch', `Operation ${index} ${why}.`, { members: { operation: index } });
  const { op: name, path, from, value } = isObject(raw) ? raw : {};
  const names = ['add', 'replace', 'test', 'move', 'copy', 'remove'] as const;
  const op = names.find((each) => each === name);
  if (op === undefined) throw refuse(`needs an "op": one of ${names.join(', ')}`);
  if (!isPointer(path)) throw refuse('needs a "path" that starts with a slash, as in "/price"');
  if (op === 'remove') return { op, path };
  if (op === 'move' || op === 'copy') {
    if (!isPointer(from)) throw refuse('needs a "from"');
    return { op, path, from };
  }
  if (value === undefined) throw refuse('needs a "value"');
  return { op, path, value };
}

/** Changes the document in place, and returns it or what has replaced it. */
function apply(document: Json, operation: Operation, index: number): Json {
  const { op, path } = operation;
  const members = { operation: index };
  const conflict = (pointer: string, why = 'names a path that the record does not have') =>
    new Problem('patch-conflict', `Operation ${index} (${`${op} ${pointer}`.trim()}) ${why}.`, { members });
  const existing = (pointer: string) => {
    const value = valueAt(document, tokensOf(pointer));
    if (value === undefined) throw conflict(pointer);
    return value;
  };
  const write = (value: Json, mode: 'insert' | 'overwrite') => {
    if (path === '') return value;
    if (!setAt(document, path, value, mode)) throw conflict(path);
    return document;
  };

  switch (op) {
    case 'add':
      return write(structuredClone(operation.value), 'insert');
    case 'replace':
      existing(path);
      return write(structuredClone(operation.value), 'overwrite');
    case 'copy':
      return write(structuredClone(existing(operation.from)), 'insert');
    case 'remove':
      if (path === '') throw conflict(path, 'would remove the whole record');
      existing(path);
      removeAt(document, path);
      return document;
    case 'move': {
      const value = existing(operation.from);
      if (path === operation.from) return document;
      if (path.startsWith(`${operation.from}/`)) throw conflict(path, 'would move a value into itself');
      removeAt(document, operation.from);
      return write(value, 'insert');
    }
    case 'test':
      if (isEqual(valueAt(document, tokensOf(path)), operation.value)) return document;
      throw new Problem(
        'patch-test-failed',
        `${path || 'The record'} is not what operation ${index} tests for.`,
        { members },
      );
  }
}

function parentOf(document: Json, pointer: string): { parent: Json | undefined; token: string } {
  const tokens = tokensOf(pointer);
  return { parent: valueAt(document, tokens.slice(0, -1)), token: tokens.at(-1) ?? '' };
}

/** False if there is no such place. */
function setAt(document: Json, pointer: string, value: Json, mode: 'insert' | 'overwrite'): boolean {
  const { parent, token } = parentOf(document, pointer);
  if (Array.isArray(parent)) {
    const index = arrayIndex(parent, token);
    if (index === undefined || index > parent.length) return false;
    parent.splice(index, mode === 'insert' ? 0 : 1, value);
    return true;
  }
  if (!isObject(parent)) return false;
  // Defined and not assigned, so that a member called "__proto__" is only a member.
  Object.defineProperty(parent, token, { value, enumerable: true, writable: true, configurable: true });
  return true;
}

function removeAt(document: Json, pointer: string): void {
  const { parent, token } = parentOf(document, pointer);
  if (Array.isArray(parent)) parent.splice(Number(token), 1);
  else if (isObject(parent)) delete parent[token];
}

/** §4.6: the same type and value. The order of an object's members does not count, and 0 equals -0. */
function isEqual(a: Json | undefined, b: Json | undefined): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  if (!isObject(a) || !isObject(b)) return a === b;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && isEqual(a[name], b[name]))
  );
}
