import { join } from 'node:path';
import { afterAll } from 'vitest';
import { readCourseIndex } from '../../src/course/index.ts';
import { linesFor } from '../../src/plain/transcript.ts';
import { unsavedProgress } from '../../src/progress/store.ts';
import { Sandbox } from '../../src/sandbox/sandbox.ts';
import { Dojo } from '../../src/session/dojo.ts';
import { submit } from '../../src/session/submit.ts';
import { ROOT, SANDBOX } from './paths.js';

/** From the index that the build made, as the program reads it. */
export const { course } = readCourseIndex(join(ROOT, 'dist/course.jsonl'));

/** Gives a function that opens a fresh session. The sessions of one file take turns with one sandbox. */
export function useSessions() {
  const sandbox = new Sandbox(SANDBOX, 0);
  afterAll(() => sandbox.stop());

  return (setup = {}) => {
    sandbox.removeAllListeners();
    const dojo = new Dojo({
      course,
      progress: unsavedProgress(),
      sandbox,
      userAgent: 'test',
      seed: 0,
      ...setup,
    });
    const events = [];
    let lines = [];
    dojo.listen((event) => {
      events.push(event);
      lines = lines.concat(linesFor(event, dojo, Number.POSITIVE_INFINITY));
    });
    return {
      dojo,
      events,
      /** Submits each input, and gives what line mode would print for the last. */
      async type(...inputs) {
        for (const input of inputs) {
          lines = [];
          await submit(dojo, input);
        }
        return lines.join('\n');
      },
      challenge(id) {
        const lesson = course.find(({ challenges }) => challenges.some((challenge) => challenge.id === id));
        return dojo.openLesson(
          lesson,
          lesson.steps.findIndex((step) => step.challenge?.id === id),
        );
      },
      next: (type) => new Promise((resolve) => dojo.listen((event) => event.type === type && resolve(event))),
    };
  };
}
