/**
 * A Bayesian estimate of where to start. It assumes that a learner knows the lessons before some point and none
 * after it, and keeps a probability for each point. No answer rules a point out, so one slip decides nothing.
 */
import type { Course, Lesson, Question } from '../course/course.ts';
import { shuffled } from './shuffle.ts';

export interface PlacementAnswer {
  question: Question;
  isRight: boolean;
}

/** How often a question is missed by somebody who knows its lesson, and guessed by somebody who does not. */
const SLIP_PROBABILITY = 0.12;
const GUESS_PROBABILITY = 0.3;
/** Each question already asked from a lesson makes it count as this many lessons further away. */
const REPEAT_PENALTY = 1.5;

/** The probability of each number of lessons known, from none to all. They add up to 1. */
function posterior(course: Course, results: PlacementAnswer[]): number[] {
  const weights = Array.from({ length: course.length + 1 }, (_, known) =>
    results.reduce((weight, { question, isRight }) => {
      const knowsIt = course.findIndex(({ id }) => id === question.lessonId) < known;
      const whenKnown = isRight ? 1 - SLIP_PROBABILITY : SLIP_PROBABILITY;
      const whenUnknown = isRight ? GUESS_PROBABILITY : 1 - GUESS_PROBABILITY;
      return weight * (knowsIt ? whenKnown : whenUnknown);
    }, 1),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}

/** The number of lessons known that is as likely to be too high as too low. */
function medianLessonsKnown(course: Course, results: PlacementAnswer[]): number {
  let cumulative = 0;
  return posterior(course, results).findIndex((probability) => {
    cumulative += probability;
    return cumulative >= 0.5;
  });
}

/**
 * A question from the lesson nearest to the current estimate, and one not asked about yet if there is one
 * near.
 */
export function nextPlacementQuestion(
  course: Course,
  results: PlacementAnswer[],
  seed: string,
): Question | undefined {
  const point = Math.min(medianLessonsKnown(course, results), course.length - 1);
  const asked = results.map(({ question }) => question);
  const candidates = course.flatMap((lesson, index) => {
    const quick = lesson.questions.filter(
      (each) => (each.kind === 'choice' || each.kind === 'predict') && !asked.includes(each),
    );
    const timesAsked = asked.filter(({ lessonId }) => lessonId === lesson.id).length;
    const distance = Math.abs(index - point) + REPEAT_PENALTY * timesAsked;
    return quick.map((question) => ({ question, distance }));
  });
  const inRandomOrder = shuffled(candidates, seed, ({ question }) => question.id);
  const [nearest] = inRandomOrder.sort((a, b) => a.distance - b.distance);
  return nearest?.question;
}

/** Where to start. Undefined if the whole course seems to be known. */
export function placement(course: Course, results: PlacementAnswer[]): Lesson | undefined {
  return course[medianLessonsKnown(course, results)];
}
