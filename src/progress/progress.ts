import * as z from 'zod';
import type { FileFormat } from './versioned-file.ts';

const answer = z.looseObject({ at: z.iso.datetime(), rating: z.enum(['again', 'hard', 'good', 'easy']) });

// Loose objects keep what a later release may add within this version.
const schema = z.looseObject({
  version: z.literal(1),
  lastLesson: z.string().optional(),
  /** The latest placement test's advice. It has no lesson if the whole course seemed known. */
  placement: z.looseObject({ lesson: z.string().optional(), at: z.iso.datetime() }).optional(),
  lessons: z.record(z.string(), z.looseObject({ step: z.string(), finished: z.boolean() })).default({}),
  challenges: z
    .record(z.string(), z.looseObject({ status: z.enum(['passed', 'revealed']), at: z.iso.datetime() }))
    .default({}),
  answers: z.record(z.string(), z.array(answer)).default({}),
});

export type Progress = z.infer<typeof schema>;
export type Answer = z.infer<typeof answer>;
export type ChallengeStatus = 'todo' | 'passed' | 'revealed';

export const PROGRESS: FileFormat<Progress> = {
  noun: 'progress',
  version: 1,
  schema,
  empty: () => ({ version: 1, lessons: {}, challenges: {}, answers: {} }),
};

export function statusOf(progress: Progress, challengeId: string): ChallengeStatus {
  return progress.challenges[challengeId]?.status ?? 'todo';
}

/** A challenge that has been passed stays passed. */
export function withStatus(
  progress: Progress,
  id: string,
  status: 'passed' | 'revealed',
  at: Date,
): Progress {
  if (statusOf(progress, id) === 'passed' || statusOf(progress, id) === status) return progress;
  const record = { ...progress.challenges[id], status, at: at.toISOString() };
  return { ...progress, challenges: { ...progress.challenges, [id]: record } };
}

/** The step is kept by id, so that the place survives a step being added before it. */
export function withStep(progress: Progress, lessonId: string, step: string, isLast: boolean): Progress {
  const before = progress.lessons[lessonId];
  const record = { ...before, step, finished: isLast || (before?.finished ?? false) };
  return { ...progress, lastLesson: lessonId, lessons: { ...progress.lessons, [lessonId]: record } };
}

/** Answers are sorted by time, and deduplicated by it. */
export function withAnswers(progress: Progress, questionId: string, added: Answer[]): Progress {
  const byTime = new Map(
    [...added, ...(progress.answers[questionId] ?? [])].map((each) => [Date.parse(each.at), each]),
  );
  const answers = [...byTime].sort(([a], [b]) => a - b).map(([, each]) => each);
  return { ...progress, answers: { ...progress.answers, [questionId]: answers } };
}
