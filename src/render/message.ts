import { stripVTControlCharacters } from 'node:util';
import type { Content } from '../http/body.ts';
import { type Exchange, NO_RESPONSE } from '../http/message.ts';
import type { WatchTarget } from '../http/watch.ts';
import { type BodyLayout, type BodyOptions, bodyLayout } from './body.ts';
import { DENSITY, type Density, MAX_ROWS_PER_TYPED_LINE, type MessageRow } from './density.ts';
import { type ExcerptRules, excerptHeight, excerptRows, growExcerpt, previewRows } from './excerpt.ts';
import { MessageHead } from './message-head.ts';
import { concatRows, type Rows } from './rows.ts';
import type { Style } from './style.ts';

type JsonForm = NonNullable<BodyOptions['form']>;

/** Of a body that the learner sent, this many lines are always in view. */
const MIN_REQUEST_BODY_LINES = 24;
/** In this many rows, several whole records can be read. */
const AMPLE_BODY_ROWS = 14;
/** Indented JSON shows little but brackets in so few rows, so a one-row preview is used instead. */
const MAX_PREVIEW_ROWS = 2;
const MAX_COMPARED_LINES = 2000;

const firstLines = (length: number) => Array.from({ length }, (_, line) => line);

/** A request or a response for a pane of the screen. However little room it gets, it still looks like HTTP. */
export class MessageView {
  readonly #content: Content;
  readonly #head: MessageHead;
  readonly #hasNoBodyNote: boolean;
  readonly #bodies = new Map<JsonForm, BodyLayout>();
  #lines: Set<string> | undefined;

  constructor(
    exchange: Exchange,
    private readonly side: 'request' | 'response',
    private readonly watch: WatchTarget[],
    private readonly width: number,
    private readonly style: Style,
  ) {
    this.#content = exchange[side];
    this.#head = new MessageHead(exchange, side, watch, width, style);
    this.#hasNoBodyNote = side === 'response' && exchange.response !== NO_RESPONSE;
  }

  /** The rows that it takes with nothing left out. */
  get fullHeight(): number {
    return this.#head.fullHeight + this.#bodySectionHeight(this.#body('indented').rows.length, DENSITY.LOOSE);
  }

  /** The fewest rows that it can take at a density, or those that it takes with `bodyRows` of its body. */
  height(density: Density, bodyRows?: number): number {
    const bodyHeight = Math.max(
      this.#minBodyHeight(density),
      bodyRows === undefined ? 0 : this.#preferredBodyHeight(bodyRows),
    );
    return this.#head.rows(density).length + this.#bodySectionHeight(bodyHeight, density);
  }

  /** Spare rows go to the body, then to its indentation, and last to the headers that were folded. */
  fitted(height: number, density: Density, { staysFolded = false } = {}): MessageRow[] {
    const headHeight = this.#head.rows(density).length;
    const foldedRoom = height - headHeight - 1;
    const unfoldedRoom = height - this.#head.fullHeight - 1;
    // If the body has to be cut anyway, the headers are unfolded, provided that enough rows remain for the body.
    const isBodyCut = this.#body('compact').rows.length > foldedRoom;
    const isEnough = unfoldedRoom >= Math.max(AMPLE_BODY_ROWS, this.#minBodyHeight(density));
    const bodyRoom = isBodyCut && isEnough ? unfoldedRoom : foldedRoom;
    const bodySection = this.#bodySection(this.#bodyRows(bodyRoom, density), density);
    const spare = staysFolded ? undefined : Math.max(0, height - headHeight - bodySection.length);
    return [...this.#head.rows(density, spare), ...bodySection];
  }

  /** The whole message, rendered lazily. `bodyAt` is the row at which the body starts. */
  whole(): { rows: Rows; watchedRows: number[]; bodyAt: number } {
    const body = this.#body('indented');
    const watchedRows: number[] = [];
    let row = 0;
    for (const { rows, isWatched } of this.#head.lines) {
      if (isWatched) watchedRows.push(row);
      row += rows.length;
    }
    const bodyAt = row + 1;
    const noBody = this.#bodySection([], DENSITY.LOOSE).map(({ text }) => text);
    const bodySection = body.lineCount > 0 ? [[''], body.rows] : [noBody];
    return {
      rows: concatRows([...this.#head.lines.map(({ rows }) => rows), ...bodySection]),
      watchedRows: [...watchedRows, ...body.watched.flat().map((line) => bodyAt + body.rowOf(line))],
      bodyAt,
    };
  }

  /** Whether it has a line of another message, in view or not. */
  hasLine(line: string): boolean {
    const linesOf = (body: BodyLayout) =>
      firstLines(Math.min(body.lineCount, MAX_COMPARED_LINES)).map((index) => textOfLine(body, index));
    const forms: JsonForm[] =
      this.side === 'request' ? ['indented', 'compact', 'filled'] : ['indented', 'compact', 'abridged'];
    this.#lines ??= new Set([
      ...this.#head.lines.map(({ text }) => text),
      ...forms.flatMap((form) => linesOf(this.#body(form))),
    ]);
    return this.#lines.has(line);
  }

  #minBodyHeight(density: Density): number {
    const body = this.#body(this.#shortestForm(density));
    const required = this.#requiredLines(body, density);
    const start = required.length > 0 ? 0 : Math.min(density.bodyRows, body.rows.length);
    return Math.max(start, excerptHeight(body, required, this.#excerptRules(density)));
  }

  /** Indented if that is short enough: on a line of its own, a watched field stands out from the others. */
  #preferredBodyHeight(maxRows: number): number {
    const indented = this.#body('indented');
    const isWorthIndenting = indented.watched.length > 0 && indented.rows.length <= maxRows;
    return isWorthIndenting ? indented.rows.length : Math.min(maxRows, this.#body('compact').rows.length);
  }

  #bodyRows(room: number, density: Density): MessageRow[] {
    const rules = this.#excerptRules(density);
    const indented = this.#body('indented');
    const compact = this.#body('compact');
    const whole = [indented, compact].find(({ rows }) => rows.length <= Math.max(0, room));
    const holdsRecords =
      room >= AMPLE_BODY_ROWS &&
      excerptHeight(compact, this.#requiredLines(compact, density), rules) <= room / 2;
    const body = whole ?? (holdsRecords ? compact : this.#body(this.#shortestForm(density)));
    const required = whole ? firstLines(body.lineCount) : this.#requiredLines(body, density);
    if (!whole && body.isJson && required.length === 0 && room <= MAX_PREVIEW_ROWS)
      return previewRows(body, this.width, this.style);

    const lines = whole ? required : growExcerpt(body, required, room, rules);
    const watched = new Set(body.watched.flat());
    return excerptRows(body, lines, room, rules, this.style).map(({ text, lines: starting = [] }) => ({
      text,
      lines: starting.map((line) => textOfLine(body, line)),
      isWatched: starting.some((line) => watched.has(line)),
    }));
  }

  /** The empty line and the body. That a response has no body is worth saying, where there is room. */
  #bodySection(bodyRows: MessageRow[], density: Density): MessageRow[] {
    if (bodyRows.length > 0) return [{ text: '' }, ...bodyRows];
    return this.#hasNoBodyNote && density.countsOnOwnRow
      ? [{ text: '' }, { text: this.style.faint('(no body)') }]
      : [];
  }

  #bodySectionHeight(bodyHeight: number, density: Density): number {
    return bodyHeight > 0 ? bodyHeight + 1 : this.#bodySection([], density).length;
  }

  #excerptRules({ maxRowsPerLine, countsOnOwnRow }: Density): ExcerptRules {
    const typedRows = this.side === 'request' ? MAX_ROWS_PER_TYPED_LINE : 1;
    return { width: this.width, countsOnOwnRow, maxRowsPerLine: Math.max(maxRowsPerLine, typedRows) };
  }

  #requiredLines(body: BodyLayout, { linesPerTarget }: Density): number[] {
    const watched = body.watched.flatMap((lines) => lines.slice(0, linesPerTarget));
    if (this.side === 'request')
      return [...(body.keyLines ?? firstLines(body.lineCount)).slice(0, MIN_REQUEST_BODY_LINES), ...watched];
    const isWatchedWhole = this.watch.some((target) => target.kind === 'json' && target.steps.length === 0);
    return [...firstLines(isWatchedWhole ? Math.min(linesPerTarget, body.lineCount) : 0), ...watched];
  }

  #shortestForm({ fillsObject }: Density): JsonForm {
    if (this.side === 'response') return 'abridged';
    return fillsObject ? 'filled' : 'compact';
  }

  #body(form: JsonForm): BodyLayout {
    const body =
      this.#bodies.get(form) ??
      bodyLayout(this.#content, this.width, this.style, { watch: this.watch, form });
    this.#bodies.set(form, body);
    return body;
  }
}

/** Without its colours, its wrapping or the comma after it, so that it can be compared. */
function textOfLine(body: BodyLayout, line: number): string {
  const first = body.rowOf(line);
  const rows = body.rows.slice(first, Math.min(body.rowOf(line + 1), first + MAX_COMPARED_LINES));
  return rows
    .map((row) => stripVTControlCharacters(row).trim())
    .join('')
    .replace(/,$/, '');
}
