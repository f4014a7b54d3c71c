import type { Example, Lesson, Step } from '../course/course.ts';
import { tidy } from '../request/input.ts';
import { CommandError } from './events.ts';

/** A learner's visit to one step of a lesson. */
export class LessonRun {
  /** The examples sent on this visit, the latest last. */
  readonly sent: Example[] = [];
  readonly step: Step;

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
    const latest = this.sent.at(-1);
    return this.step.examples[latest ? this.step.examples.indexOf(latest) + 1 : 0];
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
      example !== undefined && tidy(example.input).toLowerCase() === tidy(input).toLowerCase();
    return [this.nextExample, ...this.step.examples].find(same);
  }
}
