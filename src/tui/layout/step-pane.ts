import type { Example } from '../../course/course.ts';
import { markdownRows } from '../../render/markdown.ts';
import { paragraphs, wrap } from '../../render/rows.ts';
import { blockRows, endingRows, guessRows, hasGapBefore, inputRows, sourcesRows } from '../../render/step.ts';
import { lessonEnding } from '../../session/ending.ts';
import type { LessonRun } from '../../session/lesson-run.ts';
import { nextMove } from '../../session/next-move.ts';
import { questionOf } from '../../session/prediction.ts';
import { printableLine } from '../../text/printable.ts';
import type { Tui } from '../context.ts';
import { challengePart } from './challenge-part.ts';
import type { Detail, TextPane } from './text-pane.ts';

/** A step as far as it has unfolded, with what is next to do pinned below it. */
export function stepPane({ dojo, view, style }: Tui, run: LessonRun, width: number): TextPane {
  const { step } = run;
  const { challengeRun } = dojo;
  const move = nextMove(dojo);
  const isReading = view.zoom === 'reading';
  const nextExample = !isReading && (move === 'example' || move === 'predict') ? run.nextExample : undefined;
  const { addresses } = dojo.bench.sandbox;
  const markOf = (example: Example) => (run.outcomes.has(example) ? style.faint('✓ ') : '  ');

  const title = wrap(style.bold(printableLine(step.title)), width);
  const rows = [...title];
  const starts = [0];
  let firstUnreadRow = 0;
  for (const [index, block] of step.blocks
    .slice(0, nextExample ? run.blockOf(nextExample) : undefined)
    .entries()) {
    if (index === 0 || hasGapBefore(step.blocks, index)) rows.push('');
    starts.push(rows.length);
    rows.push(...blockRows(block, addresses, width, style, markOf));
    if (block.kind !== 'example') continue;
    const guess = guessRows(run, block.example, width, style);
    if (block.example === run.latest) firstUnreadRow = rows.length;
    rows.push(...guess);
  }
  // Whoever asks for the whole step wants its examples, so the challenge is not pinned over them.
  if (isReading && challengeRun) rows.push('', ...challengePart(challengeRun, 'full', width, style));
  if (run.isLast && !nextExample) rows.push('', ...sourcesRows(run, width, style));
  if (rows[firstUnreadRow] === '') firstUnreadRow++;
  const isRead = run.hasMovedOn || challengeRun?.passed || (view.showsExchange && run.latest === undefined);
  if (isReading) firstUnreadRow = 0;
  else if (isRead) firstUnreadRow = rows.length;

  const next = nextExample ? nextExampleRows(nextExample, width, style) : [];
  // A challenge's examples are a part of its task, so those still to come are not folded.
  const later = (
    nextExample && challengeRun ? step.examples.slice(step.examples.indexOf(nextExample) + 1) : []
  ).flatMap(({ input }) => inputRows(input, '  ', width, style.code, style));
  const isOver = run.isLast && !nextExample && (challengeRun?.passed ?? true);
  const ending = isOver
    ? endingRows(lessonEnding(run.lesson, dojo.course, dojo.progress.value), width, style)
    : [];
  const pinned = (detail: Detail) => {
    const examples = [...next, ...(detail === 'spaced' || detail === 'full' ? later : [])];
    const challenge = challengeRun && !isReading ? challengePart(challengeRun, detail, width, style) : [];
    return detail === 'spaced'
      ? paragraphs(examples, challenge, ending)
      : [...examples, ...challenge, ...ending];
  };
  return {
    rows,
    starts: [...starts, firstUnreadRow].sort((a, b) => a - b),
    firstUnreadRow,
    pinned: {
      spaced: pinned('spaced'),
      full: pinned('full'),
      brief: pinned('brief'),
      least: pinned('least'),
    },
    needsContext: challengeRun ? !challengeRun.passed : !isRead && firstUnreadRow >= rows.length,
  };
}

function nextExampleRows(example: Example, width: number, style: Tui['style']): string[] {
  const question = example.predict
    ? markdownRows(`**${questionOf(example)}**`, width, style, style.bold(style.accent('? ')))
    : [];
  return [...inputRows(example.input, style.bold(style.accent('→ ')), width, style.code, style), ...question];
}
