import { useMemo } from 'react';
import { lessonNames } from '../../course/find.ts';
import { requestLine, statusPaint, statusText } from '../../render/exchange.ts';
import { lensRows } from '../../render/lens.ts';
import { clip, highlighted, rowsWith, spread, wrap } from '../../render/rows.ts';
import { VIEWS } from '../../session/console/console.ts';
import type { LogEntry } from '../../session/exchange-log.ts';
import { capitalize, shorten } from '../../text/phrases.ts';
import { printableLine } from '../../text/printable.ts';
import { type Area, type Tui, useTui } from '../context.ts';
import { Lines } from './lines.tsx';
import { FRAME, Pane } from './pane.tsx';

function titleOf({ number, exchange, from }: LogEntry, width: number, { dojo, style }: Tui): string {
  const marks = [
    ...(from === 'console' ? [] : [from]),
    ...(exchange.request.origin === dojo.bench.sandbox.gatewayUrl ? ['gateway'] : []),
    ...(exchange.request.origin.startsWith('https:') ? ['TLS'] : []),
  ];
  const position = `Exchange ${number}/${dojo.bench.traffic.log.last?.number}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}`;
  const line = shorten(requestLine(exchange), 300);
  const phrased = clip(statusText(exchange), 28);
  // The reason phrase gives way before the start of the path does.
  const isTight = position.length + Math.min(line.length, 24) + phrased.length + 6 > width;
  const status = isTight && exchange.response.status > 0 ? String(exchange.response.status) : phrased;
  const request = clip(line, Math.max(8, width - position.length - status.length - 6));
  return `${position} · ${request} → ${statusPaint(exchange.response, style)(status)}`;
}

function tabs({ dojo, style }: Tui): string {
  const { kind } = dojo.console.lens;
  const names = [...new Set([...VIEWS, kind])];
  const shown = names.map((name) =>
    name === kind ? style.bold(`[${capitalize(name)}]`) : style.faint(capitalize(name)),
  );
  return `${shown.join(' ')} ${style.faint('· Shift-Tab')}`;
}

/** The selected exchange. With too little height for a pane, it is one row that still has the status. */
export function ExchangePane({ width, height }: Area) {
  const tui = useTui();
  const { dojo, view, style } = tui;
  const entry = dojo.bench.traffic.log.selected;
  const exchange = entry?.exchange;
  const { lens } = dojo.console;
  const columns = width - FRAME.width;
  const inner = height - FRAME.height;
  const title = entry ? titleOf(entry, width - 24, tui) : 'Exchange';
  // Only the pretty view depends on the height, and the others can be slow to make.
  const rowsHigh = lens.kind === 'pretty' ? inner : Math.sign(inner);

  const layout = useMemo(
    () =>
      entry && exchange && rowsHigh > 0
        ? lensRows({ ...entry, exchange }, lens, {
            width: columns,
            height: rowsHigh,
            style,
            nameOf: lessonNames(dojo.course),
          })
        : undefined,
    [entry, exchange, lens, columns, rowsHigh, style, dojo.course],
  );
  const sought = view.search?.text;
  const matches = useMemo(() => (layout && sought ? rowsWith(layout.rows, sought) : []), [layout, sought]);

  if (inner < 1)
    return (
      <Lines
        rows={[spread(`  ${title}`, view.focus === 'lesson' ? style.accent('^O opens it  ') : '', width)]}
      />
    );

  const turn = (view.search?.turn ?? 0) % matches.length;
  const found = matches.length === 0 ? 'no match' : `${turn + 1} of ${matches.length} rows · F3 next`;
  const rows =
    layout?.rows ?? wrap(style.faint('What you send, and what comes back, will show here.'), columns);
  const { startAt = 0, bodyAt = 0 } = layout ?? {};
  const focusAt = dojo.challengeRun?.challenge.show === 'body' ? Math.min(bodyAt, rows.length - inner) : 0;
  const following = exchange?.response.flaw === 'streaming' ? rows.length : Math.max(startAt, focusAt);
  return (
    <Pane
      title={title}
      caption={sought ? `"${printableLine(shorten(sought, 20))}": ${found}` : entry && tabs(tui)}
      rows={sought ? highlighted(rows, sought, style.selected) : rows}
      resting={matches.length > 0 ? (matches[turn] ?? 0) - Math.floor(inner / 3) : following}
      scroll={view.scrolls.exchange}
      focused={view.focus === 'exchange'}
      width={width}
      height={height}
    />
  );
}
