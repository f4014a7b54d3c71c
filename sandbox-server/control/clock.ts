const LATEST_TIME = Date.UTC(9999, 0);

/** The wall clock, plus however far the learner has moved it with `:wait`. */
export class Clock {
  #offsetMs = 0;
  #startedAt = Date.now();

  now(): number {
    return Date.now() + this.#offsetMs;
  }

  get offsetMs(): number {
    return this.#offsetMs;
  }

  /** The time since the last reset. */
  get elapsed(): number {
    return this.now() - this.#startedAt;
  }

  advance(ms: number): void {
    if (!(this.now() + ms < LATEST_TIME)) throw new Error('An HTTP date cannot go past the year 9999.');
    this.#offsetMs += ms;
  }

  reset(): void {
    this.#startedAt = Date.now();
    this.#offsetMs = 0;
  }
}
