import type { Challenge } from '../grading/grammar.ts';

/** The hints of one try, given in order. Those about goals that are already met are skipped. */
export class Hints {
  readonly #given = new Set<number>();
  #latest: number | undefined;
  #metWhenGiven = 0;

  /** `met` says of each goal whether it is met just now. */
  constructor(
    private readonly all: Challenge['hints'],
    private readonly met: () => boolean[],
  ) {}

  /** The latest hint given, and its place among them all. */
  get latest(): { text: string; number: number; total: number } | undefined {
    const hint = this.all[this.#latest ?? -1];
    return hint && { text: hint.text, number: (this.#latest ?? 0) + 1, total: this.all.length };
  }

  /** Whether the latest hint is still worth showing. One that names no goal is, until another goal is met. */
  get isCurrent(): boolean {
    if (this.#latest === undefined) return false;
    return this.all[this.#latest]?.for
      ? this.#relevantIndexes.includes(this.#latest)
      : this.#metCount <= this.#metWhenGiven;
  }

  get hasMore(): boolean {
    return this.#relevantIndexes.some((index) => !this.#given.has(index));
  }

  /** Whether some were left out, because their goals were met. */
  get hasSkipped(): boolean {
    return this.#given.size < this.all.length;
  }

  /** With none left, the last that is still of use is given again. */
  giveNext(): void {
    this.#latest =
      this.#relevantIndexes.find((index) => !this.#given.has(index)) ?? this.#relevantIndexes.at(-1);
    if (this.#latest !== undefined) this.#given.add(this.#latest);
    this.#metWhenGiven = this.#metCount;
  }

  /** Starting over keeps the learner's place, unless the hints go by goals, which are all open again. */
  resume(earlier: Hints): void {
    if (earlier.#latest === undefined || earlier.all[earlier.#latest]?.for) return;
    for (const index of earlier.#given) this.#given.add(index);
    this.#latest = earlier.#latest;
  }

  get #relevantIndexes(): number[] {
    const met = this.met();
    return this.all.flatMap((hint, index) => (hint.for?.every((number) => met[number - 1]) ? [] : index));
  }

  get #metCount(): number {
    return this.met().filter(Boolean).length;
  }
}
