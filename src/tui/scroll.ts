/** How far a pane is scrolled. Until the learner moves it, the pane chooses where to rest. */
export class Scroll {
  #chosen: number | undefined;
  #shown = { top: 0, height: 1, last: 0 };

  /** The first row to draw. Later moves are measured from it. */
  place(length: number, height: number, resting: number): number {
    const last = Math.max(0, length - height);
    const top = Math.max(0, Math.min(this.#chosen ?? resting, last));
    this.#shown = { top, height, last };
    return top;
  }

  get hasMoreBelow(): boolean {
    return this.#shown.top < this.#shown.last;
  }

  by(rows: number): void {
    this.#shown.top = Math.max(0, Math.min(this.#shown.top + rows, this.#shown.last));
    this.#chosen = this.#shown.top;
  }

  /** One row stays in view, to keep the reader's place. */
  byPage(direction: 1 | -1): void {
    this.by(direction * Math.max(1, this.#shown.height - 1));
  }

  release(): void {
    this.#chosen = undefined;
  }
}
