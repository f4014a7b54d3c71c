import type { Json } from '../http/body.ts';
import { type Exchange, headerValue } from '../http/message.ts';
import { select } from '../http/select.ts';
import { withBoundedMatching } from '../text/bounded-match.ts';
import { code } from '../text/phrases.ts';
import { WorkLimitError } from '../text/time-limit.ts';
import type { Evidence } from './checks.ts';
import { type ClientKind, coachingForMiss, withTip } from './coaching.ts';
import type { Challenge, Mistake } from './grammar.ts';
import { partsOf } from './parts.ts';
import { missOf } from './pattern.ts';
import { fillText } from './remembered.ts';
import { depthOf, extend, openGoals, type Trail } from './trails.ts';

type Records = Record<string, Json>;

const MAX_COLLECTED = 500;

/** All that grading keeps of the traffic, so goals stay met however much of it there is. */
export interface Attempt {
  trails: Trail[];
  /** The current state of the records that the challenge mentions. */
  records: Records;
  /** How often each forbidden thing has been done. */
  offences: number[];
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
  return [
    ...new Set([
      ...needs,
      ...patterns
        .flatMap(partsOf)
        .flatMap(({ state = {}, count = [] }) => [...Object.keys(state), ...count.map((each) => each.in)]),
    ]),
  ];
}

export function begin(challenge: Challenge, records: Records): Attempt {
  return {
    trails: [{ counts: challenge.goals.map(() => 0), remembered: {} }],
    records,
    offences: challenge.forbid.map(() => 0),
    collected: Object.fromEntries(Object.keys(challenge.collect).map((name) => [name, []])),
  };
}

/** How often each goal has been met, on the best reading of the traffic. */
export function goalCounts({ trails }: Attempt): number[] {
  return trails[0]?.counts ?? [];
}

export function withChanges(challenge: Challenge, attempt: Attempt, changes: Records): Attempt {
  if (Object.keys(changes).length === 0) return attempt;
  const wanted = new Set(
    watchedPaths(challenge).flatMap((path) =>
      attempt.trails.map(({ remembered }) => fillText(path, remembered)),
    ),
  );
  const relevant = Object.entries(changes).filter(
    ([path]) => wanted.has(path) || wanted.has(path.replace(/(?<=.)\/.*/, '')),
  );
  return { ...attempt, records: { ...attempt.records, ...Object.fromEntries(relevant) } };
}

/** Takes one more exchange, and the changes it made, into an attempt. */
export function grade(
  challenge: Challenge,
  before: Attempt,
  exchange: Exchange,
  changes: Records,
  client: ClientKind = 'console',
): Graded {
  if (before.ungraded !== undefined) return withoutGrade(challenge, before, before.ungraded);
  try {
    return withBoundedMatching(() => gradeExchange(challenge, before, exchange, changes, client));
  } catch (error) {
    if (!(error instanceof WorkLimitError)) throw error;
    return withoutGrade(challenge, before, error.message);
  }
}

function withoutGrade(challenge: Challenge, before: Attempt, cause: string): Graded {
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
  const commits = (mistake: Mistake) => isCommitted(challenge, before, mistake, evidence);
  const offences = challenge.forbid.map(
    (rule, index) => (before.offences[index] ?? 0) + (commits(rule) ? 1 : 0),
  );
  const broken = challenge.forbid.find((rule, index) => (offences[index] ?? 0) > rule.allow);
  const trails = broken ? before.trails : extend(challenge, before.trails, evidence);
  const attempt = withChanges(
    challenge,
    { ...before, trails, offences, collected: withCollected(challenge, before, exchange) },
    changes,
  );

  const judge = (): Verdict => {
    const goalsMet = countGoalsMet(challenge, attempt);
    if (broken) {
      const wasBroken = (before.offences[challenge.forbid.indexOf(broken)] ?? 0) > broken.allow;
      // To the learner, a request and its redirects are one input.
      const isOld = wasBroken && !exchange.own?.isFollowed;
      const coaching = withTip(
        isOld ? `An earlier request ended this try. About that request: ${broken.coach}` : broken.coach,
        broken,
        client,
      );
      return { kind: 'blocked', goalsMet, coaching, mistake: broken };
    }
    if (goalsMet === challenge.goals.length) return { kind: 'passed' };
    const gone = challenge.needs.find((path) => attempt.records[path] === null);
    if (gone)
      return {
        kind: 'blocked',
        goalsMet,
        coaching: `This challenge needs ${code(gone)}, and it has been deleted.`,
      };
    if (bestDepth(attempt) > bestDepth(before)) {
      const isNew = (index: number) => (goalCounts(attempt)[index] ?? 0) > (goalCounts(before)[index] ?? 0);
      return {
        kind: 'underway',
        goalsMet,
        remark: challenge.goals.findLast((_, index) => isNew(index))?.met,
      };
    }
    const mistake = challenge.mistakes.find(commits);
    if (mistake)
      return { kind: 'missed', goalsMet, coaching: withTip(mistake.coach, mistake, client), mistake };
    // A preflight is the browser's own step on the way to the learner's request.
    if (headerValue(exchange.request, 'access-control-request-method')) return { kind: 'underway', goalsMet };
    return { kind: 'missed', goalsMet, coaching: nearestUnmet(challenge, before, evidence, client) };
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

function bestDepth({ trails: [best] }: Attempt): number {
  return best ? depthOf(best) : 0;
}

function leadingTrails(attempt: Attempt): Trail[] {
  return attempt.trails.filter((trail) => depthOf(trail) === bestDepth(attempt));
}

function isCommitted(
  challenge: Challenge,
  attempt: Attempt,
  { when, at }: Mistake,
  evidence: Evidence,
): boolean {
  return leadingTrails(attempt).some(
    (trail) =>
      (at?.some((number) => openGoals(challenge, trail).includes(number - 1)) ?? true) &&
      missOf(when, evidence, trail.remembered) === undefined,
  );
}

function nearestUnmet(
  challenge: Challenge,
  attempt: Attempt,
  evidence: Evidence,
  client: ClientKind,
): string {
  const misses = leadingTrails(attempt).flatMap((trail) =>
    openGoals(challenge, trail).flatMap((index) => {
      const goal = challenge.goals[index];
      const miss = goal && missOf(goal, evidence, trail.remembered);
      return miss ? [{ ...miss, goal }] : [];
    }),
  );
  return coachingForMiss(challenge, misses, evidence.exchange.response, client);
}
