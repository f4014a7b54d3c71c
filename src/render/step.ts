import type { Block, Example } from '../course/course.ts';
import { type ProseAddresses, withProseAddresses } from '../sandbox/sandbox.ts';
import type { Ending } from '../session/ending.ts';
import type { LessonRun } from '../session/lesson-run.ts';
import { judgeGuess } from '../session/prediction.ts';
import { escapeMarkdown } from '../text/phrases.ts';
import { printable } from '../text/printable.ts';
import { markdownRows } from './markdown.ts';
import type { Paint, Style } from './style.ts';
import { wrappedRows } from './text-rows.ts';
import { widthOf } from './width.ts';

/** `mark` gives the prefix of an example. */
export function blockRows(
  block: Block,
  addresses: ProseAddresses,
  width: number,
  style: Style,
  mark: (example: Example) => string,
): string[] {
  if (block.kind === 'example')
    return inputRows(block.example.input, mark(block.example), width, style.code, style);
  return markdownRows(withProseAddresses(block.markdown, addresses), width, style);
}

/** Console input, wrapped as a request is. */
export function inputRows(
  input: string,
  marker: string,
  width: number,
  paint: Paint,
  style: Style,
): string[] {
  const indent = ' '.repeat(widthOf(marker));
  const rows = wrappedRows(printable(input), width - indent.length, style);
  return rows.slice(0, rows.length).map((row, index) => (index === 0 ? marker : indent) + paint(row));
}

/** Examples that follow each other stand together. All other blocks have an empty row between them. */
export function hasGapBefore(blocks: Block[], index: number): boolean {
  return index > 0 && !(blocks[index]?.kind === 'example' && blocks[index - 1]?.kind === 'example');
}

/** The learner's prediction for an example, if they made one, compared with the response. */
export function guessRows(run: LessonRun, example: Example, width: number, style: Style): string[] {
  const { guess, entry } = run.outcomes.get(example) ?? {};
  if (guess === undefined || !entry) return [];
  const { isRight, markdown } = judgeGuess(example, guess, entry.exchange);
  return markdownRows(markdown, width, style, isRight ? style.good('✓ ') : style.warn('» '));
}

export function sourcesRows({ lesson }: LessonRun, width: number, style: Style): string[] {
  const rows = markdownRows(`Sources: ${escapeMarkdown(lesson.sources.join('; '))}.`, width, style);
  return rows.map((row) => style.faint(row));
}

export function endingRows({ isComplete, headline, details }: Ending, width: number, style: Style): string[] {
  const paint = isComplete ? style.good : (text: string) => text;
  return [
    ...markdownRows(headline, width, style, isComplete ? '✓ ' : '○ ').map((row) => paint(row)),
    ...details.flatMap((detail) => markdownRows(detail, width, style, '  ')),
  ];
}
