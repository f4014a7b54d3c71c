import type { Failure } from '../build/stage-run.ts';
import { prettyRows, requestLine } from '../render/exchange.ts';
import { markdownRows } from '../render/markdown.ts';
import { PLAIN } from '../render/style.ts';
import { asCurl } from '../request/export/shell.ts';

const MAX_BODY_BYTES = 1500;
const MAX_OUTPUT_LINES = 15;
const indented = (lines: Iterable<string>) => Array.from(lines, (line) => `    ${line}`.trimEnd());

/** The exchange, what was expected and why, and how to send it again. */
export function failureLines({ request, exchange, what, why }: Failure, width: number): string[] {
  const truncated = exchange && {
    ...exchange,
    response: { ...exchange.response, body: exchange.response.body.subarray(0, MAX_BODY_BYTES) },
  };
  const rows = truncated && prettyRows(truncated, width - 4, PLAIN, { form: 'compact' }).rows;
  const isTruncated = (exchange?.response.body.length ?? 0) > MAX_BODY_BYTES;
  return [
    ...indented(rows ? rows.slice(0, rows.length) : [requestLine({ request }), '', 'No response']),
    ...(isTruncated ? indented(['(the start of a longer body)']) : []),
    '',
    ...markdownRows(exchange ? `${what} ${why}` : `${what} The check was this: ${why}`, width, PLAIN, '✗ '),
    '',
    'To send it yourself:',
    asCurl(request),
  ];
}

export function outputLines(output: string): string[] {
  const lines = output.trimEnd().split(/\r?\n/).slice(-MAX_OUTPUT_LINES);
  return output.trim() === '' ? ['It printed nothing.'] : ['The end of what it printed:', ...indented(lines)];
}
