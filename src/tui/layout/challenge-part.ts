import {
  goalRows,
  headingRows,
  hintRows,
  nextGoalRows,
  solutionRows,
  storyRows,
  taskRows,
  verdictRows,
} from '../../render/challenge.ts';
import { paragraphs } from '../../render/rows.ts';
import type { Style } from '../../render/style.ts';
import type { ChallengeRun } from '../../session/challenge-run.ts';
import type { Detail } from './text-pane.ts';

/** A challenge, in more or less detail. Every level keeps the task, a new story event and the verdict. */
export function challengePart(run: ChallengeRun, detail: Detail, width: number, style: Style): string[] {
  const hint = run.hints.isCurrent ? hintRows : () => [];
  const help = run.solutionShown ? solutionRows : hint;
  const freshStory = run.story && run.story.age <= 0 ? [storyRows] : [];
  const inFull = run.passed
    ? [[headingRows, goalRows], [verdictRows]]
    : [[headingRows, taskRows], [goalRows], [storyRows], [help], [verdictRows]];
  const parts = {
    spaced: inFull,
    full: inFull,
    brief: run.passed ? [[verdictRows]] : [[taskRows, nextGoalRows, ...freshStory, help, verdictRows]],
    least: run.passed ? [[verdictRows]] : [[taskRows, nextGoalRows, ...freshStory, verdictRows]],
  };
  const groups = parts[detail].map((group) => group.flatMap((part) => part(run, width, style)));
  return detail === 'spaced' ? paragraphs(...groups) : groups.flat();
}
