import { type Card, createEmptyCard, fsrs, Rating } from 'ts-fsrs';
import type { Answer, Progress } from '../progress/progress.ts';

const GRADES = { again: Rating.Again, hard: Rating.Hard, good: Rating.Good, easy: Rating.Easy } as const;

/** The score of an answer, from 0 to 1. */
export const CREDIT: Record<Answer['rating'], number> = { again: 0, hard: 0.5, good: 1, easy: 1 };

/**
 * Spaced repetition (FSRS). With one short step, a wrong answer is due again at once and a right one in days.
 */
const scheduler = fsrs({ enable_fuzz: false, learning_steps: ['1m'], relearning_steps: ['1m'] });

/** What falls due this soon is asked now, so that nobody is told to wait a minute. */
const LOOK_AHEAD_MS = 20 * 60_000;

/** Only answers are stored. A card is worked out from them, so two records merge by pooling their answers. */
function cardOf(answers: Answer[]): Card | undefined {
  return answers.reduce(
    (card: Card | undefined, { at, rating }) =>
      scheduler.next(card ?? createEmptyCard(new Date(at)), new Date(at), GRADES[rating]).card,
    undefined,
  );
}

export function dueAt(progress: Progress, questionId: string): number | undefined {
  return cardOf(progress.answers[questionId] ?? [])?.due.getTime();
}

export function isDue(progress: Progress, questionId: string, now: number): boolean {
  return (dueAt(progress, questionId) ?? Number.POSITIVE_INFINITY) <= now + LOOK_AHEAD_MS;
}

/** From 0 to 1: the credit for the latest answer, times the chance that it is still remembered. */
export function strength(progress: Progress, questionId: string, now: number): number {
  const answers = progress.answers[questionId] ?? [];
  const card = cardOf(answers);
  const latest = answers.at(-1);
  if (!card || !latest) return 0;
  const at = new Date(Math.max(now, Date.parse(latest.at)));
  return CREDIT[latest.rating] * scheduler.get_retrievability(card, at, false);
}
