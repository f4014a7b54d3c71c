import type { Content } from '../http/body.ts';
import { type Exchange, type Header, NO_RESPONSE, type Response } from '../http/message.ts';
import { byteSize } from '../text/phrases.ts';
import { printableLine } from '../text/printable.ts';
import { type BodyOptions, bodyLayout } from './body.ts';
import { concatRows, type Rows, spaceBetween } from './rows.ts';
import type { Paint, Style } from './style.ts';
import { type SyntaxToken, wrappedRows } from './text-rows.ts';

const ADDED_SUFFIX = '  (added)';
const FLAW_LABELS = {
  streaming: 'arriving…',
  limit: 'cut',
  truncated: 'truncated',
  stalled: 'timed out',
  cancelled: 'cancelled',
  undecodable: 'not decoded',
  lost: 'never reached the client',
};

export function statusPaint({ status }: Pick<Response, 'status'>, style: Style): Paint {
  if (status >= 400 || status === NO_RESPONSE.status) return style.bad;
  return status >= 300 ? style.accent : style.good;
}

export function requestLine({ request }: Pick<Exchange, 'request'>): string {
  return printableLine(`${request.method} ${request.target}`);
}

export function statusText({ response }: Exchange): string {
  return printableLine(`${response.status || ''} ${response.reason}`.trim());
}

function formatElapsed(ms: number): string {
  return ms < 1000 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function timeAndSize({ response: { body, codedSize, flaw }, durationMs }: Exchange): string {
  const elapsed = durationMs === 0 ? 'not sent' : formatElapsed(durationMs);
  const compressed = codedSize === undefined ? '' : ` (${byteSize(codedSize)} compressed)`;
  const size = byteSize(body.length) + compressed;
  return [elapsed, size, ...(flaw ? [FLAW_LABELS[flaw]] : [])].join(' · ');
}

export function statusLine(exchange: Exchange): string {
  const { response } = exchange;
  return response === NO_RESPONSE ? statusText(exchange) : `HTTP/${response.version} ${statusText(exchange)}`;
}

export function statusLineRows(exchange: Exchange, width: number, style: Style): string[] {
  const rows = wrappedRows(statusLine(exchange), width, style);
  return rows.slice(0, rows.length).map((row) => style.bold(statusPaint(exchange.response, style)(row)));
}

/** The status line, with the time and the size. */
export function statusRow(exchange: Exchange, width: number, style: Style): string {
  const status = style.bold(statusPaint(exchange.response, style)(statusLine(exchange)));
  if (exchange.response === NO_RESPONSE) return status;
  return Number.isFinite(width)
    ? spaceBetween(status, style.faint(timeAndSize(exchange)), width)
    : `${status}  (${timeAndSize(exchange)})`;
}

export function requestLineRows(exchange: Exchange, width: number, style: Style): Rows {
  const bold = (line: string): SyntaxToken[] => [{ from: 0, to: line.length, paint: 'bold' }];
  return wrappedRows(
    `${requestLine(exchange)} HTTP/${exchange.request.version ?? '1.1'}`,
    width,
    style,
    bold,
  );
}

export function headerRows({ name, value, added }: Header, width: number, style: Style): Rows {
  return wrappedRows(printableLine(`${name}: ${value}${added ? ADDED_SUFFIX : ''}`), width, style, (line) => [
    added ? { from: 0, to: line.length, paint: 'faint' } : { from: 0, to: name.length + 1, paint: 'accent' },
  ]);
}

/** The request and the response in full, for printing. `statusAt` is the row of the status line. */
export function prettyRows(
  exchange: Exchange,
  width: number,
  style: Style,
  options?: BodyOptions,
): { rows: Rows; statusAt: number } {
  const message = (content: Content): Rows[] => {
    const body = bodyLayout(content, width, style, options).rows;
    return [
      ...content.headers.map((header) => headerRows(header, width, style)),
      ...(body.length > 0 ? [[''], body] : []),
    ];
  };
  const request = concatRows([requestLineRows(exchange, width, style), ...message(exchange.request), ['']]);
  return {
    rows: concatRows([request, [statusRow(exchange, width, style)], ...message(exchange.response)]),
    statusAt: request.length,
  };
}
