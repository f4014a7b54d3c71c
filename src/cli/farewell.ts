import type { Dojo } from '../session/dojo.ts';
import { progressSummaryLines } from '../session/ending.ts';
import { printable } from '../text/printable.ts';
import type { CommonOptions } from './open.ts';

/** A summary of the learner's progress, and the command to resume. Somebody who has only used the console is told nothing. */
export async function farewellLines(
  { course, progress, screen }: Dojo,
  { lessons, plain }: CommonOptions,
): Promise<string[]> {
  const isSaved = (await progress.settled()) && progress.readable;
  const { value } = progress;
  if (screen.kind === 'play' && Object.keys({ ...value.lessons, ...value.answers }).length === 0) return [];
  const flags = [
    ...(lessons === undefined ? [] : ['--lessons', quoted(lessons)]),
    ...(plain ? ['--plain'] : []),
  ];
  const saving = isSaved ? 'Your progress is saved.' : 'Your progress could not be saved.';
  return [
    ...progressSummaryLines(course, value, Date.now()),
    `${saving} To come back, run ${resumeCommand(flags, process.env)}`,
  ].map(printable);
}

/** The way that it was started, since `restdojo` is a command only where it is installed. */
function resumeCommand(flags: string[], env: NodeJS.ProcessEnv): string {
  if (env.npm_command === 'exec') return 'the same npx command again.';
  if (env.npm_lifecycle_event !== 'start') return ['restdojo', ...flags].join(' ');
  return ['npm start', ...(flags.length > 0 ? ['--', ...flags] : [])].join(' ');
}

function quoted(path: string): string {
  return /^[\w./\\:~-]+$/.test(path) ? path : `"${path}"`;
}
