import { isDeepStrictEqual } from 'node:util';
import { asText, type Json } from '../http/body.ts';
import { parseHttpDate } from '../http/date.ts';
import { parseEntityTag, parseTagList } from '../http/entity-tag.ts';
import { isMatch } from '../text/bounded-match.ts';
import { code, joinWith } from '../text/phrases.ts';
import type { Operators, ValueTest } from './grammar.ts';
import { regexOf } from './regex.ts';
import { fill, type Remembered } from './remembered.ts';

/** JSON has types, so 5 is not "5". Headers and query parameters are only text. */
export type Typing = 'json' | 'text';

interface Operator {
  holds(actual: Json, operand: Json, typing: Typing): boolean;
  /** Completes "it needs to …". */
  wants(operand: Json, show: (value: Json) => string): string;
}

function same(actual: Json, expected: Json, typing: Typing): boolean {
  return typing === 'text' ? asText(actual) === asText(expected) : isDeepStrictEqual(actual, expected);
}

function isAmong(actual: Json, values: Json): boolean {
  const text = asText(actual);
  return [values].flat().some((value) => asText(value) === text);
}

function numeric(value: Json, typing: Typing): number {
  return typeof value === 'number' || typing === 'text' ? Number(value) : Number.NaN;
}

function date(value: Json): number {
  return parseHttpDate(asText(value)) ?? Number.NaN;
}

const OPERATORS: Record<Exclude<keyof Operators, 'present'>, Operator> = {
  is: { holds: same, wants: (operand, show) => `be ${show(operand)}` },
  not: {
    holds: (...sides) => !same(...sides),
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
    holds: (actual, least, typing) => numeric(actual, typing) >= Number(least),
    wants: (least) => `be at least ${least}`,
  },
  max: {
    holds: (actual, most, typing) => numeric(actual, typing) <= Number(most),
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
    holds: (actual, operand) => date(actual) >= date(operand),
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
    holds: (actual, operand) => date(actual) <= date(operand),
    wants: (operand, show) => `be an HTTP date no later than ${show(operand)}`,
  },
};

/** How a value falls short, as the rest of a sentence about it, or undefined if it passes. */
export function shortfall(
  actual: Json | undefined,
  test: ValueTest,
  typing: Typing,
  remembered: Remembered,
): string | undefined {
  const show = (value: Json) => code(typing === 'json' ? JSON.stringify(value) : asText(value));
  const { present = true, ...operators }: Operators =
    typeof test === 'object' && test !== null && !Array.isArray(test)
      ? test
      : Array.isArray(test)
        ? {}
        : { is: test };

  if (!present) return actual === undefined ? undefined : 'has to be left out';
  if (actual === undefined) return 'is missing';
  const needs = (wants: string) => `is ${show(actual)}, and needs to ${wants}`;

  if (Array.isArray(test)) {
    const choices = test.map((choice) => fill(choice, remembered));
    if (!choices.some((choice) => same(actual, choice, typing)))
      return needs(`be ${joinWith('or', choices.map(show))}`);
  }
  for (const [name, written] of Object.entries(operators)) {
    const { holds, wants } = OPERATORS[name as keyof typeof OPERATORS];
    const operand = name === 'matches' ? String(written) : fill(written ?? null, remembered);
    if (!holds(actual, operand, typing)) return needs(wants(operand, show));
  }
  return undefined;
}
