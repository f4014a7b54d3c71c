import { diffArrays } from 'diff';
import type { LogEntry } from '../console/exchange-log.ts';
import { prettyRows, statusText } from './exchange.ts';
import { concatRows, type Rows, wrap } from './rows.ts';
import { PLAIN, type Style } from './style.ts';
import { textRows } from './text-rows.ts';

const CONTEXT_LINES = 3;
const TIMEOUT_MS = 2000;

export function diffRows(before: LogEntry, after: LogEntry, width: number, style: Style): Rows {
  const heading = wrap(
    style.bold(`${style.bad(`- request ${before.number}`)}   ${style.good(`+ request ${after.number}`)}`),
    width,
  );
  const changes = diffArrays(linesOf(before), linesOf(after), { timeout: TIMEOUT_MS });
  if (changes === undefined)
    return [...heading, ...wrap('They differ too widely to be compared line by line.', width)];
  if (changes.every(({ added, removed }) => !added && !removed)) return [...heading, 'They are the same.'];

  const lines = changes.flatMap(({ value, added, removed }) => {
    if (added || removed) return value.map((line) => `${added ? '+' : '-'} ${line}`);
    const skipped = value.length - 2 * CONTEXT_LINES;
    const kept =
      skipped > 1
        ? [
            ...value.slice(0, CONTEXT_LINES),
            `… ${skipped} lines are the same`,
            ...value.slice(-CONTEXT_LINES),
          ]
        : value;
    return kept.map((line) => `  ${line}`);
  });
  const paints = { '+': 'good', '-': 'bad', ' ': 'faint' } as const;
  const highlightByPrefix = (line: string) => [
    { from: 0, to: line.length, paint: paints[line.charAt(0) as keyof typeof paints] ?? 'faint' },
  ];
  return concatRows([heading, textRows(lines.join('\n'), width, style, highlightByPrefix)]);
}

/** Without the time taken, which always differs. */
function linesOf({ exchange }: LogEntry): string[] {
  const { rows, statusAt } = prettyRows(exchange, Number.POSITIVE_INFINITY, PLAIN);
  return rows
    .slice(0, rows.length)
    .with(statusAt, `HTTP/${exchange.response.version} ${statusText(exchange)}`);
}
