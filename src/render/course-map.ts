import type { Course, Lesson } from '../course/course.ts';
import { type ChallengeStatus, type Progress, statusOf } from '../progress/progress.ts';
import { standingIn } from '../session/standing.ts';
import { printable } from '../text/printable.ts';
import { pad } from './rows.ts';
import type { Style } from './style.ts';

const STATUS_MARKS: Record<ChallengeStatus, string> = { passed: '✓', revealed: '~', todo: '○' };
const MAX_TITLE_WIDTH = 36;

export interface MapRow {
  text: string;
  lesson?: Lesson;
}

/** A row for each chapter and each lesson. */
export function mapRows(course: Course, progress: Progress, style: Style): MapRow[] {
  const titleWidth = Math.min(MAX_TITLE_WIDTH, Math.max(...course.map(({ title }) => title.length)));
  const marksWidth = Math.max(...course.map(({ challengeIds }) => challengeIds.length));
  const paints = { passed: style.good, revealed: style.warn, todo: style.faint };

  return course.flatMap((lesson, index) => {
    const { state, passed } = standingIn(lesson, progress);
    const marks = lesson.challengeIds.map((id) => {
      const status = statusOf(progress, id);
      return paints[status](STATUS_MARKS[status]);
    });
    const labels = {
      new: `${lesson.minutes} min`,
      started: `${passed}/${marks.length} passed`,
      done: 'done',
    };
    const columns = [
      String(lesson.number).padStart(2),
      pad(printable(lesson.title), titleWidth),
      pad(marks.join(''), marksWidth),
    ];
    const row = {
      lesson,
      text: [...columns, state === 'done' ? style.good(labels.done) : style.faint(labels[state])].join('  '),
    };
    return lesson.chapter === course[index - 1]?.chapter
      ? [row]
      : [{ text: style.bold(printable(lesson.chapter)) }, row];
  });
}

export function progressSummary(course: Course, progress: Progress): string {
  const challenges = course.flatMap((lesson) => lesson.challengeIds);
  const passed = challenges.filter((id) => statusOf(progress, id) === 'passed');
  return `${passed.length}/${challenges.length} challenges passed`;
}
