import type { Exchange, Header } from '../http/message.ts';
import type { WatchTarget } from '../http/watch.ts';
import { count } from '../text/phrases.ts';
import { type Density, MAX_ROWS_PER_TYPED_LINE, type MessageRow } from './density.ts';
import { cutRows, withNote } from './excerpt.ts';
import { headerRows, requestLine, requestLineRows, statusLine, statusLineRows } from './exchange.ts';
import type { Rows } from './rows.ts';
import type { Style } from './style.ts';

interface HeadLine {
  text: string;
  rows: Rows;
  isWatched: boolean;
  /** Whether it stays when the others are folded. */
  isKept: boolean;
}

/** Headers that every client adds, and that no lesson is about unless it says so. */
const ROUTINE_HEADERS =
  /^(host|user-agent|accept(-encoding|-language)?|connection|content-(type|length)|priority|sec-.*|upgrade-insecure-requests)$/i;
/** A line that ends in a long opaque value, such as a token. Nothing useful is lost if it is cut. */
const ENDS_IN_TOKEN = /^[^/]*[ :][\w.+/=:-]{70,}$/;

const MAX_TOKEN_ROWS = 2;

/** The start line and the headers of a message. */
export class MessageHead {
  readonly lines: HeadLine[];

  constructor(
    exchange: Exchange,
    side: 'request' | 'response',
    watch: WatchTarget[],
    private readonly width: number,
    private readonly style: Style,
  ) {
    const start =
      side === 'request'
        ? { text: requestLine(exchange), rows: requestLineRows(exchange, width, style) }
        : { text: statusLine(exchange), rows: statusLineRows(exchange, width, style) };
    const { headers } = exchange[side];
    const isFromConsole = headers.some(({ added }) => added);
    const lineOf = (header: Header): HeadLine => {
      const name = header.name.toLowerCase();
      const isWatched = watch.some((target) => target.kind === 'header' && target.name === name);
      // Typed, or added for a reason that the learner chose: a cookie, a condition from the cache, an origin.
      const isChosen =
        side === 'request' && (!ROUTINE_HEADERS.test(name) || (isFromConsole && !header.added));
      const rows = headerRows(header, width, style);
      return { text: `${name}: ${header.value}`, rows, isWatched, isKept: isWatched || isChosen };
    };
    this.lines = [{ ...start, isWatched: false, isKept: true }, ...headers.map(lineOf)];
  }

  get fullHeight(): number {
    return this.lines.reduce((sum, { rows }) => sum + rows.length, 0);
  }

  /** Headers that are neither chosen nor watched fold into a count, unless `spare` more rows would hold them all. */
  rows(density: Density, spare?: number): MessageRow[] {
    const { width, style, lines } = this;
    const kept = lines.filter(({ isKept }) => isKept);
    const folded = lines.length - kept.length;
    const keptRows = kept.flatMap((line) =>
      this.#rowsOf(
        line,
        ENDS_IN_TOKEN.test(line.text)
          ? Math.min(MAX_TOKEN_ROWS, density.maxRowsPerLine)
          : MAX_ROWS_PER_TYPED_LINE,
      ),
    );
    const countHeight = folded > 0 && density.countsOnOwnRow ? 1 : 0;
    if (spare !== undefined && this.fullHeight <= keptRows.length + countHeight + spare)
      return lines.flatMap((line) => this.#rowsOf(line, line.rows.length));
    if (folded === 0) return keptRows;

    const note = `+ ${count(folded, kept.length > 1 ? 'more header' : 'header')}`;
    const withCount = (row: MessageRow) => ({ ...row, text: withNote(row.text, note, width, style) });
    // After a header's value, a count could be read as a part of it.
    const [first, ...rest] = keptRows;
    const countsOnStartLine = countHeight + (spare ?? 0) === 0 && lines[0]?.rows.length === 1;
    if (countsOnStartLine && first && withCount(first).text.includes(note))
      return [withCount(first), ...rest];
    return [...keptRows, { text: style.faint(note) }];
  }

  #rowsOf({ text: line, rows, isWatched }: HeadLine, maxRows: number): MessageRow[] {
    return cutRows(rows, maxRows, this.width).map((text, index) =>
      index === 0 ? { text, lines: [line], isWatched } : { text },
    );
  }
}
