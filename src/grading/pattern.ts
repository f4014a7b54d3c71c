import { withBoundedMatching } from '../text/bounded-match.ts';
import { WorkLimitError } from '../text/time-limit.ts';
import { type Checks, checks, type Evidence } from './checks.ts';
import { conditionsOf } from './conditions.ts';
import type { Pattern } from './grammar.ts';
import { type Remembered, variablesIn } from './remembered.ts';

/** The first condition that failed, and how many held before it. */
export interface Mismatch {
  why: string;
  checksPassed: number;
}

export function findMismatch(
  pattern: Pattern,
  evidence: Evidence,
  ownValues: Remembered,
): Mismatch | undefined {
  const remembered = { ...evidence.collected, ...ownValues };
  if (variablesIn(conditionsOf(pattern)).some((name) => !Object.hasOwn(remembered, name))) {
    return { why: 'an earlier goal comes first', checksPassed: -1 };
  }
  const mismatches = (pattern.any ?? [{}]).map((choice) =>
    firstMismatch(checks([pattern, choice], evidence, remembered)),
  );
  if (!mismatches.includes(undefined))
    return closestMismatch(mismatches.filter((mismatch) => mismatch !== undefined));
  const isExcluded = pattern.unless && findMismatch(pattern.unless, evidence, remembered) === undefined;
  return isExcluded
    ? { why: 'that is not the way this goal asks for', checksPassed: Number.MAX_SAFE_INTEGER }
    : undefined;
}

/** As `findMismatch`, for a pattern that stands alone. If it cannot be checked, the mismatch says so and does not blame the learner. */
export function findMismatchWithinLimits(
  pattern: Pattern,
  evidence: Evidence,
  remembered: Remembered,
): Mismatch | undefined {
  try {
    return withBoundedMatching(() => findMismatch(pattern, evidence, remembered));
  } catch (error) {
    if (!(error instanceof WorkLimitError)) throw error;
    const why = `this response cannot be graded, because the check ${error.message}. That is a bug in the course, and your server may be right`;
    return { why, checksPassed: -1 };
  }
}

export function closestMismatch<T extends { checksPassed: number }>(mismatches: T[]): T | undefined {
  return mismatches.toSorted((a, b) => b.checksPassed - a.checksPassed)[0];
}

function firstMismatch(all: Checks): Mismatch | undefined {
  let checksPassed = 0;
  for (const why of all) {
    if (why !== undefined) return { why, checksPassed };
    checksPassed++;
  }
  return undefined;
}
