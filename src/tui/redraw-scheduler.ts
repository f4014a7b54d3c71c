/** The shortest time between redraws that are not urgent, such as those for another client's traffic. */
const THROTTLE_MS = 50;

/** Gathers requests to redraw into frames. It is the external store that React subscribes to. */
export class RedrawScheduler {
  /** Goes up with every change but an edit of the prompt. */
  panesVersion = 0;

  #version = 0;
  #panesAreStale = false;
  #listener: (() => void) | undefined;
  #immediateDraw: NodeJS.Immediate | undefined;
  #throttledDraw: NodeJS.Timeout | undefined;

  readonly version = (): number => this.#version;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => {
      this.#listener = undefined;
    };
  };

  /** Redraws once the keys that arrived together have all been handled. */
  request({ urgent = true, promptOnly = false } = {}): void {
    if (!promptOnly) this.#panesAreStale = true;
    if (urgent) this.#immediateDraw ??= setImmediate(() => this.#draw());
    else this.#throttledDraw ??= setTimeout(() => this.#draw(), THROTTLE_MS);
  }

  #draw(): void {
    clearImmediate(this.#immediateDraw);
    clearTimeout(this.#throttledDraw);
    this.#immediateDraw = undefined;
    this.#throttledDraw = undefined;
    this.#version++;
    if (this.#panesAreStale) this.panesVersion++;
    this.#panesAreStale = false;
    this.#listener?.();
  }
}
