import type { Json } from '../http/body.ts';
import { type Exchange, headerValue } from '../http/message.ts';
import { select } from '../http/select.ts';
import { withBoundedMatching } from '../text/bounded-match.ts';
import { code } from '../text/phrases.ts';
import { WorkLimitError } from '../text/time-limit.ts';
import type { Evidence } from './checks.ts';
import { type ClientKind, coachingForMismatch, withTip } from './coaching.ts';
import { conditionsOf } from './conditions.ts';
import type { Challenge, Mistake } from './grammar.ts';
import { advanceMatches, depthOf, openGoals, type PartialMatch } from './partial-match.ts';
import { findMismatch } from './pattern.ts';
import { interpolateText } from './remembered.ts';

type Records = Record<string, Json>;

const MAX_COLLECTED = 500;

/** All that grading keeps of the traffic, so goals stay met however much of it there is. */
export interface Attempt {
  matches: PartialMatch[];
  /** The current state of the records that the challenge mentions. */
  records: Records;
  /** How often each forbidden thing has been done. */
  violations: number[];
  collected: Record<string, Json[]>;
  /** Why an exchange could not be graded. It may have met a goal or broken a rule, so no later verdict is safe. */
  ungraded?: string;
}

export type Verdict =
  | { kind: 'passed' }
  /** `remark` is the `met` of the goal that it met. */
  | { kind: 'underway'; goalsMet: number; remark?: string | undefined }
  | { kind: 'missed'; goalsMet: number; coaching: string; mistake?: Mistake }
  /** It cannot be passed from here. With `isUngraded`, that is because grading gave up, and says nothing of the learner. */
  | { kind: 'blocked'; goalsMet: number; coaching: string; mistake?: Mistake; isUngraded?: true };

interface Graded {
  attempt: Attempt;
  verdict: Verdict;
}

/** The records and collections that a challenge looks at, as it writes them. */
export function watchedPaths({ needs, goals, mistakes, forbid }: Challenge): string[] {
  const patterns = [...goals, ...[...mistakes, ...forbid].map((mistake) => mistake.when)];
  const tested = patterns
    .flatMap(conditionsOf)
    .flatMap(({ state = {}, count = [] }) => [...Object.keys(state), ...count.map((each) => each.in)]);
  return [...new Set([...needs, ...tested])];
}

export function startAttempt(challenge: Challenge, records: Records): Attempt {
  return {
    matches: [{ counts: challenge.goals.map(() => 0), remembered: {} }],
    records,
    violations: challenge.forbid.map(() => 0),
    collected: Object.fromEntries(Object.keys(challenge.collect).map((name) => [name, []])),
  };
}

/** How often each goal has been met, in the deepest partial match. */
export function goalCounts({ matches }: Attempt): number[] {
  return matches[0]?.counts ?? [];
}

export function withChanges(challenge: Challenge, attempt: Attempt, changes: Records): Attempt {
  if (Object.keys(changes).length === 0) return attempt;
  const wanted = new Set(
    watchedPaths(challenge).flatMap((path) =>
      attempt.matches.map(({ remembered }) => interpolateText(path, remembered)),
    ),
  );
  const collectionOf = (path: string) => path.replace(/(?<=.)\/.*/, '');
  const relevant = Object.entries(changes).filter(
    ([path]) => wanted.has(path) || wanted.has(collectionOf(path)),
  );
  return { ...attempt, records: { ...attempt.records, ...Object.fromEntries(relevant) } };
}

/** Folds one more exchange, and the changes it made, into an attempt. */
export function grade(
  challenge: Challenge,
  before: Attempt,
  exchange: Exchange,
  changes: Records,
  client: ClientKind = 'console',
): Graded {
  if (before.ungraded !== undefined) return ungradedResult(challenge, before, before.ungraded);
  try {
    return withBoundedMatching(() => gradeExchange(challenge, before, exchange, changes, client));
  } catch (error) {
    if (!(error instanceof WorkLimitError)) throw error;
    return ungradedResult(challenge, before, error.message);
  }
}

function ungradedResult(challenge: Challenge, before: Attempt, cause: string): Graded {
  const coaching = `This try cannot be graded, because one of the lesson's checks ${cause}. That is a bug in the lesson, and not your mistake. A shorter value may avoid it.`;
  return {
    attempt: { ...before, ungraded: cause },
    verdict: { kind: 'blocked', goalsMet: countGoalsMet(challenge, before), coaching, isUngraded: true },
  };
}

function countGoalsMet({ goals }: Challenge, attempt: Attempt): number {
  return goals.filter((goal, index) => (goalCounts(attempt)[index] ?? 0) >= goal.times).length;
}

function gradeExchange(
  challenge: Challenge,
  before: Attempt,
  exchange: Exchange,
  changes: Records,
  client: ClientKind,
): Graded {
  const evidence = { exchange, records: { ...before.records, ...changes }, collected: before.collected };
  const isMade = (mistake: Mistake) => matchesMistake(challenge, before, mistake, evidence);
  const violations = challenge.forbid.map(
    (rule, index) => (before.violations[index] ?? 0) + (isMade(rule) ? 1 : 0),
  );
  const broken = challenge.forbid.find((rule, index) => (violations[index] ?? 0) > rule.allow);
  const matches = broken ? before.matches : advanceMatches(challenge, before.matches, evidence);
  const attempt = withChanges(
    challenge,
    { ...before, matches, violations, collected: withCollected(challenge, before, exchange) },
    changes,
  );

  const judge = (): Verdict => {
    const goalsMet = countGoalsMet(challenge, attempt);
    if (broken) {
      const wasBroken = (before.violations[challenge.forbid.indexOf(broken)] ?? 0) > broken.allow;
      // To the learner, a request and its redirects are one input.
      const isEarlierViolation = wasBroken && !exchange.own?.isFollowed;
      const coaching = withTip(
        isEarlierViolation
          ? `An earlier request ended this try. About that request: ${broken.coach}`
          : broken.coach,
        broken,
        client,
      );
      return { kind: 'blocked', goalsMet, coaching, mistake: broken };
    }
    if (goalsMet === challenge.goals.length) return { kind: 'passed' };
    const deletedPath = challenge.needs.find((path) => attempt.records[path] === null);
    if (deletedPath)
      return {
        kind: 'blocked',
        goalsMet,
        coaching: `This challenge needs ${code(deletedPath)}, and it has been deleted.`,
      };
    if (bestDepth(attempt) > bestDepth(before)) {
      const isNew = (index: number) => (goalCounts(attempt)[index] ?? 0) > (goalCounts(before)[index] ?? 0);
      return {
        kind: 'underway',
        goalsMet,
        remark: challenge.goals.findLast((_, index) => isNew(index))?.met,
      };
    }
    const mistake = challenge.mistakes.find(isMade);
    if (mistake)
      return { kind: 'missed', goalsMet, coaching: withTip(mistake.coach, mistake, client), mistake };
    // A preflight is the browser's own step on the way to the learner's request.
    if (headerValue(exchange.request, 'access-control-request-method')) return { kind: 'underway', goalsMet };
    return { kind: 'missed', goalsMet, coaching: coachingForOpenGoals(challenge, before, evidence, client) };
  };
  return { attempt, verdict: judge() };
}

function withCollected(
  { collect }: Challenge,
  { collected }: Attempt,
  exchange: Exchange,
): Attempt['collected'] {
  const entries = Object.entries(collect).map(([name, path]) => {
    const value = select(exchange, path);
    const values = collected[name] ?? [];
    return [name, value === undefined ? values : [...values, value].slice(-MAX_COLLECTED)];
  });
  return Object.fromEntries(entries);
}

function bestDepth({ matches: [best] }: Attempt): number {
  return best ? depthOf(best) : 0;
}

function deepestMatches(attempt: Attempt): PartialMatch[] {
  return attempt.matches.filter((match) => depthOf(match) === bestDepth(attempt));
}

function matchesMistake(
  challenge: Challenge,
  attempt: Attempt,
  { when, at }: Mistake,
  evidence: Evidence,
): boolean {
  return deepestMatches(attempt).some(
    (match) =>
      (at?.some((number) => openGoals(challenge, match).includes(number - 1)) ?? true) &&
      findMismatch(when, evidence, match.remembered) === undefined,
  );
}

function coachingForOpenGoals(
  challenge: Challenge,
  attempt: Attempt,
  evidence: Evidence,
  client: ClientKind,
): string {
  const mismatches = deepestMatches(attempt).flatMap((match) =>
    openGoals(challenge, match).flatMap((index) => {
      const goal = challenge.goals[index];
      const mismatch = goal && findMismatch(goal, evidence, match.remembered);
      return mismatch ? [{ ...mismatch, goal }] : [];
    }),
  );
  return coachingForMismatch(challenge, mismatches, evidence.exchange.response, client);
}
