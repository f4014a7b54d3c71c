import { Box } from 'ink';
import { rule } from '../../render/rows.ts';
import { type Area, type Tui, useTui } from '../context.ts';
import { type ExchangePane, useExchangePane } from '../layout/exchange-pane.ts';
import { shareRows } from '../layout/share-rows.ts';
import { type Detail, type TextPane, textHeight, textPaneRows } from '../layout/text-pane.ts';
import { Lines } from './lines.tsx';
import { MARGINS, READABLE_WIDTH } from './pane.tsx';

const MIN_SIDE_BY_SIDE_WIDTH = 120;
const MIN_EXCHANGE_WIDTH = 60;

interface SplitProps extends Area {
  /** Lays the text out at a given width. */
  text(width: number): TextPane;
  /** The width of the widest content that cannot wrap, such as a diagram. */
  minTextWidth?: number;
}

/**
 * A pane of text with the exchange beside it, or below it in a narrow window. Either can have the whole
 * screen.
 */
export function Split({ text, minTextWidth = 0, width, height }: SplitProps) {
  const tui = useTui();
  const { view, style } = tui;
  const half = Math.min(Math.floor(width / 2), READABLE_WIDTH + MARGINS);
  const leftWidth = Math.max(half, minTextWidth + MARGINS + 1);
  const isSideBySide =
    !view.zoom && width >= MIN_SIDE_BY_SIDE_WIDTH && width - leftWidth >= MIN_EXCHANGE_WIDTH;
  const exchange = useExchangePane(isSideBySide ? width - leftWidth : width);
  if (view.zoom === 'exchange') return <Lines rows={fullScreenExchange(tui, exchange, { width, height })} />;

  const pane = text(isSideBySide ? leftWidth - MARGINS - 1 : Math.min(width - MARGINS, READABLE_WIDTH));
  const textRows = (detail: Detail, rows: number) =>
    padRows(textPaneRows(pane, detail, rows, view.scrolls.lesson, style), rows).map((row) => ` ${row}`);
  const fullHeightText = () => {
    const details: Detail[] =
      view.zoom || !view.showsExchange || view.focus === 'lesson'
        ? ['spaced', 'full']
        : ['spaced', 'full', 'brief', 'least'];
    const top = (detail: Detail) => (detail === 'spaced' ? 0 : pane.firstUnreadRow);
    const detail = details.find((each) => textHeight(pane, each, top(each)) < height) ?? details.at(-1);
    return textRows(detail ?? 'full', height - 1);
  };

  if (isSideBySide) {
    view.exchangeTopLeft = { row: 0, column: leftWidth };
    return (
      <Box>
        <Box width={leftWidth - 1} flexShrink={0}>
          <Lines rows={[...fullHeightText(), style.faint('─'.repeat(leftWidth - 1))]} />
        </Box>
        <Box width={1} flexShrink={0}>
          <Lines
            rows={Array.from({ length: height }, (_, row) => style.faint(row < height - 1 ? '│' : '┴'))}
          />
        </Box>
        <Lines rows={withBottomRule(tui, exchange.draw(height - 1), { width: width - leftWidth, height })} />
      </Box>
    );
  }
  if (view.zoom || !view.showsExchange) {
    view.exchangeTopLeft = undefined;
    return <Lines rows={[...fullHeightText(), rule('', '', width, style)]} />;
  }

  const shares = shareRows(pane, exchange, height, view.focus === 'lesson');
  const rest = height - shares.textHeight;
  view.exchangeTopLeft = { row: shares.textHeight, column: 0 };
  const below = shares.hasBottomRule
    ? withBottomRule(tui, exchange.draw(rest - 1), { width, height: rest })
    : padRows(exchange.draw(rest).rows, rest);
  return <Lines rows={[...textRows(shares.detail, shares.textHeight), ...below]} />;
}

/** The exchange with no text beside it, as in free play. */
export function ExchangeScreen(area: Area) {
  const tui = useTui();
  return <Lines rows={fullScreenExchange(tui, useExchangePane(area.width), area)} />;
}

function fullScreenExchange(tui: Tui, exchange: ExchangePane, area: Area): string[] {
  tui.view.exchangeTopLeft = { row: 0, column: 0 };
  return withBottomRule(tui, exchange.draw(area.height - 1), area);
}

function withBottomRule(
  { style }: Tui,
  { rows, caption }: ReturnType<ExchangePane['draw']>,
  { width, height }: Area,
) {
  return [...padRows(rows, height - 1), rule('', caption, width, style)];
}

function padRows(rows: string[], height: number): string[] {
  return Array.from({ length: height }, (_, row) => rows[row] ?? '');
}
