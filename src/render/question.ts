import type { Course } from '../course/course.ts';
import { entriesOf, type ListQuestion, letterOf } from '../quiz/marking.ts';
import type { QuizItem } from '../session/quiz/quiz-run.ts';
import { code, escapeMarkdown } from '../text/phrases.ts';
import { printable } from '../text/printable.ts';
import { markdownRows } from './markdown.ts';
import { paragraphs } from './rows.ts';
import { inputRows } from './step.ts';
import type { Style } from './style.ts';

export const KIND_NAMES = {
  choice: 'Choose one',
  multiple: 'Choose all that apply',
  order: 'Put these in order',
  predict: 'Predict',
  repair: 'Repair the request',
  recall: 'Interview question',
};

function scriptRows(inputs: string[], width: number, style: Style): string[] {
  return inputs.flatMap((input) => inputRows(input, '  ', width, style.code, style));
}

/** What is asked, without the options. */
export function askRows({ question }: QuizItem, width: number, style: Style): string[] {
  const ask = markdownRows(question.ask, width, style);
  if (!('request' in question)) return ask;
  const setupLabel = question.kind === 'predict' ? 'First:' : 'Already sent:';
  const hasSetup = question.setup.length > 0;
  const setup = hasSetup ? [style.faint(setupLabel), ...scriptRows(question.setup, width, style)] : [];
  const label = question.kind === 'repair' ? 'The broken request:' : predictLabel(question.header, hasSetup);
  return paragraphs(ask, [
    ...setup,
    style.faint(printable(label)),
    ...scriptRows([question.request], width, style),
  ]);
}

function predictLabel(header: string | undefined, hasSetup: boolean): string {
  const verb = hasSetup ? 'Then predict' : 'Predict';
  const subject = header ? `${header} header` : 'status';
  return `${verb} the ${subject} of:`;
}

export function optionRows({ question, order }: QuizItem, width: number, style: Style): string[] {
  if (!('options' in question || 'items' in question)) return [];
  return order.flatMap((index, position) =>
    markdownRows(
      entriesOf(question)[index]?.text ?? '',
      width,
      style,
      ` ${style.bold(letterOf(position))}) `,
    ),
  );
}

/** The verdict on an answer, with the reasons, and for a miss, where it is taught. */
export function feedbackRows(item: QuizItem, course: Course, width: number, style: Style): string[] {
  const { question, given, rating } = item;
  const prose = (markdown: string) => markdownRows(markdown, width, style);
  const isRight = rating === 'good' || rating === 'easy';
  const lessonReference = isRight ? [] : lessonReferenceRows(item, course, width, style);

  switch (question.kind) {
    case 'predict':
      return [
        ...prose(`${predictionVerdict(item, isRight)} It is ${code(question.answer)}. ${question.why}`),
        ...lessonReference,
      ];
    case 'repair':
      return [
        ...prose(`**${isRight ? 'Right.' : 'Not repaired.'}** ${item.failureReason ?? question.why}`),
        ...(item.failureReason ? prose(`About the original request: ${question.why}`) : []),
        ...(isRight ? [] : [style.faint('One repair:'), ...scriptRows(question.solution, width, style)]),
        ...lessonReference,
      ];
    case 'recall':
      return paragraphs(
        given ? prose(`**You wrote:** ${escapeMarkdown(given)}`) : [],
        prose(`**A model answer:** ${question.answer}`),
        [
          style.bold('Key points'),
          ...question.points.flatMap((point) => markdownRows(point, width, style, '- ')),
        ],
        lessonReference,
      );
    default:
      return paragraphs(
        [verdictRow(item, isRight, style), ...reasonRows(item, question, width, style)],
        lessonReference,
      );
  }
}

/** Where a question is taught. */
export function lessonReferenceRows(
  { question }: QuizItem,
  course: Course,
  width: number,
  style: Style,
): string[] {
  const lesson = course.find(({ id }) => id === question.lessonId);
  if (!lesson) return [];
  const number = question.stepIndex === undefined ? undefined : question.stepIndex + 1;
  const place = escapeMarkdown(lesson.title) + (number ? `, step ${number}` : '');
  return markdownRows(
    `Taught in ${place}: \`:learn ${lesson.id}${number ? ` ${number}` : ''}\``,
    width,
    style,
  );
}

function predictionVerdict({ given }: QuizItem, isRight: boolean): string {
  if (isRight) return '**Right.**';
  return given === undefined ? '**Skipped.**' : `**Not quite.** You said ${code(given)}.`;
}

function verdictRow({ given, question }: QuizItem, isRight: boolean, style: Style): string {
  if (isRight) return style.bold(style.good('Right.'));
  if (given === undefined) return style.bold(style.bad('Skipped.'));
  const legend = question.kind === 'order' ? 'This is the order:' : '✓ marks what is right.';
  return style.bold(style.bad(`Not quite. ${legend}`));
}

function reasonRows(
  { order, picked = [] }: QuizItem,
  question: ListQuestion,
  width: number,
  style: Style,
): string[] {
  const entries = entriesOf(question);
  const isOrder = question.kind === 'order';
  const answerNote = (index: number) => {
    const position = picked.indexOf(index);
    if (position < 0) return '';
    if (!isOrder) return ' **(your answer)**';
    return position === index ? '' : ` **(you put it at ${position + 1})**`;
  };
  const shown = isOrder ? [...entries.keys()] : order;
  return shown.flatMap((index) => {
    const { text = '', why = '', correct } = entries[index] ?? {};
    const correctness = correct ? style.good('✓') : style.bad('✗');
    const mark = isOrder ? `${index + 1}.` : correctness;
    const marker = `${mark} ${letterOf(order.indexOf(index))}) `;
    return [
      ...markdownRows(text + answerNote(index), width, style, marker),
      ...markdownRows(why, width, style, isOrder ? '      ' : '     ').map((row) => style.italic(row)),
    ];
  });
}
