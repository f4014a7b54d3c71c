import { select } from '../http/select.ts';
import type { Evidence } from './checks.ts';
import { conditionsOf } from './conditions.ts';
import type { Challenge, Goal } from './grammar.ts';
import { findMismatch } from './pattern.ts';
import type { Remembered } from './remembered.ts';

/**
 * One way of matching the traffic so far to the goals. There are several, because a learner who fetches a
 * product twice holds two ETags and may go on with either.
 */
export interface PartialMatch {
  /** How often each goal has been met. */
  counts: number[];
  remembered: Remembered;
}

/** At each depth only the newest partial matches are kept, so a flood of requests takes bounded memory. */
const MAX_MATCHES_PER_DEPTH = 32;

/** How many times goals have been met, in total. */
export function depthOf({ counts }: PartialMatch): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

/** The indexes of the goals that the next exchange could meet. */
export function openGoals({ goals, order }: Challenge, { counts }: PartialMatch): number[] {
  const unmet = goals.flatMap((goal, index) => ((counts[index] ?? 0) < goal.times ? [index] : []));
  if (order === 'listed') return unmet.slice(0, 1);
  return unmet.filter((index) => !goals[index]?.after?.some((number) => unmet.includes(number - 1)));
}

/** Every partial match after one more exchange, deepest first and then newest first. */
export function advanceMatches(
  challenge: Challenge,
  before: PartialMatch[],
  evidence: Evidence,
): PartialMatch[] {
  const matches = before.filter((match) => stateStillHolds(challenge, match, evidence));
  const advanced = matches.flatMap((match) =>
    openGoals(challenge, match).flatMap((index) => {
      const next = tryGoal(challenge, match, index, evidence);
      return next ? [meetStateGoals(challenge, next, evidence)] : [];
    }),
  );
  if (advanced.length === 0) return matches;

  const seen = new Set<string>();
  const countByDepth: number[] = [];
  return [...advanced, ...matches]
    .sort((a, b) => depthOf(b) - depthOf(a))
    .filter((match) => {
      const key = JSON.stringify(match);
      if (seen.has(key)) return false;
      seen.add(key);
      const atDepth = (countByDepth[depthOf(match)] ?? 0) + 1;
      countByDepth[depthOf(match)] = atDepth;
      return atDepth <= MAX_MATCHES_PER_DEPTH;
    });
}

/** Goals in any order describe one end result, so undoing the state that a goal asked for makes it unmet again. */
function stateStillHolds(
  { goals, order }: Challenge,
  { counts, remembered }: PartialMatch,
  evidence: Evidence,
): boolean {
  return (
    order === 'listed' ||
    goals.every(
      ({ state, count }, index) => !counts[index] || !findMismatch({ state, count }, evidence, remembered),
    )
  );
}

function tryGoal(
  { goals }: Challenge,
  match: PartialMatch,
  index: number,
  evidence: Evidence,
): PartialMatch | undefined {
  const goal = goals[index];
  if (goal === undefined || findMismatch(goal, evidence, match.remembered)) return undefined;
  const remembered = { ...match.remembered };
  for (const [name, path] of Object.entries(goal.remember)) {
    const value = select(evidence.exchange, path);
    if (value !== undefined) remembered[name] = value;
  }
  return { counts: match.counts.with(index, (match.counts[index] ?? 0) + 1), remembered };
}

/** A goal about state alone needs no exchange of its own, so the one just made can meet it too. */
function meetStateGoals(challenge: Challenge, match: PartialMatch, evidence: Evidence): PartialMatch {
  for (const index of openGoals(challenge, match)) {
    const next = isAboutState(challenge.goals[index]) && tryGoal(challenge, match, index, evidence);
    if (next) return meetStateGoals(challenge, next, evidence);
  }
  return match;
}

function isAboutState(goal: Goal | undefined): boolean {
  return conditionsOf(goal ?? {}).every((part) => !part.request && !part.response);
}
