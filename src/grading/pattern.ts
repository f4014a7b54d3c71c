import { withBoundedMatching } from '../text/bounded-match.ts';
import { WorkLimitError } from '../text/time-limit.ts';
import { type Checks, checks, type Evidence } from './checks.ts';
import type { Pattern } from './grammar.ts';
import { partsOf } from './parts.ts';
import { namesIn, type Remembered } from './remembered.ts';

/** The first condition that failed, and how many held before it. */
export interface Miss {
  why: string;
  nearness: number;
}

export function missOf(pattern: Pattern, evidence: Evidence, ofTrail: Remembered): Miss | undefined {
  const remembered = { ...evidence.collected, ...ofTrail };
  if (namesIn(partsOf(pattern)).some((name) => !Object.hasOwn(remembered, name))) {
    return { why: 'an earlier goal comes first', nearness: -1 };
  }
  const misses = (pattern.any ?? [{}]).map((choice) =>
    firstMiss(checks([pattern, choice], evidence, remembered)),
  );
  if (!misses.includes(undefined)) return nearestOf(misses.filter((miss) => miss !== undefined));
  const excepted = pattern.unless && missOf(pattern.unless, evidence, remembered) === undefined;
  return excepted
    ? { why: 'that is not the way this goal asks for', nearness: Number.MAX_SAFE_INTEGER }
    : undefined;
}

/** As `missOf`, for a pattern that stands alone. If it cannot be checked, the miss says so and blames nobody. */
export function boundedMissOf(
  pattern: Pattern,
  evidence: Evidence,
  remembered: Remembered,
): Miss | undefined {
  try {
    return withBoundedMatching(() => missOf(pattern, evidence, remembered));
  } catch (error) {
    if (!(error instanceof WorkLimitError)) throw error;
    const why = `this response cannot be graded, because the check ${error.message}. That is a bug in the course, and your server may be right`;
    return { why, nearness: -1 };
  }
}

export function nearestOf<T extends { nearness: number }>(misses: T[]): T | undefined {
  return misses.toSorted((a, b) => b.nearness - a.nearness)[0];
}

function firstMiss(all: Checks): Miss | undefined {
  let nearness = 0;
  for (const why of all) {
    if (why !== undefined) return { why, nearness };
    nearness++;
  }
  return undefined;
}
