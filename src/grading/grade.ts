import type { Json } from '../http/body.ts';
import { type Exchange, headerValue } from '../http/message.ts';
import { code } from '../text/phrases.ts';
import type { Evidence } from './checks.ts';
import type { Challenge, Mistake } from './grammar.ts';
import { partsOf } from './parts.ts';
import { missOf, nearestOf } from './pattern.ts';
import { fillText } from './remembered.ts';
import { depthOf, extend, openGoals, type Trail } from './trails.ts';

type Records = Record<string, Json>;

/** All that grading keeps of the traffic, so goals stay met however much of it there is. */
export interface Attempt {
  trails: Trail[];
  /** The current state of the records that the challenge mentions. */
  records: Records;
  /** How often each forbidden thing has been done. */
  offences: number[];
}

export type Verdict =
  | { kind: 'passed' }
  | { kind: 'underway'; goalsMet: number }
  | { kind: 'missed'; goalsMet: number; coaching: string; mistake?: Mistake }
  /** It cannot be passed from here. */
  | { kind: 'blocked'; goalsMet: number; coaching: string; mistake?: Mistake };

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
): { attempt: Attempt; verdict: Verdict } {
  const evidence = { exchange, records: { ...before.records, ...changes } };
  const commits = (mistake: Mistake) => isCommitted(challenge, before, mistake, evidence);
  const offences = challenge.forbid.map(
    (rule, index) => (before.offences[index] ?? 0) + (commits(rule) ? 1 : 0),
  );
  const broken = challenge.forbid.find((rule, index) => (offences[index] ?? 0) > rule.allow);
  const trails = broken ? before.trails : extend(challenge, before.trails, evidence);
  const attempt = withChanges(challenge, { ...before, trails, offences }, changes);

  const judge = (): Verdict => {
    const goalsMet = challenge.goals.filter(
      (goal, index) => (goalCounts(attempt)[index] ?? 0) >= goal.times,
    ).length;
    if (broken) {
      const isOld = (before.offences[challenge.forbid.indexOf(broken)] ?? 0) > broken.allow;
      const coaching = isOld ? `Of an earlier request: ${broken.coach}` : broken.coach;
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
    if (bestDepth(attempt) > bestDepth(before)) return { kind: 'underway', goalsMet };
    const mistake = challenge.mistakes.find(commits);
    if (mistake) return { kind: 'missed', goalsMet, coaching: mistake.coach, mistake };
    // A preflight is the browser's own step on the way to the learner's request.
    if (headerValue(exchange.request, 'access-control-request-method')) return { kind: 'underway', goalsMet };
    return { kind: 'missed', goalsMet, coaching: nearestUnmet(challenge, before, evidence) };
  };
  return { attempt, verdict: judge() };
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

function nearestUnmet(challenge: Challenge, attempt: Attempt, evidence: Evidence): string {
  const misses = leadingTrails(attempt).flatMap((trail) =>
    openGoals(challenge, trail).flatMap((index) => {
      const goal = challenge.goals[index];
      const miss = goal && missOf(goal, evidence, trail.remembered);
      return miss ? [{ ...miss, goal }] : [];
    }),
  );
  const nearest = nearestOf(misses);
  return nearest ? (nearest.goal.otherwise ?? `Not yet "${nearest.goal.say}": ${nearest.why}.`) : '';
}
