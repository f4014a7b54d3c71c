import { CommandError } from '../console/events.ts';
import type { LogEntry } from '../console/exchange-log.ts';
import type { Example, Lesson, Step } from '../course/course.ts';
import { normalizeInput } from '../request/input.ts';

/** What came of an example. A `:command` may have no exchange. */
export interface ExampleResult {
  entry: LogEntry | undefined;
  /** What the learner expected. It lasts only as long as the step is on screen. */
  guess: string | undefined;
}

/** A learner's visit to one step of a lesson. */
export class LessonRun {
  /** The examples sent since the shop last had its starting data. */
  readonly outcomes = new Map<Example, ExampleResult>();
  readonly step: Step;
  latest: Example | undefined;
  /** Whether other requests have been sent since the latest example. The text on screen has then been read. */
  hasMovedOn = false;
  /** What Enter has already offered at the end of the step. */
  readonly offered = new Set<'flow' | 'milestone'>();
  /** How many examples have had the text after them unfolded. */
  #reached = 0;

  constructor(
    readonly lesson: Lesson,
    readonly index: number,
  ) {
    const step = lesson.steps[index];
    if (step === undefined) throw new CommandError(`This lesson has steps 1 to ${lesson.steps.length}.`);
    this.step = step;
  }

  get isLast(): boolean {
    return this.index === this.lesson.steps.length - 1;
  }

  /** The one after the latest sent. */
  get nextExample(): Example | undefined {
    const { examples } = this.step;
    return examples[this.latest ? examples.indexOf(this.latest) + 1 : 0];
  }

  /** How many of the step's blocks are unfolded: all up to the first example that has never been reached. */
  get unfolded(): number {
    const unreached = this.step.examples[this.#reached];
    return unreached ? this.blockOf(unreached) + 1 : this.step.blocks.length;
  }

  blockOf(example: Example): number {
    return this.step.blocks.findIndex((block) => block.kind === 'example' && block.example === example);
  }

  record(example: Example, outcome: ExampleResult): void {
    this.outcomes.set(example, outcome);
    this.latest = example;
    this.hasMovedOn = false;
    this.#reached = Math.max(this.#reached, this.step.examples.indexOf(example) + 1);
  }

  exampleOf(entry: LogEntry): Example | undefined {
    return this.step.examples.find((example) => this.outcomes.get(example)?.entry === entry);
  }

  /** After a reset the examples are due again. Text that has been unfolded stays so. */
  rewind(): void {
    this.outcomes.clear();
    this.latest = undefined;
    this.hasMovedOn = false;
    this.offered.clear();
  }

  example(number: string): Example {
    const { examples } = this.step;
    const example = number === '' ? (this.nextExample ?? examples[0]) : examples[Number(number) - 1];
    if (example) return example;
    throw new CommandError(
      examples.length === 0 ? 'This step has no example.' : `This step has examples 1 to ${examples.length}.`,
    );
  }

  /** The example that an input is. The same text can stand twice in a step, so the one due comes first. */
  exampleTyped(input: string): Example | undefined {
    const same = (example: Example | undefined) =>
      example !== undefined &&
      normalizeInput(example.input).toLowerCase() === normalizeInput(input).toLowerCase();
    const sentBefore = this.step.examples.filter((example) => this.outcomes.has(example)).reverse();
    return [this.nextExample, ...sentBefore, ...this.step.examples].find(same);
  }
}
