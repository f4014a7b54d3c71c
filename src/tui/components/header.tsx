import type { Console } from '../../console/console.ts';
import { progressSummary } from '../../render/course-map.ts';
import { spaceBetween } from '../../render/rows.ts';
import { widthOf } from '../../render/width.ts';
import type { LessonRun } from '../../session/lesson-run.ts';
import type { QuizRun } from '../../session/quiz/quiz-run.ts';
import { shorten } from '../../text/phrases.ts';
import { printableLine } from '../../text/printable.ts';
import { type Tui, useTui } from '../context.ts';
import { Lines } from './lines.tsx';

const MAX_NAME_LENGTH = 22;
const MAX_ADDRESS_LENGTH = 40;
const MIN_WIDTH_FOR_DOTS = 76;
/**
 * The cells to allow for the step counter, the address and the gaps, when deciding whether the chapter fits.
 */
const RESERVED_CELLS = 44;
/** The margins, and the gaps between the title, the position and the address. */
const GAP_CELLS = 6;

interface HeaderText {
  left: string;
  right: string;
}

/** The settings that change what a request does, and would otherwise not be seen. */
function modesOf({ page, signer, browserState }: Console): string {
  const modes = [
    page && `as ${shorten(new URL(page.origin).host, MAX_NAME_LENGTH)}${page.credentials ? ' +cookies' : ''}`,
    signer.key && `signing as ${shorten(signer.key.id, MAX_NAME_LENGTH)}`,
    browserState.caching && 'cache on',
  ];
  return printableLine(modes.filter(Boolean).join(', '));
}

export function Header({ width }: { width: number }) {
  const { left, right } = headerText(useTui(), width);
  return <Lines rows={[spaceBetween(` ${left}`, `${right} `, width)]} />;
}

function headerText(tui: Tui, width: number): HeaderText {
  const { quizRun, lessonRun } = tui.dojo;
  if (quizRun) return quizHeader(tui, quizRun);
  if (lessonRun) return lessonHeader(tui, lessonRun, width);
  return defaultHeader(tui);
}

function addressOf({ dojo, style }: Tui): string {
  const address = dojo.console.base ?? dojo.bench.sandbox.url ?? 'starting the sandbox…';
  return style.faint(printableLine(shorten(address, MAX_ADDRESS_LENGTH)));
}

function quizHeader(tui: Tui, quiz: QuizRun): HeaderText {
  const { style } = tui;
  const position = quiz.phase === 'results' ? '' : `question ${quiz.index + 1}/${quiz.items.length}   `;
  return {
    left: style.faint('Quiz › ') + style.bold(printableLine(quiz.plan.title)),
    right: position + addressOf(tui),
  };
}

function defaultHeader(tui: Tui): HeaderText {
  const { dojo, style } = tui;
  const modes = modesOf(dojo.console);
  const passed = dojo.screen.kind === 'map' ? `${progressSummary(dojo.course, dojo.progress.value)}   ` : '';
  const warning = modes ? `${style.warn(modes)}   ` : '';
  return {
    left: style.bold('restdojo') + (dojo.screen.kind === 'play' ? ' › Free play' : ''),
    right: passed + warning + addressOf(tui),
  };
}

function lessonHeader(tui: Tui, { lesson, index }: LessonRun, width: number): HeaderText {
  const { dojo, style } = tui;
  const address = addressOf(tui);
  const modes = modesOf(dojo.console);
  const dots = lesson.steps.map((_, step) => progressDot(step, index)).join('');

  let position = `step ${index + 1}/${lesson.steps.length}`;
  if (modes) position += `  ${style.warn(modes)}`;
  else if (width >= MIN_WIDTH_FOR_DOTS) position += `  ${style.accent(dots)}`;

  const hasChapter =
    lesson.chapter.length + lesson.title.length + (modes || dots).length + RESERVED_CELLS <= width;
  // The modes change what a request does, so they matter more than the address.
  const hasAddress = !modes || widthOf(lesson.title + position + address) + GAP_CELLS <= width;
  const chapter = hasChapter ? style.faint(`${printableLine(lesson.chapter)} › `) : '';
  return {
    left: chapter + style.bold(printableLine(lesson.title)),
    right: hasAddress ? `${position}   ${address}` : position,
  };
}

function progressDot(step: number, current: number): string {
  if (step === current) return '◐';
  return step < current ? '●' : '○';
}
