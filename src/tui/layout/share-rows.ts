/** Divides the rows of a narrow window between the text pane and the exchange pane below it. */
import { DENSITY, type Density } from '../../render/density.ts';
import { type Detail, defaultTopRow, type TextPane, textHeight } from './text-pane.ts';

/** What an exchange pane asks for, with its rule. */
export interface HeightNeeds {
  /** The fewest rows at a density, or those that it takes with `bodyRows` of a body. */
  height(density: Density, bodyRows?: number): number;
}

export interface RowAllocation {
  detail: Detail;
  textHeight: number;
  /** The rule above the prompt is dropped only if no layout fits with it. */
  hasBottomRule: boolean;
}

const { LOOSE, SNUG, TIGHT, TIGHTER, TIGHTEST } = DENSITY;

/** From the most spacious to the most compact. The first that fits is used. */
const LAYOUTS: [Detail, Density][] = [
  ['full', LOOSE],
  ['full', SNUG],
  ['brief', SNUG],
  ['brief', TIGHT],
  ['least', TIGHT],
  ['least', TIGHTER],
  ['least', TIGHTEST],
];

/** This much of a body matters more than text that has been read. The rest of it matters less. */
const PRIORITY_BODY_ROWS = 10;
/**
 * Text that does not fit is read a page at a time, in at least this many rows if the exchange can spare them.
 */
const PAGE_ROWS = 6;
/** A rule, a request line, a rule and a status line. */
const MIN_EXCHANGE_ROWS = 4;

/** `isTextFirst` is for just after a hint or a solution: the exchange may then shrink to its rule. */
export function shareRows(
  text: TextPane,
  exchange: HeightNeeds,
  height: number,
  isTextFirst: boolean,
): RowAllocation {
  const textNeeds = (detail: Detail) => textHeight(text, detail, text.firstUnreadRow);
  const layouts = isTextFirst ? LAYOUTS.map(([, density]): [Detail, Density] => ['full', density]) : LAYOUTS;
  const fits = ([detail, density]: (typeof LAYOUTS)[number], rows: number) =>
    textNeeds(detail) + exchange.height(density) <= rows;
  const layoutWithRule = layouts.find((each) => fits(each, height - 1));
  const layout = layoutWithRule ?? layouts.find((each) => fits(each, height));
  if (!layout && isTextFirst) return { detail: 'full', textHeight: height - 2, hasBottomRule: true };
  if (!layout) return pagedAllocation(text, exchange, height);

  const [detail, density] = layout;
  const hasBottomRule = layoutWithRule !== undefined;
  let spare = height - textNeeds(detail) - exchange.height(density) - (hasBottomRule ? 1 : 0);
  const take = (wanted: number) => {
    const taken = Math.max(0, Math.min(wanted, spare));
    spare -= taken;
    return taken;
  };
  const takeReadText = (textRows: number) => {
    const top = defaultTopRow(text, detail, textRows + spare);
    return textRows + take(textHeight(text, detail, top) - textRows);
  };

  let textRows = textNeeds(detail);
  if (text.needsContext && density.countsOnOwnRow) textRows = takeReadText(textRows);
  take(exchange.height(density, PRIORITY_BODY_ROWS) - exchange.height(density));
  const emptyRow = take(1);
  return { detail, textHeight: takeReadText(textRows) + emptyRow, hasBottomRule };
}

function pagedAllocation(text: TextPane, exchange: HeightNeeds, height: number): RowAllocation {
  const pinned = text.pinned.least.length;
  const wanted = pinned + (text.firstUnreadRow < text.rows.length ? PAGE_ROWS + 1 : 0);
  const density = [SNUG, TIGHT, TIGHTER].find((each) => wanted + exchange.height(each) <= height) ?? TIGHTEST;
  const remaining = height - exchange.height(density);
  const minTextRows = Math.min(pinned + (wanted > pinned ? 3 : 0), height - MIN_EXCHANGE_ROWS);
  return { detail: 'least', textHeight: Math.max(remaining, minTextRows), hasBottomRule: false };
}
