/** Up and Down through earlier inputs, keeping what was being typed. */
export class HistoryCursor {
  #offset = 0;
  #draft = '';

  constructor(private readonly entries: () => readonly string[]) {}

  restart(): void {
    this.#offset = 0;
  }

  isShowing({ text, cursor }: { text: string; cursor: number }): boolean {
    return this.#offset > 0 && cursor === text.length && text === this.entries().at(-this.#offset);
  }

  /** The text to show after a step into the past (1) or back towards now (-1). */
  step(by: 1 | -1, current: string): string | undefined {
    const entries = this.entries();
    const offset = this.#offset + by;
    if (offset < 0 || offset > entries.length) return undefined;
    if (this.#offset === 0) this.#draft = current;
    this.#offset = offset;
    return offset === 0 ? this.#draft : entries.at(-offset);
  }
}
