import { isMap, isNode, isScalar, parseDocument } from 'yaml';
import type * as z from 'zod';
import type { Fault, Place } from './course.ts';
import { lineAt, parseWithinLimits, type SourceFile } from './source-file.ts';
import { findYamlFlaw } from './yaml-flaws.ts';

const MAX_FAULTS_SHOWN = 100;

export interface YamlFile<T> {
  value: T;
  placeOf(path: PropertyKey[]): Place;
}

/** `linesAbove` is for YAML that starts partway down a file, as front matter does. */
export function readYaml<T>(
  source: SourceFile,
  schema: z.ZodType<T>,
  faults: Fault[],
  linesAbove = 0,
): YamlFile<T> | undefined {
  return parseWithinLimits(source, faults, (found) => parseYaml(source, schema, found, linesAbove));
}

function parseYaml<T>(
  { file, text }: SourceFile,
  schema: z.ZodType<T>,
  faults: Fault[],
  linesAbove: number,
): YamlFile<T> | undefined {
  const placeAt = (offset: number): Place => ({ file, line: linesAbove + lineAt(text, offset) });
  const document = parseDocument(text, {
    prettyErrors: false,
    logLevel: 'error',
    merge: true,
    uniqueKeys: false,
  });
  const [error] = document.errors;
  if (error)
    return void faults.push({ ...placeAt(error.pos[0]), cause: `this is not valid YAML. ${error.message}.` });
  const flaw = findYamlFlaw(document);
  if (flaw) return void faults.push({ ...placeAt(flaw.offset), cause: flaw.cause });

  /** The line of a key or a list item; for one that is missing, the line of what should hold it. */
  function placeOf(path: PropertyKey[]): Place {
    if (path.length === 0) return placeAt(0);
    const parent = document.getIn(path.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
      : document.getIn(path, true);
    return isNode(node) && node.range ? placeAt(node.range[0]) : placeOf(path.slice(0, -1));
  }

  let data: unknown;
  try {
    data = document.toJS();
  } catch (failure) {
    return void faults.push({
      ...placeAt(0),
      cause: `this is not valid YAML. ${(failure as Error).message}.`,
    });
  }
  const result = schema.safeParse(data, { error: describeIssue });
  if (result.success) return { value: result.data, placeOf };
  const issues = result.error.issues.flatMap((issue) => flattenIssue(issue, []));
  for (const { path, cause } of issues.slice(0, MAX_FAULTS_SHOWN)) faults.push({ ...placeOf(path), cause });
  if (issues.length > MAX_FAULTS_SHOWN) {
    const cause = `this file has ${issues.length} faults. Only the first ${MAX_FAULTS_SHOWN} are shown.`;
    faults.push({ ...placeAt(0), cause });
  }
  return undefined;
}

export function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  if (issue.code === 'too_small' && issue.origin !== 'number') {
    return issue.minimum === 1 ? 'must not be empty' : `needs at least ${issue.minimum} entries`;
  }
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}`;
  if (issue.code !== 'invalid_type') return undefined;
  const names: Record<string, string> = {
    array: 'a list',
    object: 'a map',
    record: 'a map',
    string: 'text',
    int: 'a whole number',
  };
  const advice = issue.expected === 'string' ? ' (put quotes around text that has ": " in it)' : '';
  return `must be ${names[issue.expected] ?? `a ${issue.expected}`}${advice}`;
}

function flattenIssue(
  issue: z.core.$ZodIssue,
  prefix: PropertyKey[],
): { path: PropertyKey[]; cause: string }[] {
  const path = [...prefix, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      path: [...path, key],
      cause: `"${key}" is not a key that belongs here.`,
    }));
  }
  if (issue.code === 'invalid_union') {
    // The branch that got past the type check is the one the author meant.
    const wrongType = ({ code, path }: z.core.$ZodIssue) =>
      path.length === 0 && /^invalid_(type|union|value)$/.test(code);
    const intended = issue.errors.find((branch) => !branch.some(wrongType));
    if (intended) return intended.flatMap((inner) => flattenIssue(inner, path));
  }
  const name = path.findLast((step) => typeof step === 'string');
  const message = issue.code === 'invalid_key' ? (issue.issues[0]?.message ?? issue.message) : issue.message;
  const subject = name === undefined ? 'this' : `"${name}"`;
  const predicate = message.replace(/^Invalid input$/, 'is not a form that is allowed here');
  return [{ path, cause: `${subject} ${predicate}.` }];
}
