import { describe, expect, it } from 'vitest';
import { PROGRESS, withStep } from '../../src/progress/progress.ts';
import { stepToResume } from '../../src/session/standing.ts';
import released from '../cases/release-1/course.json';
import { course } from '../support/dojo.js';

describe.each(released)(
  '$id, as the first release had it,',
  ({ id, number, steps, challenges, questions }) => {
    const lesson = course.find((each) => each.id === id);
    const resumedAt = (step) => stepToResume(lesson, withStep(PROGRESS.empty(), id, step, false));

    it('keeps its number, and the ids that passes and answers are stored under', () => {
      expect(lesson.number).toBe(number);
      expect(lesson.questionIds).toEqual(
        expect.arrayContaining(questions.map((question) => `${id}/${question}`)),
      );
      for (const [step, challenge] of challenges.map((pair) => pair.split(' ')))
        expect(lesson.steps[resumedAt(step)].challenge?.id).toBe(`${id}/${challenge}`);
    });

    it('resumes a learner at the step that they were saved on, whatever it is called now', () => {
      const places = steps.slice(0, -1).map(resumedAt);
      expect(places).toEqual([...new Set(places)].sort((a, b) => a - b));
    });
  },
);
