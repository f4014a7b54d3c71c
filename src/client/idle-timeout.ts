/** The longest delay that `setTimeout` takes. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Aborts its signal when nothing has moved, in either direction, for a time. */
export class IdleTimeout {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  #timer: NodeJS.Timeout | undefined;
  #isStopped = false;

  constructor(private readonly timeoutMs: number) {
    this.restart();
  }

  /** `extraMs` lengthens this wait alone. */
  restart(extraMs = 0): void {
    if (this.#isStopped) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#controller.abort(),
      Math.min(this.timeoutMs + extraMs, MAX_DELAY_MS),
    );
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
  }
}
