import type { ExchangeViewMode } from '../console/console.ts';
import type { LogEntry } from '../console/exchange-log.ts';
import type { LessonName } from '../explain/pages.ts';
import { NO_RESPONSE } from '../http/message.ts';
import { count } from '../text/phrases.ts';
import { printable } from '../text/printable.ts';
import { diffRows } from './diff.ts';
import { prettyRows, statusRow } from './exchange.ts';
import { explanationRows } from './explanation.ts';
import { jsonTokens, reindentJson } from './json.ts';
import { concatRows, type Rows, wrap } from './rows.ts';
import type { Style } from './style.ts';
import { wrappedRows } from './text-rows.ts';
import { timingRows } from './timing.ts';
import { wireRows } from './wire.ts';

export interface ViewContext {
  width: number;
  style: Style;
  nameOf: LessonName;
}

/** One exchange in full, as the learner has asked to see it. Flow covers many exchanges, so each front end draws its own. */
export function viewModeRows(
  entry: LogEntry,
  viewMode: ExchangeViewMode,
  { width, style, nameOf }: ViewContext,
): Rows {
  const { exchange } = entry;
  if (exchange.response === NO_RESPONSE) return prettyRows(exchange, width, style).rows;
  if (entry.from === 'cache' && (viewMode.kind === 'wire' || viewMode.kind === 'timing'))
    return wrap("Nothing was sent over the network. This response came from the console's cache.", width);
  switch (viewMode.kind) {
    case 'wire':
      return wireRows(exchange, width, style);
    case 'explain':
      return explanationRows(exchange, nameOf, width, style);
    case 'timing':
      return [statusRow(exchange, width, style), '', ...timingRows(exchange, width, style)];
    case 'diff':
      return diffRows(viewMode.against, entry, width, style);
    case 'filter': {
      const heading = wrap(
        style.bold(printable(`${viewMode.path}: ${count(viewMode.matches.length, 'match', 'matches')}`)),
        width,
      );
      const text = printable(viewMode.matches.map((match) => reindentJson(match)).join('\n'));
      return concatRows([heading, wrappedRows(text, width, style, jsonTokens)]);
    }
    case 'pretty':
    case 'flow':
      return prettyRows(exchange, width, style).rows;
  }
}
