import { isDeepStrictEqual } from 'node:util';
import { asText, type Json } from '../http/body.ts';
import { parseHttpDate } from '../http/date.ts';
import { parseEntityTag, parseTagList } from '../http/entity-tag.ts';
import { isMatch } from '../text/bounded-match.ts';
import { code, joinWith } from '../text/phrases.ts';
import type { Operators, ValueTest } from './grammar.ts';
import { regexOf } from './regex.ts';
import { interpolate, type Remembered } from './remembered.ts';

/** JSON has types, so 5 is not "5". Headers and query parameters are only text. */
export type ComparisonMode = 'json' | 'text';

interface Operator {
  holds(actual: Json, operand: Json, mode: ComparisonMode): boolean;
  /** Completes "it needs to …". */
  wants(operand: Json, show: (value: Json) => string): string;
}

function isEqual(actual: Json, expected: Json, mode: ComparisonMode): boolean {
  return mode === 'text' ? asText(actual) === asText(expected) : isDeepStrictEqual(actual, expected);
}

function isAmong(actual: Json, values: Json): boolean {
  const text = asText(actual);
  return [values].flat().some((value) => asText(value) === text);
}

function toNumber(value: Json, mode: ComparisonMode): number {
  return typeof value === 'number' || mode === 'text' ? Number(value) : Number.NaN;
}

function toTimestamp(value: Json): number {
  return parseHttpDate(asText(value)) ?? Number.NaN;
}

const OPERATORS: Record<Exclude<keyof Operators, 'present'>, Operator> = {
  is: { holds: isEqual, wants: (operand, show) => `be ${show(operand)}` },
  not: {
    holds: (...sides) => !isEqual(...sides),
    wants: (operand, show) => `be something other than ${show(operand)}`,
  },
  caseless: {
    holds: (actual, operand) => asText(actual).toLowerCase() === asText(operand).toLowerCase(),
    wants: (operand, show) => `be ${show(operand)}`,
  },
  contains: {
    holds: (actual, operand) =>
      Array.isArray(actual)
        ? actual.some((item) => isDeepStrictEqual(item, operand))
        : asText(actual).toLowerCase().includes(asText(operand).toLowerCase()),
    wants: (operand, show) => `contain ${show(operand)}`,
  },
  matches: {
    holds: (actual, operand) => isMatch(regexOf(asText(operand)), asText(actual)),
    wants: () => 'take another form',
  },
  min: {
    holds: (actual, least, mode) => toNumber(actual, mode) >= Number(least),
    wants: (least) => `be at least ${least}`,
  },
  max: {
    holds: (actual, most, mode) => toNumber(actual, mode) <= Number(most),
    wants: (most) => `be at most ${most}`,
  },
  // The weak comparison of RFC 9110 §8.8.3.2. Where strength matters, the status shows it.
  lists: {
    holds: (actual, operand) =>
      parseTagList(asText(actual))?.some((tag) => tag.opaque === parseEntityTag(asText(operand))?.opaque) ??
      false,
    wants: (operand, show) => `list the tag ${show(operand)}`,
  },
  weak: {
    holds: (actual, wanted) => (parseTagList(asText(actual))?.some((tag) => tag.weak) ?? false) === wanted,
    wants: (wanted) => `hold a ${wanted ? 'weak' : 'strong'} tag`,
  },
  unquoted: {
    holds: (actual, wanted) => (actual !== '*' && parseTagList(asText(actual)) === undefined) === wanted,
    wants: (wanted) => (wanted ? 'have no quotes' : 'have double quotes around each ETag'),
  },
  since: {
    holds: (actual, operand) => toTimestamp(actual) >= toTimestamp(operand),
    wants: (operand, show) => `be an HTTP date no earlier than ${show(operand)}`,
  },
  in: {
    holds: (actual, values) => isAmong(actual, values),
    wants: () => 'be a value from an earlier request or response',
  },
  notIn: {
    holds: (actual, values) => !isAmong(actual, values),
    wants: () => 'be a value that has not been used before',
  },
  until: {
    holds: (actual, operand) => toTimestamp(actual) <= toTimestamp(operand),
    wants: (operand, show) => `be an HTTP date no later than ${show(operand)}`,
  },
};

/** A scalar is short for `is`. A list of allowed values has no operator, and is checked separately. */
function operatorsOf(test: ValueTest): Operators {
  if (Array.isArray(test)) return {};
  return typeof test === 'object' && test !== null ? test : { is: test };
}

/** Why a value fails a test, as the rest of a sentence about it, or undefined if it passes. */
export function describeValueMismatch(
  actual: Json | undefined,
  test: ValueTest,
  mode: ComparisonMode,
  remembered: Remembered,
): string | undefined {
  const show = (value: Json) => code(mode === 'json' ? JSON.stringify(value) : asText(value));
  const { present = true, ...operators } = operatorsOf(test);

  if (!present) return actual === undefined ? undefined : 'has to be left out';
  if (actual === undefined) return 'is missing';
  const needs = (wants: string) => `is ${show(actual)}, and needs to ${wants}`;

  if (Array.isArray(test)) {
    const choices = test.map((choice) => interpolate(choice, remembered));
    if (!choices.some((choice) => isEqual(actual, choice, mode)))
      return needs(`be ${joinWith('or', choices.map(show))}`);
  }
  for (const [name, written] of Object.entries(operators)) {
    const { holds, wants } = OPERATORS[name as keyof typeof OPERATORS];
    const operand = name === 'matches' ? String(written) : interpolate(written ?? null, remembered);
    if (!holds(actual, operand, mode)) return needs(wants(operand, show));
  }
  return undefined;
}
