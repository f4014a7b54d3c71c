import type { Course, Lesson } from '../../course/course.ts';
import type { Progress } from '../../progress/progress.ts';
import { type Overview, overview } from '../../quiz/mastery.ts';
import { placement } from '../../quiz/plan.ts';
import { CREDIT } from '../../quiz/schedule.ts';
import { count, literal } from '../../text/phrases.ts';
import { lessonToContinue } from '../standing.ts';
import type { QuizRun } from './quiz-run.ts';

/** How a command is written where the report is read. */
export const IN_APP = ':';
export const IN_SHELL = 'restdojo ';

const BAR_CELLS = 10;

function learnCommand(lesson: Lesson, stepIndex: number | undefined, prefix: string): string {
  return `\`${prefix}learn ${lesson.id}${stepIndex === undefined ? '' : ` ${stepIndex + 1}`}\``;
}

function bars({ chapters }: Overview): string {
  const rows = chapters.map(({ chapter, mastery, questions, challenges }) => {
    const filled = Math.round(mastery * BAR_CELLS);
    const bar = `${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)} ${Math.round(mastery * 100)}%`;
    return `| ${literal(chapter)} | ${bar} | ${questions.answered}/${questions.total} | ${challenges.passed}/${challenges.total} |`;
  });
  return ['| Chapter | Mastery, by quiz | Answered | Challenges |', '|---|---|---|---|', ...rows].join('\n');
}

function weakTopics({ weakest }: Overview): string[] {
  const lines = weakest.map(
    ({ lesson, missed, answered }) => `${literal(lesson.title)} (${missed} of ${answered} to work on)`,
  );
  return lines.length === 0 ? [] : [`**Weakest:** ${lines.join(', ')}.`];
}

/** Markdown list items, the most useful first. */
export function nextSteps(
  course: Course,
  progress: Progress,
  { weakest: [weak], due, nextDue }: Overview,
  prefix: string,
): string[] {
  const next = lessonToContinue(course, progress);
  const step = weak?.lesson.steps[weak.stepIndex ?? 0];
  return [
    ...(weak && step
      ? [`Reread "${literal(step.title)}": ${learnCommand(weak.lesson, weak.stepIndex, prefix)}`]
      : []),
    ...(due > 0 ? [`Review the ${count(due, 'question')} now due: \`${prefix}quiz review\``] : []),
    next
      ? `Go on with ${literal(next.title)}: ${learnCommand(next, undefined, prefix)}`
      : `Try a mock exam: \`${prefix}quiz exam\``,
    ...(nextDue ? [`Come back for a review on ${new Date(nextDue).toDateString()}.`] : []),
  ];
}

export function progressReport(
  course: Course,
  progress: Progress,
  now: number,
  prefix: string,
  advice?: string,
): string {
  const seen = overview(course, progress, now);
  const steps = nextSteps(course, progress, seen, prefix).map((line) => `- ${line}`);
  return [
    ...(advice ? [advice] : []),
    ...(advice ? [] : [`**What to do next**\n${steps.join('\n')}`]),
    ...weakTopics(seen),
    bars(seen),
  ].join('\n\n');
}

/** The score of a run, and then where the learner stands. */
export function resultsReport(
  { items, plan }: QuizRun,
  course: Course,
  progress: Progress,
  now: number,
): string {
  const results = items.flatMap(({ question, rating }) =>
    rating ? [{ question, credit: CREDIT[rating], right: CREDIT[rating] === 1 }] : [],
  );
  if (results.length === 0) return 'You answered no questions, so there is no score.';
  const score = results.reduce((sum, { credit }) => sum + credit, 0);
  const unasked = items.length - results.length;
  const headline = `**Score: ${score} of ${results.length} (${Math.round((100 * score) / results.length)}%)**${unasked > 0 ? `, with ${unasked} not reached` : ''}`;
  if (plan.style !== 'placement') return `${headline}\n\n${progressReport(course, progress, now, IN_APP)}`;

  // What was not reached is not known either.
  const start = placement(
    course,
    items.map(({ question, rating }) => ({ question, right: rating === 'good' })),
  );
  const isAsked = items.some(({ question }) => question.lessonId === start?.id);
  const untested = isAsked
    ? ''
    : '\n\nThat is the lesson after the last one that you knew before your first miss. The test did not ask about it.';
  const advice = start
    ? `**Start with lesson ${start.number}, ${literal(start.title)}:** ${learnCommand(start, undefined, IN_APP)}${untested}`
    : 'You missed nothing. Pick lessons by interest from `:map`, or try `:quiz exam`.';
  return `${headline}\n\n${progressReport(course, progress, now, IN_APP, advice)}`;
}
