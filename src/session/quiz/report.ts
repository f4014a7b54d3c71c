import type { Course, Lesson } from '../../course/course.ts';
import type { Progress } from '../../progress/progress.ts';
import { type Overview, overview } from '../../quiz/mastery.ts';
import { placement } from '../../quiz/placement.ts';
import { CREDIT } from '../../quiz/schedule.ts';
import { count, escapeMarkdown } from '../../text/phrases.ts';
import { advisedLesson, lessonToContinue } from '../standing.ts';
import type { QuizRun } from './quiz-run.ts';

/** How a command is written where the report is read. */
export const IN_APP = ':';
export const IN_SHELL = 'restdojo ';

const BAR_CELLS = 10;

function learnCommand(lesson: Lesson, stepIndex: number | undefined, prefix: string): string {
  return `\`${prefix}learn ${lesson.id}${stepIndex === undefined ? '' : ` ${stepIndex + 1}`}\``;
}

function masteryTable({ chapters }: Overview): string {
  const rows = chapters.map(({ chapter, mastery, questions, challenges }) => {
    const filled = Math.round(mastery * BAR_CELLS);
    const bar = `${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)} ${Math.round(mastery * 100)}%`;
    return `| ${escapeMarkdown(chapter)} | ${bar} | ${questions.answered}/${questions.total} | ${challenges.passed}/${challenges.total} |`;
  });
  return ['| Chapter | Mastery, by quiz | Answered | Challenges |', '|---|---|---|---|', ...rows].join('\n');
}

function weakTopics({ weakest }: Overview): string[] {
  const lines = weakest.map(
    ({ lesson, missed, answered }) => `${escapeMarkdown(lesson.title)} (${missed} of ${answered} to work on)`,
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
  const advised = advisedLesson(course, progress);
  const step = weak?.lesson.steps[weak.stepIndex ?? 0];
  const lines: string[] = [];
  if (weak && step)
    lines.push(
      `Reread "${escapeMarkdown(step.title)}": ${learnCommand(weak.lesson, weak.stepIndex, prefix)}`,
    );
  if (due > 0) lines.push(`Review the ${count(due, 'question')} now due: \`${prefix}quiz review\``);
  if (next) lines.push(`Go on with ${escapeMarkdown(next.title)}: ${learnCommand(next, undefined, prefix)}`);
  else lines.push(`Try a mock exam: \`${prefix}quiz exam\``);
  if (advised && advised !== next)
    lines.push(
      `Your placement test says to start with ${escapeMarkdown(advised.title)}: ${learnCommand(advised, undefined, prefix)}`,
    );
  if (nextDue) lines.push(`Come back for a review on ${new Date(nextDue).toDateString()}.`);
  return lines;
}

export function progressReport(course: Course, progress: Progress, now: number, prefix: string): string {
  const summary = overview(course, progress, now);
  const steps = nextSteps(course, progress, summary, prefix).map((line) => `- ${line}`);
  return [`**What to do next**\n${steps.join('\n')}`, ...weakTopics(summary), masteryTable(summary)].join(
    '\n\n',
  );
}

function creditsOf({ items }: QuizRun): number[] {
  return items.flatMap(({ rating }) => (rating ? [CREDIT[rating]] : []));
}

/** Markdown. It speaks of this run alone: mastery counts questions that the run never asked. */
export function scoreOf(run: QuizRun): string {
  const credits = creditsOf(run);
  if (credits.length === 0) return 'You answered no questions, so there is no score.';
  const score = credits.reduce((sum, credit) => sum + credit, 0);
  const headline = `**Score: ${score} of ${credits.length} (${Math.round((100 * score) / credits.length)}%)**`;
  const unasked = run.items.length - credits.length;
  if (unasked > 0) return `${headline}, with ${unasked} not reached`;
  return score === credits.length ? `✓ ${headline}. Every answer was right. Well done.` : headline;
}

/** Markdown: what to do after a run. */
export function resultsAdvice(run: QuizRun, course: Course, progress: Progress): string {
  if (run.plan.style === 'placement') return placementAdvice(run, course);
  const missed = creditsOf(run).filter((credit) => credit < 1).length;
  const next = lessonToContinue(course, progress);
  const steps = [
    ...(missed > 0 ? ['Reread the steps named above. What you missed comes back in `:quiz review`.'] : []),
    next
      ? `Go on with lesson ${next.number}, ${escapeMarkdown(next.title)}: ${learnCommand(next, undefined, IN_APP)}`
      : 'Try a mock exam: `:quiz exam`',
    'See how far you are in the whole course: `:progress`',
  ];
  return ['**What to do next**', ...steps.map((step) => `- ${step}`)].join('\n');
}

function placementAdvice({ results }: QuizRun, course: Course): string {
  const start = placement(course, results);
  if (!start)
    return 'You seem to know the whole course. Pick lessons by interest from `:map`, or try `:quiz exam`.';
  const advice = `**Start with lesson ${start.number}, ${escapeMarkdown(start.title)}:** ${learnCommand(start, undefined, IN_APP)}`;
  return `${advice}\n\nThat is an estimate from ${count(results.length, 'answer')}, and every lesson is open to you. The course map keeps this advice.`;
}
