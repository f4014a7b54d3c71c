import type * as z from 'zod';
import type { Json } from '../control/messages.ts';
import { Problem } from './problem.ts';

export interface FieldError {
  path: PropertyKey[];
  detail: string;
}

const MAX_ERRORS = 20;

/** `unknownField` is the message for a field that the schema does not have. */
export function validate<T>(
  schema: z.ZodType<T>,
  content: Json,
  unknownField = 'is not a field that you can set',
): T {
  const result = schema.safeParse(content, { error: describeIssue });
  if (result.success) return result.data;
  // A string has a length too, so zod would hold one to the limits of the array that it should have been.
  const mistypedPaths = new Set(
    result.error.issues.filter(({ code }) => code === 'invalid_type').map(({ path }) => path.join()),
  );
  const issues = result.error.issues.filter(
    ({ code, path }) => code === 'invalid_type' || !mistypedPaths.has(path.join()),
  );
  throw invalidFields(
    issues.flatMap((issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => ({ path: [...issue.path, key], detail: unknownField }))
        : { path: issue.path, detail: issue.message },
    ),
  );
}

/** The `errors` member has the shape of the example in RFC 9457 §3: a JSON Pointer and a detail. */
export function invalidFields(errors: FieldError[]): Problem {
  const shown = errors.slice(0, MAX_ERRORS);
  const sentences = shown.map(({ path, detail }) => `${path.join('.') || 'The body'} ${detail}`);
  return new Problem('invalid-fields', `${sentences.join('; ')}.`, {
    members: { errors: shown.map(({ path, detail }) => ({ pointer: pointer(path), detail })) },
  });
}

/** RFC 6901 §6, the URI fragment form. */
function pointer(path: PropertyKey[]): string {
  const escaped = path.map((key) => String(key).replaceAll('~', '~0').replaceAll('/', '~1'));
  // The trip through UTF-8 replaces lone surrogates, on which encodeURIComponent throws.
  return ['#', ...escaped.map((key) => encodeURIComponent(Buffer.from(key).toString()))].join('/');
}

const TYPE_NAMES: Record<string, string> = { int: 'a whole number', array: 'an array', object: 'an object' };

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  const unit = { string: ' characters', array: ' items' }[String(issue.origin)] ?? '';
  const verb = unit ? 'have' : 'be';
  if (issue.input === undefined) return 'is required';
  switch (issue.code) {
    case 'invalid_type': {
      const found = typeof issue.input === 'string' ? ', not a string' : '';
      return `must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}${found}`;
    }
    case 'too_small':
      return unit && issue.minimum === 1
        ? 'must not be empty'
        : `must ${verb} at least ${issue.minimum}${unit}`;
    case 'too_big':
      return `must ${verb} at most ${issue.maximum}${unit}`;
    case 'not_multiple_of':
      return `must be a multiple of ${issue.divisor}`;
    case 'invalid_format':
      return `must be a valid ${issue.format}`;
    case 'invalid_value':
      return `must be one of ${issue.values.join(', ')}`;
    default:
      return undefined;
  }
}
