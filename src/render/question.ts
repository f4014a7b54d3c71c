import type { Course } from '../course/course.ts';
import { entriesOf, type Listed, letterOf } from '../quiz/marking.ts';
import type { QuizItem } from '../session/quiz/quiz-run.ts';
import { code, literal } from '../text/phrases.ts';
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
  const setup =
    question.setup.length > 0
      ? [
          style.faint(question.kind === 'predict' ? 'First:' : 'Already sent:'),
          ...scriptRows(question.setup, width, style),
        ]
      : [];
  const label =
    question.kind === 'repair'
      ? 'The broken request:'
      : `${setup.length > 0 ? 'Then predict' : 'Predict'} the ${question.header ? `${question.header} header` : 'status'} of:`;
  return paragraphs(ask, [
    ...setup,
    style.faint(printable(label)),
    ...scriptRows([question.request], width, style),
  ]);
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
  const right = rating === 'good' || rating === 'easy';
  const taught = right ? [] : taughtRows(item, course, width, style);

  switch (question.kind) {
    case 'predict':
      return [
        ...prose(
          `${right ? '**Right.**' : given === undefined ? '**Skipped.**' : `**Not quite.** You said ${code(given)}.`} It is ${code(question.answer)}. ${question.why}`,
        ),
        ...taught,
      ];
    case 'repair':
      return [
        ...prose(`**${right ? 'Right.' : 'Not repaired.'}** ${item.spoiled ?? question.why}`),
        ...(item.spoiled ? prose(`About the original request: ${question.why}`) : []),
        ...(right ? [] : [style.faint('One repair:'), ...scriptRows(question.solution, width, style)]),
        ...taught,
      ];
    case 'recall':
      return paragraphs(
        given ? prose(`**You wrote:** ${literal(given)}`) : [],
        prose(`**A model answer:** ${question.answer}`),
        [
          style.bold('Key points'),
          ...question.points.flatMap((point) => markdownRows(point, width, style, '- ')),
        ],
        taught,
      );
    default:
      return paragraphs(
        [verdictRow(item, right, style), ...reasonRows(item, question, width, style)],
        taught,
      );
  }
}

/** Where a question is taught. */
export function taughtRows({ question }: QuizItem, course: Course, width: number, style: Style): string[] {
  const lesson = course.find(({ id }) => id === question.lessonId);
  if (!lesson) return [];
  const number = question.stepIndex === undefined ? undefined : question.stepIndex + 1;
  const place = literal(lesson.title) + (number ? `, step ${number}` : '');
  return markdownRows(
    `Taught in ${place}: \`:learn ${lesson.id}${number ? ` ${number}` : ''}\``,
    width,
    style,
  );
}

function verdictRow({ given, question }: QuizItem, right: boolean, style: Style): string {
  return style.bold(
    right
      ? style.good('Right.')
      : style.bad(
          given === undefined
            ? 'Skipped.'
            : `Not quite. ${question.kind === 'order' ? 'This is the order:' : '✓ marks what is right.'}`,
        ),
  );
}

function reasonRows(
  { order, picked = [] }: QuizItem,
  question: Listed,
  width: number,
  style: Style,
): string[] {
  const entries = entriesOf(question);
  const shown = question.kind === 'order' ? [...entries.keys()] : order;
  return shown.flatMap((index) => {
    const { text = '', why = '', correct } = entries[index] ?? {};
    const isOrder = question.kind === 'order';
    const mark = isOrder ? `${index + 1}.` : correct ? style.good('✓') : style.bad('✗');
    const place = picked.indexOf(index);
    const yours = isOrder
      ? place >= 0 && place !== index
        ? ` **(you put it at ${place + 1})**`
        : ''
      : place >= 0
        ? ' **(your answer)**'
        : '';
    const marker = `${mark} ${letterOf(order.indexOf(index))}) `;
    return [
      ...markdownRows(text + yours, width, style, marker),
      ...markdownRows(why, width, style, isOrder ? '      ' : '     ').map((row) => style.italic(row)),
    ];
  });
}
