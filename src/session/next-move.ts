import type { Dojo } from './dojo.ts';
import { milestoneOf } from './ending.ts';

export type Move =
  | 'start'
  | 'answer'
  | 'play'
  | 'choose'
  | 'predict'
  | 'example'
  | 'solve'
  | 'reset'
  | 'flow'
  | 'next'
  | 'milestone'
  | 'quiz'
  | 'finish';

/** What a learner who is lost should do now. In a lesson, Enter on an empty prompt does it. */
export function nextMove({ screen, challengeRun, course, progress, console }: Dojo): Move {
  if (screen.kind === 'quiz') return 'answer';
  if (screen.kind !== 'lesson')
    return ({ welcome: 'start', map: 'choose', play: 'play' } as const)[screen.kind];
  const { run } = screen;
  if (challengeRun?.verdict?.kind === 'blocked') return 'reset';
  if (!challengeRun?.passed) {
    // A learner who has started the challenge without its examples is not offered them.
    const isUnaided = challengeRun?.tried && run.latest === undefined;
    if (run.nextExample && !isUnaided) return run.nextExample.predict ? 'predict' : 'example';
    if (challengeRun) return 'solve';
  }
  if (challengeRun?.challenge.flow && !run.offered.has('flow') && console.viewMode.kind !== 'flow')
    return 'flow';
  if (!run.isLast) return 'next';
  if (!run.offered.has('milestone') && milestoneOf(run.lesson, course, progress.value)) return 'milestone';
  return run.lesson.questions.length > 0 ? 'quiz' : 'finish';
}
