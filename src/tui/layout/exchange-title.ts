import { VIEWS } from '../../console/console.ts';
import type { LogEntry } from '../../console/exchange-log.ts';
import { requestLine, statusPaint, statusText } from '../../render/exchange.ts';
import { DIFFERENT_MARK } from '../../render/exchange-view.ts';
import { clip, rule } from '../../render/rows.ts';
import { widthOf } from '../../render/width.ts';
import { capitalize, shorten } from '../../text/phrases.ts';
import type { Tui } from '../context.ts';

/** The cells that a rule takes beside its title and its caption. */
const RULE_CELLS = 7;
const MIN_REQUEST_CELLS = 18;

function routeOf({ exchange: { request }, from }: LogEntry, { dojo }: Tui): string {
  if (from === 'cache') return ', answered by your cache';
  const sender = from === 'outside' ? ' from outside' : '';
  const gateway = request.origin === dojo.bench.sandbox.gatewayUrl ? ' to the gateway' : '';
  return sender + gateway + (request.origin.startsWith('https:') ? ' over TLS' : '');
}

function positionOf(entry: LogEntry, tui: Tui): string {
  const last = tui.dojo.bench.traffic.log.last?.number;
  return tui.style.bold(`Request ${entry.number}/${last}`) + routeOf(entry, tui);
}

/** All the views if they fit in `room`, and otherwise the one in use. */
function tabs({ dojo, style }: Tui, room: number): string {
  const { kind } = dojo.console.viewMode;
  const current = style.bold(`[${capitalize(kind)}]`);
  const all = [...new Set([...VIEWS, kind])].map((name) =>
    name === kind ? current : style.faint(capitalize(name)),
  );
  const choices = [`${all.join(' ')} ${style.faint('· Shift-Tab')}`, all.join(' ')];
  return choices.find((choice) => widthOf(choice) <= room) ?? current;
}

/** The rule above a request. */
export function requestRule(entry: LogEntry, width: number, tui: Tui): string {
  const title = positionOf(entry, tui);
  const room = width - widthOf(title) - RULE_CELLS;
  const views = tabs(tui, room);
  return rule(title, widthOf(views) <= room ? views : '', width, tui.style);
}

/** What the rule says of two exchanges that are drawn as `rows`. */
export function legendOf(isCompared: boolean, rows: string[], { style }: Tui): string {
  if (!isCompared) return style.faint('redirected →');
  return rows.some((row) => row.includes(DIFFERENT_MARK))
    ? `${style.bold(style.warn(DIFFERENT_MARK))} ${style.faint('marks a change')}`
    : style.faint('no change');
}

/** The rule above two requests that stand side by side. */
export function pairRule(
  earlier: LogEntry,
  entry: LogEntry,
  legend: string,
  width: number,
  tui: Tui,
): string {
  const { style } = tui;
  const half = Math.floor(width / 2);
  const title = style.bold(`Request ${earlier.number}`);
  const routed = title + routeOf(earlier, tui);
  const hasRoomForRoute = widthOf(routed + legend) + RULE_CELLS <= half;
  return rule(hasRoomForRoute ? routed : title, legend, half, style) + requestRule(entry, width - half, tui);
}

/** The rule of a view that does not show the two start lines itself. `caption` takes the place of the tabs. */
export function summaryRule(entry: LogEntry, width: number, tui: Tui, caption?: string): string {
  const { exchange } = entry;
  const position = positionOf(entry, tui);
  const paint = statusPaint(exchange.response, tui.style);
  const status = paint(String(exchange.response.status || statusText(exchange)));
  const room = width - widthOf(`${position} ·  → ${status}`) - RULE_CELLS;
  const end = caption ?? tabs(tui, room - MIN_REQUEST_CELLS);
  const request = clip(shorten(requestLine(exchange), 300), Math.max(8, room - widthOf(end)));
  return rule(`${position} · ${request} → ${status}`, end, width, tui.style);
}
