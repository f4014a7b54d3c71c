import { createInterface } from 'node:readline';
import { CommandError } from '../console/events.ts';
import { readRequestFile, writeNewFile } from '../console/files.ts';
import { findLesson } from '../course/find.ts';
import { proseWidth } from '../plain/printer.ts';
import { parseExport } from '../progress/parse-export.ts';
import type { Progress } from '../progress/progress.ts';
import type { ProgressStore } from '../progress/store.ts';
import { mergeProgress, resetProgress } from '../progress/transfer.ts';
import { overview } from '../quiz/mastery.ts';
import { markdownRows } from '../render/markdown.ts';
import { PLAIN } from '../render/style.ts';
import { isPassed, trackLine } from '../session/build-track.ts';
import { IN_SHELL, nextSteps, progressReport } from '../session/quiz/report.ts';
import { count } from '../text/phrases.ts';
import { EXIT, ExitError } from './exit.ts';
import { type CommonOptions, foundOrExit, openCourse, openProgressStore, openStages } from './open.ts';
import { printJson, printLines } from './output.ts';
import { readStandardInput } from './standard-input.ts';

interface ProgressOptions extends CommonOptions {
  action?: 'export' | 'import' | 'reset' | undefined;
  target?: string | undefined;
  yes?: boolean | undefined;
}

export async function progress(options: ProgressOptions): Promise<void> {
  const actions = { show, export: exportProgress, import: importProgress, reset };
  try {
    await actions[options.action ?? 'show'](options);
  } catch (error) {
    throw error instanceof CommandError ? new ExitError(error.message) : error;
  }
}

function report(options: ProgressOptions, json: unknown, sentence: string): void {
  if (options.json) printJson(json);
  else printLines([sentence]);
}

async function show(options: ProgressOptions): Promise<void> {
  const [course, stages, { value }] = await Promise.all([
    openCourse(options),
    openStages(options),
    openProgressStore(),
  ]);
  const now = Date.now();
  if (!options.json) {
    const page = progressReport(course, value, now, IN_SHELL) + trackLine(stages, value, IN_SHELL);
    return printLines(markdownRows(page, proseWidth(process.stdout), PLAIN));
  }
  const summary = overview(course, value, now);
  printJson({
    chapters: summary.chapters.map((chapter) => ({
      ...chapter,
      mastery: Number(chapter.mastery.toFixed(2)),
    })),
    weakest: summary.weakest.map(({ lesson, missed, answered }) => ({ lesson: lesson.id, missed, answered })),
    due: summary.due,
    stages: { passed: stages.filter((stage) => isPassed(stage, value)).length, total: stages.length },
    next: nextSteps(course, value, summary, IN_SHELL).flatMap((line) =>
      markdownRows(line, Number.POSITIVE_INFINITY, PLAIN),
    ),
  });
}

async function exportProgress(options: ProgressOptions): Promise<void> {
  const store = await openProgressStore();
  // An empty export of a record that could not be read would pass for a backup.
  if (!store.readable) throw new ExitError('Nothing was exported.', EXIT.failed);
  if (!options.target || options.target === '-') return printJson(store.value);
  const file = writeNewFile(options.target, `${JSON.stringify(store.value, null, 2)}\n`);
  report(options, { exported: file }, `Your progress is saved as ${file}.`);
}

async function importProgress(options: ProgressOptions): Promise<void> {
  const { target } = options;
  if (target === undefined)
    throw new ExitError('Name the file: restdojo progress import FILE. - is standard input.');
  const piped = target === '' || target === '-';
  const name = piped ? 'Standard input' : target;
  const text = piped ? await readStandardInput() : readRequestFile(target);
  const parsed = parseExport(text);
  if (parsed.kind === 'newer')
    throw new ExitError(`${name} comes from a newer restdojo. Upgrade to import it. Nothing was changed.`);
  if (parsed.kind === 'invalid') {
    const heading = `${name} is not a progress file from \`restdojo progress export\`, or it is damaged.`;
    const problems = parsed.problems.map((problem) => `  ${problem}`);
    throw new ExitError([heading, ...problems, 'Nothing was changed.'].join('\n'));
  }

  const store = await openProgressStore();
  const before = totals(store.value);
  await save(store, (current) => mergeProgress(current, parsed.value));
  const after = totals(store.value);
  const added = { passes: after.passes - before.passes, answers: after.answers - before.answers };
  report(
    options,
    { added },
    `Merged. That added ${count(added.passes, 'pass', 'passes')} and ${count(added.answers, 'quiz answer')}.`,
  );
}

function totals({ challenges, answers }: Progress) {
  return {
    passes: Object.values(challenges).filter(({ status }) => status === 'passed').length,
    answers: Object.values(answers).flat().length,
  };
}

/** Undefined means everything. */
async function resetTarget(options: ProgressOptions): Promise<{ id: string; title: string } | undefined> {
  const { target } = options;
  if (target === undefined || target === 'all') return undefined;
  if (target === 'build') return { id: 'build', title: 'building your own API' };
  return foundOrExit(findLesson(await openCourse(options), target));
}

async function reset(options: ProgressOptions): Promise<void> {
  const lesson = await resetTarget(options);
  const what = lesson ? `your progress in ${lesson.title}` : 'all your progress';
  if (!options.yes) {
    process.stderr.write(`This erases ${what}: passes, quiz answers and your place. Type yes to go on: `);
    const { value: answer } = await createInterface({ input: process.stdin, terminal: false })
      [Symbol.asyncIterator]()
      .next();
    if (answer === undefined)
      throw new ExitError('\nNothing was erased. Add --yes to confirm without being asked.');
    if (!/^\s*y(es)?\s*$/i.test(answer)) return report(options, { reset: null }, 'Nothing was erased.');
  }
  await save(await openProgressStore(), (current) => resetProgress(current, lesson?.id));
  report(options, { reset: lesson?.id ?? 'all' }, `Erased ${what}.`);
}

async function save(store: ProgressStore, change: (progress: Progress) => Progress): Promise<void> {
  if (!(await store.update(change))) throw new ExitError('Nothing was changed.', EXIT.failed);
}
