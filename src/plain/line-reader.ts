import { createInterface } from 'node:readline';
import { isSamePaste, isUnfinished } from '../request/input.ts';

const PASTE_GAP_MS = 15;

/** Lines of input. It can tell those that came together, as a paste does, from those typed later. */
export class LineReader {
  readonly #lines: string[] = [];
  #ended = false;
  #wake: (() => void) | undefined;

  constructor(input: NodeJS.ReadableStream) {
    // The terminal's own line editing is used, because readline's writes escape sequences.
    createInterface({ input, terminal: false })
      .on('line', (line) => {
        this.#lines.push(line);
        this.#wake?.();
      })
      .on('close', () => {
        this.#ended = true;
        this.#wake?.();
      });
  }

  async line(): Promise<string | undefined> {
    while (this.#lines.length === 0 && !this.#ended) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    return this.#lines.shift();
  }

  /** One input: a line, with those that finish it, or with the rest of the paste that it starts. */
  async input(): Promise<string | undefined> {
    let text = await this.line();
    if (text === undefined) return undefined;
    if (await this.#pasteContinues(text, true)) {
      do text += `\n${this.#lines.shift()}`;
      while (await this.#pasteContinues(text, false));
    }
    while (isUnfinished(text)) {
      const more = await this.line();
      if (more === undefined || more.startsWith(':')) return this.#unread(more, text);
      text += `\n${more}`;
    }
    return text;
  }

  /** Lines up to one that is only `end`. */
  async until(end: string): Promise<string> {
    const lines: string[] = [];
    for (let line = await this.line(); line !== undefined && line.trim() !== end; line = await this.line())
      lines.push(line);
    return lines.join('\n');
  }

  #unread(line: string | undefined, text: string): string {
    if (line !== undefined) this.#lines.unshift(line);
    return text;
  }

  async #pasteContinues(text: string, isFirst: boolean): Promise<boolean> {
    // A terminal hands a paste over a line at a time, a moment apart.
    if (this.#lines.length === 0 && !this.#ended)
      await new Promise((resolve) => setTimeout(resolve, PASTE_GAP_MS));
    const [next] = this.#lines;
    return next !== undefined && !/^:[a-z]/.test(next) && (!isFirst || isSamePaste(text, next));
  }
}
