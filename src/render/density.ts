/** How tightly a message is packed, when there are few rows for it. */
export interface Density {
  /** Whether what is left out is counted on a row of its own. If not, the count ends the row before it. */
  countsOnOwnRow: boolean;
  /** A token, or a line of a response's body, that wraps onto more rows than this is cut. */
  maxRowsPerLine: number;
  /** Rows of the start of a body that are shown even if nothing in it is watched. */
  bodyRows: number;
  /** How many lines of one watched value, or of the matches of one `*`, are sure to be shown. */
  linesPerTarget: number;
  /** Whether an object that the learner typed, with no other inside it, may have several members on a row. */
  fillsObject: boolean;
}

const LOOSE = {
  countsOnOwnRow: true,
  maxRowsPerLine: 5,
  bodyRows: 4,
  linesPerTarget: 10,
  fillsObject: false,
};
const SNUG = { ...LOOSE, maxRowsPerLine: 2, bodyRows: 3, linesPerTarget: 6 };
const TIGHT = { ...SNUG, countsOnOwnRow: false, bodyRows: 2, linesPerTarget: 4 };
const TIGHTER = { ...TIGHT, bodyRows: 1, linesPerTarget: 2, fillsObject: true };
const TIGHTEST = { ...TIGHTER, maxRowsPerLine: 1, linesPerTarget: 1 };

/** From the loosest to the tightest. */
export const DENSITY = { LOOSE, SNUG, TIGHT, TIGHTER, TIGHTEST } satisfies Record<string, Density>;

/** What the learner typed is cut only if a line of it takes more rows than this, or is a token. */
export const MAX_ROWS_PER_TYPED_LINE = 4;

/** A row of a message. It has the whole text of the lines that start on it, and says whether one is watched. */
export interface MessageRow {
  text: string;
  lines?: string[];
  isWatched?: boolean;
}
