import { Box } from 'ink';
import { rule } from '../../render/rows.ts';
import { type Area, type Tui, useTui } from '../context.ts';
import { type ExchangePane, useExchangePane } from '../layout/exchange-pane.ts';
import { shareRows } from '../layout/share-rows.ts';
import { type Detail, type TextPane, textHeight, textPaneRows } from '../layout/text-pane.ts';
import { Lines } from './lines.tsx';
import { MARGINS, READABLE_WIDTH } from './pane.tsx';

const SIDE_BY_SIDE_FROM = 120;
const MIN_EXCHANGE_WIDTH = 60;

interface SplitProps extends Area {
  /** The text, for a width. */
  text(width: number): TextPane;
  /** The width of what the text cannot wrap. */
  minTextWidth?: number;
}

/** A pane of text with the exchange beside it, or below it in a narrow window. Either can have the whole screen. */
export function Split({ text, minTextWidth = 0, width, height }: SplitProps) {
  const tui = useTui();
  const { view, style } = tui;
  const half = Math.min(Math.floor(width / 2), READABLE_WIDTH + MARGINS);
  const besideWidth = Math.max(half, minTextWidth + MARGINS + 1);
  const isBeside = !view.zoom && width >= SIDE_BY_SIDE_FROM && width - besideWidth >= MIN_EXCHANGE_WIDTH;
  const exchange = useExchangePane(isBeside ? width - besideWidth : width);
  if (view.zoom === 'exchange') return <Lines rows={wholeExchange(tui, exchange, { width, height })} />;

  const pane = text(isBeside ? besideWidth - MARGINS - 1 : Math.min(width - MARGINS, READABLE_WIDTH));
  const textRows = (detail: Detail, rows: number) =>
    filled(textPaneRows(pane, detail, rows, view.scrolls.lesson, style), rows).map((row) => ` ${row}`);
  const alone = () => {
    const details: Detail[] =
      view.zoom || !view.showsExchange || view.focus === 'lesson'
        ? ['spaced', 'full']
        : ['spaced', 'full', 'brief', 'least'];
    const top = (detail: Detail) => (detail === 'spaced' ? 0 : pane.unreadAt);
    const detail = details.find((each) => textHeight(pane, each, top(each)) < height) ?? details.at(-1);
    return textRows(detail ?? 'full', height - 1);
  };

  if (isBeside) {
    view.exchangeCorner = { row: 0, column: besideWidth };
    return (
      <Box>
        <Box width={besideWidth - 1} flexShrink={0}>
          <Lines rows={[...alone(), style.faint('─'.repeat(besideWidth - 1))]} />
        </Box>
        <Box width={1} flexShrink={0}>
          <Lines
            rows={Array.from({ length: height }, (_, row) => style.faint(row < height - 1 ? '│' : '┴'))}
          />
        </Box>
        <Lines rows={withRule(tui, exchange.draw(height - 1), { width: width - besideWidth, height })} />
      </Box>
    );
  }
  if (view.zoom || !view.showsExchange) {
    view.exchangeCorner = undefined;
    return <Lines rows={[...alone(), rule('', '', width, style)]} />;
  }

  const shares = shareRows(pane, exchange, height, view.focus === 'lesson');
  const rest = height - shares.textHeight;
  view.exchangeCorner = { row: shares.textHeight, column: 0 };
  const below = shares.hasBottomRule
    ? withRule(tui, exchange.draw(rest - 1), { width, height: rest })
    : filled(exchange.draw(rest).rows, rest);
  return <Lines rows={[...textRows(shares.detail, shares.textHeight), ...below]} />;
}

/** The exchange with no text beside it, as in free play. */
export function ExchangeScreen(area: Area) {
  const tui = useTui();
  return <Lines rows={wholeExchange(tui, useExchangePane(area.width), area)} />;
}

function wholeExchange(tui: Tui, exchange: ExchangePane, area: Area): string[] {
  tui.view.exchangeCorner = { row: 0, column: 0 };
  return withRule(tui, exchange.draw(area.height - 1), area);
}

function withRule(
  { style }: Tui,
  { rows, caption }: ReturnType<ExchangePane['draw']>,
  { width, height }: Area,
) {
  return [...filled(rows, height - 1), rule('', caption, width, style)];
}

function filled(rows: string[], height: number): string[] {
  return Array.from({ length: height }, (_, row) => rows[row] ?? '');
}
