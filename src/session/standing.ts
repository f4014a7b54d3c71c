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

/** Where the latest placement test said to start, until that lesson is done. */
export function advisedLesson(course: Course, progress: Progress): Lesson | undefined {
  const lesson = course.find(({ id }) => id === progress.placement?.lesson);
  return lesson && standingIn(lesson, progress).state !== 'done' ? lesson : undefined;
}

/** Where "continue" leads: the lesson left partway, or else the next that has something left to do. */
export function lessonToContinue(course: Course, progress: Progress): Lesson | undefined {
  const index = course.findIndex(({ id }) => id === progress.lastLesson);
  const last = course[index];
  const advised = advisedLesson(course, progress);
  if (!last && advised) return advised;
  // Revisiting a finished lesson does not make it the one to continue.
  const isOver = last && progress.lessons[last.id]?.finished && standingIn(last, progress).state === 'done';
  if (last && !isOver && progress.lessons[last.id]?.step !== last.steps.at(-1)?.id) return last;
  const searchOrder = [...course.slice(index + 1), ...course.slice(0, index + 1)];
  return searchOrder.find((lesson) => standingIn(lesson, progress).state !== 'done');
}

/** The saved step. From the end of a lesson, the first challenge still to pass, or else the start. */
export function stepToResume(lesson: Lesson, progress: Progress): number {
  const { step = '' } = progress.lessons[lesson.id] ?? {};
  const indexOf = (wanted: string | undefined) => lesson.steps.findIndex(({ id }) => id === wanted);
  const saved = indexOf(step) >= 0 ? indexOf(step) : indexOf(lesson.renamed[step]);
  if (saved < lesson.steps.length - 1) return Math.max(0, saved);
  const firstUnpassed = lesson.steps.findIndex(
    ({ challenge }) => challenge && statusOf(progress, challenge.id) !== 'passed',
  );
  return Math.max(0, firstUnpassed);
}
