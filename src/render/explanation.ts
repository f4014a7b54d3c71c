import { explainExchange, type Remark } from '../explain/explain.ts';
import { furtherReading, type LessonName } from '../explain/pages.ts';
import type { Exchange } from '../http/message.ts';
import { shorten } from '../text/phrases.ts';
import { printableLine } from '../text/printable.ts';
import { statusPaint } from './exchange.ts';
import { markdownRows } from './markdown.ts';
import { paragraphs, wrap } from './rows.ts';
import type { Style } from './style.ts';

const MAX_SUBJECT_LENGTH = 160;

export function explanationRows(
  exchange: Exchange,
  nameOf: LessonName,
  width: number,
  style: Style,
): string[] {
  const { status, findings, response, request } = explainExchange(exchange);
  const rowsWithReferences = (
    markdown: string,
    about: Parameters<typeof furtherReading>[0],
    marker: string,
  ) => {
    const references = furtherReading(about, nameOf);
    return [
      ...markdownRows(markdown, width, style, marker),
      ...(references ? wrap(style.faint(printableLine(references)), width, '  ') : []),
    ];
  };
  const remarkRows = (remark: Remark, paint = style.accent) => [
    ...wrap(paint(printableLine(shorten(remark.subject, MAX_SUBJECT_LENGTH))), width),
    ...rowsWithReferences(
      remark.text || 'This is not one that restdojo knows. Its meaning is up to the server.',
      remark,
      '  ',
    ),
  ];

  return paragraphs(
    remarkRows(status, (text) => style.bold(statusPaint(exchange.response, style)(text))),
    findings.flatMap((finding) =>
      rowsWithReferences(`**In the ${finding.side}:** ${finding.message}`, finding, style.warn('! ')),
    ),
    [style.bold('The response'), ...response.flatMap((remark) => remarkRows(remark))],
    [style.bold('The request'), ...request.flatMap((remark) => remarkRows(remark))],
  );
}
