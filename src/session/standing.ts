import type { Course, Lesson } from '../course/course.ts';
import { type Progress, statusOf } from '../progress/progress.ts';

export interface Standing {
  state: 'new' | 'started' | 'done';
  passed: number;
}

export function standingIn(lesson: Lesson, progress: Progress): Standing {
  const statuses = lesson.challengeIds.map((id) => statusOf(progress, id));
  const passed = statuses.filter((status) => status === 'passed').length;
  const record = progress.lessons[lesson.id];
  if (statuses.length > 0 ? passed === statuses.length : record?.finished) return { state: 'done', passed };
  return { state: record || statuses.some((status) => status !== 'todo') ? 'started' : 'new', passed };
}

/** Where "continue" leads: the lesson left partway, or else the next that has something left to do. */
export function lessonToContinue(course: Course, progress: Progress): Lesson | undefined {
  const index = course.findIndex(({ id }) => id === progress.lastLesson);
  const last = course[index];
  // A look back at a lesson that is over does not make it the one to go on with.
  const isOver = last && progress.lessons[last.id]?.finished && standingIn(last, progress).state === 'done';
  if (last && !isOver && progress.lessons[last.id]?.step !== last.steps.at(-1)?.id) return last;
  const onward = [...course.slice(index + 1), ...course.slice(0, index + 1)];
  return onward.find((lesson) => standingIn(lesson, progress).state !== 'done');
}

/** The saved step. From the end of a lesson, the first challenge still to pass, or else the start. */
export function stepToResume(lesson: Lesson, progress: Progress): number {
  const saved = lesson.steps.findIndex(({ id }) => id === progress.lessons[lesson.id]?.step);
  if (saved < lesson.steps.length - 1) return Math.max(0, saved);
  return Math.max(
    0,
    lesson.steps.findIndex(({ challenge }) => challenge && statusOf(progress, challenge.id) !== 'passed'),
  );
}
