/** Both sides of an exchange for a pane of the screen, alone or beside an earlier one. */
import { type Exchange, NO_RESPONSE } from '../http/message.ts';
import { type WatchTarget, watchOn } from '../http/watch.ts';
import { DENSITY, type Density, type MessageRow } from './density.ts';
import { timeAndSize } from './exchange.ts';
import { MessageView } from './message.ts';
import { concatRows, pad, type Rows, rule } from './rows.ts';
import type { Style } from './style.ts';

const WATCHED_MARK = '▸';
export const DIFFERENT_MARK = '≠';

export interface Column {
  exchange: Exchange;
  /** Its number, to tell it from the one beside it. */
  number: number;
}

type Side = 'request' | 'response';

/** The rows start with the request line. The pane draws the horizontal rule above that. */
export class ExchangeView {
  readonly #messages: Record<Side, MessageView[]>;
  readonly #columnWidth: number;

  /** `isCompared` marks the lines that differ between two columns. */
  constructor(
    private readonly columns: Column[],
    watch: WatchTarget[],
    private readonly width: number,
    private readonly style: Style,
    private readonly isCompared = false,
  ) {
    this.#columnWidth = Math.floor(width / columns.length);
    // A column ends in a separator, and starts with a gutter for the watch mark and, if compared, the diff mark.
    const gutterWidth = isCompared ? 2 : 1;
    const textWidth = this.#columnWidth - gutterWidth - 1;
    const views = (side: Side) =>
      columns.map(
        ({ exchange }) => new MessageView(exchange, side, watchOn(side, exchange, watch), textWidth, style),
      );
    this.#messages = { request: views('request'), response: views('response') };
  }

  get fullHeight(): number {
    return this.#totalHeight((message) => message.fullHeight);
  }

  /** The fewest rows that it can take at a density, or those that it takes with `bodyRows` of each body. */
  height(density: Density, bodyRows?: number): number {
    return this.#totalHeight((message) => message.height(density, bodyRows));
  }

  /** At the loosest density that fits. If none does, the request is cut, so that the status line is seen. */
  fitted(height: number): string[] {
    const density = Object.values(DENSITY).find((each) => this.height(each) <= height) ?? DENSITY.TIGHTEST;
    const room = height - 1;
    const requestMin = this.#maxHeight('request', (message) => message.height(density));
    const responseMin = this.#maxHeight('response', (message) => message.height(density));
    const responseFull = this.#maxHeight('response', (message) => message.fullHeight);
    const maxRequestRows = Math.max(1, room - Math.min(responseMin, Math.ceil(room / 2)));
    const request = this.#rowsOf('request', Math.max(requestMin, room - responseFull), density);
    const shown = request.length + responseMin > room ? request.slice(0, maxRequestRows) : request;
    const response = this.#rowsOf('response', room - shown.length, density);
    const gap = shown.length + response.length < room ? [''] : [];
    return [...shown, ...gap, this.#responseRule(), ...response].slice(0, height);
  }

  /** The last column with nothing left out, and the rows at which its response and that one's body start. */
  whole(): { rows: Rows; statusAt: number; bodyAt: number } {
    const request = this.#messages.request.at(-1)?.whole();
    const response = this.#messages.response.at(-1)?.whole();
    if (!request || !response) return { rows: [], statusAt: 0, bodyAt: 0 };
    const marked = ({ rows, watchedRows }: typeof request): Rows => {
      const watched = new Set(watchedRows);
      return {
        ...rows,
        slice: (from, to) =>
          rows.slice(from, to).map((text, index) => this.#watchMark(watched.has(from + index)) + text),
      };
    };
    const statusAt = request.rows.length + 2;
    return {
      rows: concatRows([marked(request), ['', this.#responseRule()], marked(response)]),
      statusAt,
      bodyAt: statusAt + response.bodyAt,
    };
  }

  #maxHeight(side: Side, measure: (message: MessageView) => number): number {
    return Math.max(...this.#messages[side].map(measure));
  }

  #totalHeight(measure: (message: MessageView) => number): number {
    return this.#maxHeight('request', measure) + 1 + this.#maxHeight('response', measure);
  }

  #rowsOf(side: Side, height: number, density: Density): string[] {
    const messages = this.#messages[side];
    const gutter = ({ lines = [], isWatched }: MessageRow) => {
      if (!this.isCompared) return this.#watchMark(isWatched);
      const differs = lines.some((line) => messages.some((message) => !message.hasLine(line)));
      return (differs ? this.style.bold(this.style.warn(DIFFERENT_MARK)) : ' ') + this.#watchMark(isWatched);
    };
    // Two messages are easier to compare if both are folded, or neither is.
    const staysFolded = messages.length > 1 && messages.some((message) => message.fullHeight > height);
    const drawn = messages.map((message) =>
      message.fitted(height, density, { staysFolded }).map((row) => gutter(row) + row.text),
    );
    alignBodies(drawn, height);
    return Array.from({ length: Math.max(...drawn.map(({ length }) => length)) }, (_, row) =>
      this.#joinColumns(drawn.map((rows) => rows[row] ?? '')),
    );
  }

  #joinColumns(cells: string[]): string {
    const lead = cells.slice(0, -1).map((cell) => pad(cell, this.#columnWidth - 1) + this.style.faint('│'));
    return lead.join('') + cells.at(-1);
  }

  #watchMark(isWatched: boolean | undefined): string {
    return isWatched ? this.style.bold(this.style.accent(WATCHED_MARK)) : ' ';
  }

  #responseRule(): string {
    const { columns, style } = this;
    const rules = columns.map(({ exchange, number }, index) => {
      const isLast = index === columns.length - 1;
      const width = isLast ? this.width - index * this.#columnWidth : this.#columnWidth;
      const title = columns.length > 1 ? `Response ${number}` : 'Response';
      return rule(
        style.bold(title),
        exchange.response === NO_RESPONSE ? '' : style.faint(timeAndSize(exchange)),
        width,
        style,
      );
    });
    return rules.join('');
  }
}

/** Starts the bodies of messages that stand side by side on the same row, if there is room for that. */
function alignBodies(columns: string[][], height: number): void {
  const gaps = columns.map((rows) => rows.findIndex((row) => row.trim() === ''));
  for (const [index, rows] of columns.entries()) {
    const gap = gaps[index] ?? -1;
    const shift = Math.max(...gaps) - gap;
    if (gap >= 0 && rows.length + shift <= height) rows.splice(gap, 0, ...Array<string>(shift).fill(''));
  }
}
