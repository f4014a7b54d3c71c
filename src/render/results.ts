import type { Course } from '../course/course.ts';
import type { Progress } from '../progress/progress.ts';
import { CREDIT } from '../quiz/schedule.ts';
import type { QuizItem, QuizRun } from '../session/quiz/quiz-run.ts';
import { resultsAdvice, scoreOf } from '../session/quiz/report.ts';
import { markdownRows } from './markdown.ts';
import { askRows, feedbackRows, lessonReferenceRows } from './question.ts';
import { paragraphs } from './rows.ts';
import type { Style } from './style.ts';

/** The score, then the misses, then what to do next. A run that held its answers ends with those that were right. */
export function resultsRows(
  run: QuizRun,
  course: Course,
  progress: Progress,
  width: number,
  style: Style,
): string[] {
  const answered = run.items.filter(({ rating }) => rating !== undefined);
  const missed = answered.filter(({ rating = 'again' }) => CREDIT[rating] < 1);
  const right = run.defersFeedback ? answered.filter((item) => !missed.includes(item)) : [];
  const describe = (item: QuizItem) => [
    style.bold(style.accent(`Question ${run.items.indexOf(item) + 1}`)),
    ...askRows(item, width, style),
    // A practice run has given its feedback already.
    ...(run.defersFeedback ? feedbackRows : lessonReferenceRows)(item, course, width, style),
  ];
  const section = (title: string, items: QuizItem[]) =>
    items.length === 0 ? [] : [[style.bold(title)], ...items.map(describe)];

  const score = markdownRows(scoreOf(run), width, style);
  const advice =
    answered.length === 0 ? [] : markdownRows(resultsAdvice(run, course, progress), width, style);
  // A placement test is taken to learn where to start, so its advice comes first.
  const isPlacement = run.plan.style === 'placement';
  const isAnyPartial = missed.some(({ rating }) => rating === 'hard');
  const missedTitle = isAnyPartial ? 'What you missed, or knew in part' : 'What you missed';
  return paragraphs(
    score,
    isPlacement ? advice : [],
    ...section(missedTitle, missed),
    isPlacement ? [] : advice,
    ...section('What you knew', right),
  );
}
