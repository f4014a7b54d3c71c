/** The selected exchange, in the view that the learner has chosen. */
import { useMemo } from 'react';
import type { LogEntry } from '../../console/exchange-log.ts';
import { lessonNames } from '../../course/find.ts';
import { watchTarget } from '../../http/watch.ts';
import { DENSITY, type Density } from '../../render/density.ts';
import { ExchangeView } from '../../render/exchange-view.ts';
import { flowOf } from '../../render/flow.ts';
import { highlighted, indented, type Rows, rowsWith, rule, wrap } from '../../render/rows.ts';
import { drawSequence } from '../../render/sequence/draw.ts';
import { viewModeRows } from '../../render/view-mode.ts';
import { relatedEntryOf, watchFor } from '../../session/watch.ts';
import { count, shorten } from '../../text/phrases.ts';
import { printableLine } from '../../text/printable.ts';
import { type Tui, useTui } from '../context.ts';
import { legendOf, pairRule, requestRule, summaryRule } from './exchange-title.ts';
import type { HeightNeeds } from './share-rows.ts';

/** `caption` is for the rule below the rows. */
interface Drawn {
  rows: string[];
  caption: string;
}

export interface ExchangePane extends HeightNeeds {
  /** At most `height` rows, from its own rule down. */
  draw(height: number): Drawn;
}

/** The most rows that a scrolling view asks for. */
const VIEWPORT_ROWS = { roomy: 12, tight: 7 };
const FLOW_ROWS = 14;
/** With fewer rows than this, a pane shows only its rule. */
const MIN_ROWS = 4;
/** Two messages stand side by side only if each gets this many cells. */
const MIN_COLUMN_WIDTH = 30;

export function useExchangePane(width: number): ExchangePane {
  const tui = useTui();
  const { dojo, view, style } = tui;
  const { log } = dojo.bench.traffic;
  const { viewMode } = dojo.console;
  const entry = view.showsExchange ? log.selected : undefined;
  const exchange = entry?.exchange;
  const companion = entry && width >= 2 * MIN_COLUMN_WIDTH ? relatedEntryOf(dojo, entry) : undefined;
  const redirect = companion?.isCompared === false ? [watchTarget('location')] : [];
  const watch = entry ? [...watchFor(dojo, entry), ...redirect] : [];
  const watchKey = JSON.stringify(watch, (_, value) => (value instanceof RegExp ? value.source : value));

  // Laying out a large body is slow, so it is not done again for each scroll.
  // `watchKey` stands for `watch`, and an entry's exchange is replaced as it arrives.
  const content = useMemo((): PaneContent | undefined => {
    if (!entry || viewMode.kind === 'flow') return undefined;
    if (viewMode.kind !== 'pretty') {
      const rows = viewModeRows(entry, viewMode, {
        width: width - 2,
        style,
        nameOf: lessonNames(dojo.course),
      });
      return { kind: 'rows', rows: indented(rows) };
    }
    const single = new ExchangeView([entry], watch, width, style);
    const pair = companion && {
      ...companion,
      view: new ExchangeView([companion.entry, entry], watch, width, style, companion.isCompared),
    };
    return { kind: 'messages', single, pair, whole: single.whole() };
  }, [entry, exchange, viewMode, width, style, watchKey, companion?.entry, dojo.course]);

  const searchableRows = content?.kind === 'messages' ? content.whole.rows : content?.rows;
  const query = view.search?.text;
  const matches = useMemo(
    () => (searchableRows && query ? rowsWith(searchableRows, query) : []),
    [searchableRows, query],
  );

  if (!entry) return emptyPane(tui, width);
  const pane = paneFor(tui, entry, content, matches, width);
  const collapsed = () => ({
    rows: [summaryRule(entry, width, tui, style.accent('^O opens it'))],
    caption: '',
  });
  return { ...pane, draw: (height) => (height < MIN_ROWS ? collapsed() : pane.draw(height)) };
}

type PaneContent =
  | { kind: 'rows'; rows: Rows }
  | {
      kind: 'messages';
      single: ExchangeView;
      pair: { view: ExchangeView; entry: LogEntry; isCompared: boolean } | undefined;
      whole: ReturnType<ExchangeView['whole']>;
    };

function paneFor(
  tui: Tui,
  entry: LogEntry,
  content: PaneContent | undefined,
  matches: number[],
  width: number,
): ExchangePane {
  if (!content) return flowPane(tui, entry, width);
  if (content.kind === 'rows') return rowsPane(tui, entry, content.rows, matches, width);
  return messagesPane(tui, entry, content, matches, width);
}

function emptyPane({ style }: Tui, width: number): ExchangePane {
  const advice = wrap(style.faint('What you send, and what comes back, will show here.'), width - 1, ' ');
  return {
    height: () => 0,
    draw: () => ({ rows: [rule(style.faint('Request'), '', width, style), ...advice], caption: '' }),
  };
}

function viewportHeight(length: number): HeightNeeds['height'] {
  return (density, bodyRows) => {
    if (bodyRows !== undefined) return 1 + length;
    return Math.max(
      MIN_ROWS,
      1 + Math.min(length, density === DENSITY.LOOSE ? VIEWPORT_ROWS.roomy : VIEWPORT_ROWS.tight),
    );
  };
}

function rowsPane(tui: Tui, entry: LogEntry, rows: Rows, matches: number[], width: number): ExchangePane {
  const defaultTop = entry.exchange.response.flaw === 'streaming' ? rows.length : 0;
  return {
    height: viewportHeight(rows.length),
    draw: (height) => drawViewport(tui, [summaryRule(entry, width, tui)], rows, defaultTop, matches, height),
  };
}

function flowPane(tui: Tui, entry: LogEntry, width: number): ExchangePane {
  const { dojo, view, style } = tui;
  const { traffic, sandbox } = dojo.bench;
  const { heading, rows, selectedAt } = drawSequence(
    flowOf(traffic.log, (origin) => sandbox.owns(origin)),
    width - 1,
    style,
  );
  const matches = view.search ? rowsWith(rows, view.search.text) : [];
  const end = entry === traffic.log.last ? rows.length : (selectedAt ?? 0) + 2;
  return {
    // A diagram is read as a whole, so it asks for more than a view that is read line by line.
    height: (density, bodyRows) =>
      density.countsOnOwnRow
        ? 2 + Math.min(rows.length, FLOW_ROWS)
        : viewportHeight(rows.length + 1)(density, bodyRows),
    draw: (height) =>
      drawViewport(tui, [summaryRule(entry, width, tui), heading], rows, end - height + 2, matches, height),
  };
}

function messagesPane(
  tui: Tui,
  entry: LogEntry,
  { single, pair, whole }: Extract<PaneContent, { kind: 'messages' }>,
  matches: number[],
  width: number,
): ExchangePane {
  const { view, style } = tui;
  const scroll = view.scrolls.exchange;
  const isStreaming = entry.exchange.response.flaw === 'streaming';
  // The side-by-side comparison is dropped only at the tightest density.
  const shownAt = (density: Density) => (pair && density !== DENSITY.TIGHTEST ? pair.view : single);

  function draw(height: number): Drawn {
    const room = height - 1;
    const isUnfolded = view.zoom === 'exchange';
    const fits = (shown: ExchangeView) =>
      (isUnfolded ? shown.fullHeight : shown.height(DENSITY.TIGHTER)) <= room;
    if (pair && !scroll.isUserScrolled && !view.search && fits(pair.view))
      return drawFolded(pair.view, room, (rows) =>
        pairRule(pair.entry, entry, legendOf(pair.isCompared, rows, tui), width, tui),
      );
    if (!(isUnfolded || scroll.isUserScrolled || view.search || isStreaming))
      return drawFolded(single, room, () => requestRule(entry, width, tui));
    const hidesStatus = whole.statusAt + 3 > room;
    const topWithStatus = hidesStatus ? whole.statusAt - 1 : 0;
    const defaultTop = isStreaming ? whole.rows.length : topWithStatus;
    // The start lines may be scrolled away, so the rule repeats them.
    return drawViewport(tui, [summaryRule(entry, width, tui)], whole.rows, defaultTop, matches, height);
  }

  function drawFolded(shown: ExchangeView, room: number, ruleFor: (rows: string[]) => string): Drawn {
    const rows = shown.fitted(room);
    const isWhole = shown.fullHeight <= room;
    if (isWhole) scroll.place(0, room, 0);
    else scroll.fold(whole.rows.length, room, { up: 0, down: whole.bodyAt });
    return { rows: [ruleFor(rows), ...rows], caption: isWhole ? '' : style.faint('^O shows all of it') };
  }

  return { height: (density, bodyRows) => 1 + shownAt(density).height(density, bodyRows), draw };
}

/** A scrolling viewport below some fixed rows. Only the visible rows are rendered. */
function drawViewport(
  { view, style }: Tui,
  fixed: string[],
  rows: Rows,
  defaultTop: number,
  matches: number[],
  height: number,
): Drawn {
  const room = height - fixed.length;
  const { search } = view;
  const matchIndex = (search?.matchIndex ?? 0) % matches.length;
  const atMatch = matches.length > 0 ? (matches[matchIndex] ?? 0) - Math.floor(room / 3) : defaultTop;
  const top = view.scrolls.exchange.place(rows.length, room, atMatch);
  const shown = (search ? highlighted(rows, search.text, style.selected) : rows).slice(top, top + room);

  const below = rows.length - top - room;
  const found =
    matches.length === 0 ? 'no match' : `${matchIndex + 1} of ${count(matches.length, 'row')} · F3 next`;
  const notes = [
    ...(search ? [`"${printableLine(shorten(search.text, 20))}": ${found}`] : []),
    ...(top > 0 ? [style.accent(`${top} more ↑ PgUp`)] : []),
    ...(below > 0 ? [style.accent(`${below} more ↓ PgDn`)] : []),
  ];
  return { rows: [...fixed, ...shown], caption: notes.join('  ') };
}
