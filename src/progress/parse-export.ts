import * as z from 'zod';
import { isJsonObject, tryJson } from '../http/body.ts';
import { count } from '../text/phrases.ts';
import { PROGRESS, type Progress } from './progress.ts';
import { isNewer } from './versioned-file.ts';

const MAX_PROBLEMS = 5;
const MAX_FIELD_LENGTH = 120;

export type ParsedExport =
  { kind: 'read'; value: Progress } | { kind: 'newer' } | { kind: 'invalid'; problems: string[] };

/** Reads what `progress export` wrote. Each problem is a sentence that names its field. */
export function parseExport(text: string): ParsedExport {
  const json = tryJson(text);
  if (json === undefined) return invalid([text.trim() === '' ? 'It is empty.' : 'It is not valid JSON.']);
  if (!isJsonObject(json)) return invalid(['It must be a JSON object.']);
  if (isNewer(json, PROGRESS)) return { kind: 'newer' };

  const result = PROGRESS.schema.safeParse(json, { error: describeIssue });
  if (!result.success) return invalid(describeProblems(result.error.issues));
  // The schema gives it a default, which would let in any file with a `version`, such as history.json.
  if (!('challenges' in json)) return invalid(['challenges is missing.']);
  return { kind: 'read', value: result.data };
}

function invalid(problems: string[]): ParsedExport {
  return { kind: 'invalid', problems };
}

function describeProblems(issues: z.core.$ZodIssue[]): string[] {
  const problems = issues.slice(0, MAX_PROBLEMS).map(({ path, message }) => `${fieldName(path)} ${message}.`);
  const more = issues.length - problems.length;
  return more > 0 ? [...problems, `And ${count(more, 'more problem')}.`] : problems;
}

function fieldName(path: PropertyKey[]): string {
  const name = z.core.toDotPath(path);
  return name.length > MAX_FIELD_LENGTH ? `${name.slice(0, MAX_FIELD_LENGTH)}…` : name;
}

const TYPE_NAMES: Record<string, string> = {
  array: 'an array',
  object: 'an object',
  record: 'an object',
  boolean: 'true or false',
};

function describeIssue(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}`;
    case 'invalid_value':
      return `must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}`;
    case 'invalid_format':
      return 'must be a time in UTC, such as "2026-12-20T10:00:00Z"';
    default:
      return 'is not valid';
  }
}
