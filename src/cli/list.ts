import { statusOf } from '../progress/progress.ts';
import { type CommonOptions, openCourse, openProgressStore, openStages } from './open.ts';
import { printJson, printLines } from './output.ts';

export async function list(options: CommonOptions): Promise<void> {
  const course = await openCourse(options);
  const progress = (await openProgressStore()).value;
  const lessons = course.map(({ id, number, title, chapter, challenges, questions }) => ({
    id,
    number,
    title,
    chapter,
    questions: questions.length,
    challenges: challenges.map(({ id, title }) => ({ id, title, status: statusOf(progress, id) })),
  }));
  const stages = (await openStages(options)).map(({ id, number, title }) => ({
    id,
    number,
    title,
    status: statusOf(progress, id),
  }));
  if (options.json) return printJson({ lessons, stages });

  const lines: string[] = [];
  for (const [index, { id, number, title, chapter, challenges }] of lessons.entries()) {
    const startsChapter = chapter !== lessons[index - 1]?.chapter;
    if (startsChapter && index > 0) lines.push('');
    if (startsChapter) lines.push(chapter);
    lines.push(`${String(number).padStart(3)}  ${title} (${id})`, ...challenges.map(statusLine));
  }
  printLines(lines);
  if (stages.length > 0) printLines(['', 'Build your own API', ...stages.map(statusLine)]);
}

function statusLine({ id, status }: { id: string; status: string }): string {
  return `       ${status.padEnd(8)}  ${id}`;
}
