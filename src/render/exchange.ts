import type { Content } from '../http/body.ts';
import { type Exchange, type Header, NO_RESPONSE, type Response } from '../http/message.ts';
import { byteSize } from '../text/phrases.ts';
import { printableLine } from '../text/printable.ts';
import { bodyRows } from './body.ts';
import { concatRows, type Rows, spread } from './rows.ts';
import type { Paint, Style } from './style.ts';
import { filledRows, type Token } from './text-rows.ts';

export interface ExchangeRows {
  rows: Rows;
  /** The row to start reading from, if not all of them fit. */
  startAt: number;
  /** Where the response's body starts. */
  bodyAt?: number;
}

/** `packed` fills rows with JSON, and `folded` with the response's headers too. */
export type Density = 'spacious' | 'packed' | 'folded';

const ADDED = '  (added)';
const BETWEEN_HEADERS = ' · ';
const FLAWS = {
  streaming: 'arriving…',
  limit: 'cut',
  truncated: 'truncated',
  stalled: 'timed out',
  cancelled: 'cancelled',
  undecodable: 'not decoded',
  lost: 'never reached the client',
};

export function statusPaint({ status }: Response, style: Style): Paint {
  return status >= 400 || status === NO_RESPONSE.status
    ? style.bad
    : status >= 300
      ? style.accent
      : style.good;
}

export function requestLine({ request }: Pick<Exchange, 'request'>): string {
  return printableLine(`${request.method} ${request.target}`);
}

export function statusText({ response }: Exchange): string {
  return printableLine(`${response.status || ''} ${response.reason}`.trim());
}

function milliseconds(ms: number): string {
  return ms < 1000 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function measures({ response: { body, codedSize, flaw }, durationMs }: Exchange): string {
  const size =
    byteSize(body.length) + (codedSize === undefined ? '' : ` (${byteSize(codedSize)} compressed)`);
  return [
    durationMs === 0 ? 'not sent' : milliseconds(durationMs),
    size,
    ...(flaw ? [FLAWS[flaw]] : []),
  ].join(' · ');
}

export function statusRow(exchange: Exchange, width: number, style: Style): string {
  const { response } = exchange;
  if (response === NO_RESPONSE) return style.bold(style.bad(statusText(exchange)));
  const status = style.bold(statusPaint(response, style)(`HTTP/${response.version} ${statusText(exchange)}`));
  return Number.isFinite(width)
    ? spread(status, style.faint(measures(exchange)), width)
    : `${status}  (${measures(exchange)})`;
}

/** The request and the response, each as a start line, headers and a readable body. */
export function prettyRows(
  exchange: Exchange,
  width: number,
  style: Style,
  density: Density = 'spacious',
): ExchangeRows {
  const { request, response } = exchange;
  const message = (content: Content, folded: boolean): Rows[] => {
    const body = bodyRows(content, width, style, density !== 'spacious');
    if (folded) return [foldedRows(content.headers, width, style), body];
    return [
      ...content.headers.map((header) => headerRows(header, width, style)),
      ...(body.length > 0 ? [[''], body] : []),
    ];
  };
  const bold = (line: string): Token[] => [{ from: 0, to: line.length, paint: 'bold' }];
  const firstLine = filledRows(
    `${requestLine(exchange)} HTTP/${request.version ?? '1.1'}`,
    width,
    style,
    bold,
  );
  const above = concatRows([firstLine, ...message(request, false), ['']]);
  const below = message(response, density === 'folded');
  const rows = concatRows([above, [statusRow(exchange, width, style)], ...below]);
  return {
    rows,
    startAt: above.length,
    bodyAt: rows.length - (response.body.length > 0 ? (below.at(-1)?.length ?? 0) : 0),
  };
}

function headerRows({ name, value, added }: Header, width: number, style: Style): Rows {
  return filledRows(printableLine(`${name}: ${value}${added ? ADDED : ''}`), width, style, (line) => [
    added ? { from: 0, to: line.length, paint: 'faint' } : { from: 0, to: name.length + 1, paint: 'accent' },
  ]);
}

function foldedRows(headers: Header[], width: number, style: Style): Rows {
  const text = printableLine(headers.map(({ name, value }) => `${name}: ${value}`).join(BETWEEN_HEADERS));
  const names = (line: string) =>
    Array.from(
      line.matchAll(/(?<=^| · )[^\s:]+:/g),
      ({ 0: name, index }): Token => ({ from: index, to: index + name.length, paint: 'accent' }),
    );
  return headers.length === 0 ? [] : filledRows(text, width, style, names, BETWEEN_HEADERS);
}
