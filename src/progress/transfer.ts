import { PROGRESS, type Progress, withAnswers, withStatus } from './progress.ts';

/** Merges two records without losing anything from either. It is idempotent. */
export function mergeProgress(own: Progress, other: Progress): Progress {
  const lessons = { ...other.lessons, ...own.lessons };
  for (const [id, lesson] of Object.entries(lessons))
    lessons[id] = { ...lesson, finished: lesson.finished || (other.lessons[id]?.finished ?? false) };
  let result: Progress = { ...other, ...own, lessons };
  for (const [id, { status, at }] of Object.entries(other.challenges))
    result = withStatus(result, id, status, new Date(at));
  for (const [id, answers] of Object.entries(other.answers)) result = withAnswers(result, id, answers);
  return result;
}

/** Removes one lesson's progress, or all progress if no lesson is given. */
export function resetProgress(progress: Progress, lessonId: string | undefined): Progress {
  if (lessonId === undefined) return PROGRESS.empty();
  const omitLesson = <T>(record: Record<string, T>) =>
    Object.fromEntries(Object.entries(record).filter(([id]) => id.split('/')[0] !== lessonId));
  return {
    ...progress,
    lessons: omitLesson(progress.lessons),
    challenges: omitLesson(progress.challenges),
    answers: omitLesson(progress.answers),
  };
}
