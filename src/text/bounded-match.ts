/** A lesson's regular expressions may backtrack without end, so they are run only through this file. */
import { withTimeLimit } from './time-limit.ts';

const TIMEOUT_MS = 1000;
/** A few tens of milliseconds at the very worst. */
const MAX_UNTIMED_STEPS = 10_000_000;

/** A repeated group or a backreference. No simple bound holds for these. */
const UNBOUNDED = /\)[*+{]|\\[1-9k]/;
const NEEDS_TIMER = Symbol('needs timer');

/** What the running `withBoundedMatching` may still spend. It is infinite under the timer. */
let stepsLeft: number | undefined;

/**
 * Runs pure work whose calls of `isMatch` share one time limit, and throws a WorkLimitError past it. A timer costs
 * more than most matches, so the work starts without one. It is run again, with one, if a match could be slow.
 */
export function withBoundedMatching<T>(work: () => T): T {
  if (stepsLeft !== undefined) return work();
  try {
    stepsLeft = MAX_UNTIMED_STEPS;
    return work();
  } catch (thrown) {
    // A stack overflow happens again under the timer, which reports it.
    if (thrown !== NEEDS_TIMER && !(thrown instanceof RangeError)) throw thrown;
    stepsLeft = Number.POSITIVE_INFINITY;
    return withTimeLimit(TIMEOUT_MS, work);
  } finally {
    stepsLeft = undefined;
  }
}

export function isMatch(regex: RegExp, text: string): boolean {
  if (stepsLeft === undefined) return withBoundedMatching(() => isMatch(regex, text));
  if (Number.isFinite(stepsLeft)) {
    stepsLeft -= worstCaseSteps(regex.source, text.length);
    if (stepsLeft < 0) throw NEEDS_TIMER;
  }
  return regex.test(text);
}

/** An overestimate: the start and each repetition may end anywhere, and each choice doubles the paths. */
function worstCaseSteps(source: string, length: number): number {
  if (UNBOUNDED.test(source)) return Number.POSITIVE_INFINITY;
  const repetitions = source.match(/[*+{]/g)?.length ?? 0;
  const choices = source.match(/[|?]/g)?.length ?? 0;
  return source.length * (length + 1) ** (repetitions + 1) * 2 ** choices;
}
