import type { Course } from '../course/course.ts';
import type { BuildStage } from '../course/stages.ts';
import { type Progress, statusOf } from '../progress/progress.ts';
import { escapeMarkdown } from '../text/phrases.ts';

export function isPassed({ id }: BuildStage, progress: Progress): boolean {
  return statusOf(progress, id) === 'passed';
}

export function stageTally(stages: BuildStage[], progress: Progress): string {
  return `${stages.filter((stage) => isPassed(stage, progress)).length}/${stages.length} stages passed`;
}

/** Markdown. `prefix` is how a command is written where it is read. */
export function briefOf(
  { number, title, brief, lesson: id }: BuildStage,
  course: Course,
  prefix: string,
): string {
  const lesson = course.find((each) => each.id === id);
  const pointer = lesson
    ? [
        `Lesson ${lesson.number}, ${escapeMarkdown(lesson.title)}, teaches this: \`${prefix}learn ${lesson.id}\``,
      ]
    : [];
  return [`### Stage ${number}: ${escapeMarkdown(title)}`, brief, ...pointer].join('\n\n');
}

/** Markdown: a stage's brief, by default that of the first not passed; how to be graded; and where the learner stands. */
export function trackPage(
  stages: BuildStage[],
  course: Course,
  progress: Progress,
  prefix: string,
  wanted?: BuildStage,
): string {
  const stage = wanted ?? stages.find((each) => !isPassed(each, progress));
  const rows = stages.map(
    (each) => `| ${isPassed(each, progress) ? '✓' : '○'} ${each.number} | ${escapeMarkdown(each.title)} |`,
  );
  const table = ['| Stage | |', '|---|---|', ...rows].join('\n');
  const brief = stage ? briefOf(stage, course, prefix) : 'You have passed every stage.';
  const howToGrade =
    'To be graded, have your server listen on the port in the environment variable `PORT`, and in a shell run `restdojo build -- python app.py`, with your own command after the `--`. For a server that is running already, use `restdojo build --url http://127.0.0.1:3000`.';
  // The brief goes where the eye starts: at the top of an in-app page, and near the bottom in a shell.
  const parts = prefix === ':' ? [brief, howToGrade, table] : [table, brief, howToGrade];
  return parts.join('\n\n');
}

/** Markdown, for the end of a progress report. */
export function trackLine(stages: BuildStage[], progress: Progress, prefix: string): string {
  return stages.length === 0
    ? ''
    : `\n\n**Your own API:** ${stageTally(stages, progress)}. \`${prefix}build\` shows the next.`;
}
