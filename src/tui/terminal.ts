import { writeSync } from 'node:fs';
import { Writable } from 'node:stream';

const CSI = '\x1b[';
/** The alternate screen, bracketed paste, and no wrapping at the right edge. */
const ENTER_SCREEN = `${CSI}?1049h${CSI}?2004h${CSI}?7l${CSI}2J`;
/** Reports of buttons and the wheel, in the SGR form. */
const MOUSE = { on: `${CSI}?1000h${CSI}?1006h`, off: `${CSI}?1000l${CSI}?1006l` };
const LEAVE_SCREEN = `${MOUSE.off}${CSI}0m${CSI}?7h${CSI}?2004l${CSI}?25h${CSI}?1049l`;
const CLIPBOARD_LIMIT_BYTES = 70_000;

export interface Size {
  columns: number;
  rows: number;
}

export interface Position {
  row: number;
  column: number;
}

/** Returns a block's rows and its current position in Ink's layout. */
type PlacedRows = () => Position & { rows: string[] };

/**
 * The real terminal. Ink lays frames out and this paints them, writing only the rows that changed, each at
 * its own position. Ink's own painter counts on the last frame's height, which a resize makes wrong; it
 * then wipes the scrollback. It also draws nothing when CI is set.
 */
export class Terminal {
  readonly #blocks = new Set<PlacedRows>();
  #painted: string[] = [];
  #cursor: Position | undefined;
  #active = false;

  /** The stdout that Ink is given. It reports the terminal's size and discards what is written. */
  readonly canvas = Object.defineProperties(new Writable({ write: (_frame, _encoding, done) => done() }), {
    columns: { get: () => this.size.columns },
    rows: { get: () => this.size.rows },
  }) as NodeJS.WriteStream;

  constructor(
    private readonly input: NodeJS.ReadStream,
    private readonly output: NodeJS.WriteStream,
  ) {}

  get size(): Size {
    return { columns: this.output.columns || 80, rows: this.output.rows || 24 };
  }

  enter(): void {
    this.input.setRawMode(true);
    this.#active = true;
    this.output.write(ENTER_SCREEN + MOUSE.on);
    this.#painted = [];
    this.paint(this.#cursor);
  }

  /** Sets the terminal's modes again, after the process has been stopped and continued. */
  reclaim(): void {
    if (!this.#active) return;
    // Node skips setting a mode that it believes to be set.
    this.input.setRawMode(false);
    this.enter();
  }

  /** Synchronous and safe to repeat, so that it can run while the process is exiting. */
  leave(): void {
    if (!this.#active) return;
    this.#active = false;
    try {
      writeSync(1, LEAVE_SCREEN);
      this.input.setRawMode(false);
    } catch {
      // The terminal has been closed, so there is nothing to restore.
    }
  }

  reportMouse(isWanted: boolean): void {
    if (this.#active) this.output.write(isWanted ? MOUSE.on : MOUSE.off);
  }

  /** Offers text to the clipboard (OSC 52), unless it is more than terminals take. */
  copy(text: string): boolean {
    const fits = Buffer.byteLength(text) < CLIPBOARD_LIMIT_BYTES;
    if (fits) this.output.write(`\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`);
    return fits;
  }

  /** Makes the next frame repaint every row. */
  invalidate(): void {
    this.#painted = [];
  }

  /** Adds a block to every frame, and returns the function that removes it. */
  show(block: PlacedRows): () => void {
    this.#blocks.add(block);
    return () => this.#blocks.delete(block);
  }

  paint(cursor: Position | undefined): void {
    this.#cursor = cursor;
    if (!this.#active) return;
    const frame = Array.from({ length: this.size.rows }, () => '');
    const leftToRight = Array.from(this.#blocks, (block) => block()).sort((a, b) => a.column - b.column);
    for (const { row, column, rows } of leftToRight) {
      // Each block starts at its own column, so a terminal that gives an emoji another width shifts only that one.
      for (const [index, text] of rows.slice(0, Math.max(0, frame.length - row)).entries())
        frame[row + index] += column > 0 ? `${CSI}${column + 1}G${text}` : text;
    }
    const changes = frame
      .map((text, row) => (text === this.#painted[row] ? '' : `${CSI}${row + 1};1H${CSI}2K${text}`))
      .join('');
    this.#painted = frame;
    const caret = cursor ? `${CSI}${cursor.row + 1};${cursor.column + 1}H${CSI}?25h` : '';
    // Mode 2026 asks the terminal to show the update all at once.
    this.output.write(`${CSI}?2026h${CSI}?25l${changes}${caret}${CSI}?2026l`);
  }
}
