/** Decides who gets the rows of a narrow window, where the text stands above the exchange. */
import { DENSITY, type Density } from '../../render/density.ts';
import { type Detail, restingRow, type TextPane, textHeight } from './text-pane.ts';

/** What an exchange pane asks for, with its rule. */
export interface HeightNeeds {
  /** The fewest rows at a density, or those that it takes with `bodyRows` of a body. */
  height(density: Density, bodyRows?: number): number;
}

export interface Shares {
  detail: Detail;
  textHeight: number;
  /** The rule above the prompt is the last thing to go. */
  hasBottomRule: boolean;
}

const { LOOSE, SNUG, TIGHT, TIGHTER, TIGHTEST } = DENSITY;

/** What gives way, in order, until all that must be in view fits. */
const PLANS: [Detail, Density][] = [
  ['full', LOOSE],
  ['full', SNUG],
  ['brief', SNUG],
  ['brief', TIGHT],
  ['least', TIGHT],
  ['least', TIGHTER],
  ['least', TIGHTEST],
];

/** This much of a body matters more than text that has been read. The rest of it matters less. */
const NEAR_BODY_ROWS = 10;
/** Text that does not fit is read a page at a time, in at least this many rows if the exchange can spare them. */
const PAGE_ROWS = 6;
/** A rule, a request line, a rule and a status line. */
const BARE_EXCHANGE_ROWS = 4;

/** `isTextFirst` is for just after a hint or a solution: the exchange may then shrink to its rule. */
export function shareRows(
  text: TextPane,
  exchange: HeightNeeds,
  height: number,
  isTextFirst: boolean,
): Shares {
  const textNeeds = (detail: Detail) => textHeight(text, detail, text.unreadAt);
  const plans = isTextFirst ? PLANS.map(([, density]): [Detail, Density] => ['full', density]) : PLANS;
  const fits = ([detail, density]: (typeof PLANS)[number], rows: number) =>
    textNeeds(detail) + exchange.height(density) <= rows;
  const ruled = plans.find((each) => fits(each, height - 1));
  const plan = ruled ?? plans.find((each) => fits(each, height));
  if (!plan && isTextFirst) return { detail: 'full', textHeight: height - 2, hasBottomRule: true };
  if (!plan) return pagedShares(text, exchange, height);

  const [detail, density] = plan;
  const hasBottomRule = ruled !== undefined;
  let spare = height - textNeeds(detail) - exchange.height(density) - (hasBottomRule ? 1 : 0);
  const take = (wanted: number) => {
    const taken = Math.max(0, Math.min(wanted, spare));
    spare -= taken;
    return taken;
  };
  const takeReadText = (held: number) => {
    const top = restingRow(text, detail, held + spare);
    return held + take(textHeight(text, detail, top) - held);
  };

  let held = textNeeds(detail);
  if (text.needsContext && density.countsOnOwnRow) held = takeReadText(held);
  take(exchange.height(density, NEAR_BODY_ROWS) - exchange.height(density));
  const emptyRow = take(1);
  return { detail, textHeight: takeReadText(held) + emptyRow, hasBottomRule };
}

function pagedShares(text: TextPane, exchange: HeightNeeds, height: number): Shares {
  const pinned = text.pinned.least.length;
  const wanted = pinned + (text.unreadAt < text.rows.length ? PAGE_ROWS + 1 : 0);
  const density = [SNUG, TIGHT, TIGHTER].find((each) => wanted + exchange.height(each) <= height) ?? TIGHTEST;
  const left = height - exchange.height(density);
  const floor = Math.min(pinned + (wanted > pinned ? 3 : 0), height - BARE_EXCHANGE_ROWS);
  return { detail: 'least', textHeight: Math.max(left, floor), hasBottomRule: false };
}
