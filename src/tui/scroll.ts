/** A pane's scroll position. Until the learner scrolls, the pane's own default position is used. */
export class Scroll {
  #userTop: number | undefined;
  #viewport = { top: 0, height: 1, maxTop: 0, overlap: 1 };
  #jumpTargets: { up: number; down: number } | undefined;

  /** Records the viewport and returns its top row. `overlap` is the rows that a page turn repeats. */
  place(length: number, height: number, defaultTop: number, { overlap = 1 } = {}): number {
    const maxTop = Math.max(0, length - height);
    const top = Math.max(0, Math.min(this.#userTop ?? defaultTop, maxTop));
    this.#viewport = { top, height, maxTop, overlap };
    this.#jumpTargets = undefined;
    return top;
  }

  /** For a pane that shows an extract until it is scrolled: the row that a first move each way goes to. */
  fold(length: number, height: number, jumpTargets: { up: number; down: number }): void {
    this.place(length, height, 0);
    this.#jumpTargets = jumpTargets;
  }

  get isUserScrolled(): boolean {
    return this.#userTop !== undefined;
  }

  get height(): number {
    return this.#viewport.height;
  }

  get hasMoreAbove(): boolean {
    return this.#viewport.top > 0;
  }

  get hasMoreBelow(): boolean {
    return this.#viewport.top < this.#viewport.maxTop;
  }

  by(rows: number): void {
    const wanted = this.#jumpTargets?.[rows < 0 ? 'up' : 'down'] ?? this.#viewport.top + rows;
    this.#jumpTargets = undefined;
    this.#viewport.top = Math.max(0, Math.min(wanted, this.#viewport.maxTop));
    this.#userTop = this.#viewport.top;
  }

  byPage(direction: 1 | -1): void {
    this.by(direction * Math.max(1, this.#viewport.height - this.#viewport.overlap));
  }

  /** Returns to the pane's default position. */
  reset(): void {
    this.#userTop = undefined;
  }
}
