import type { Dojo } from './dojo.ts';
import { milestonePage } from './ending.ts';
import type { LessonRun } from './lesson-run.ts';
import { nextMove } from './next-move.ts';

/** What Enter on an empty prompt does in a lesson. `submit` acts on an input that it stands for. */
export async function handleEmptyInput(
  dojo: Dojo,
  run: LessonRun,
  submit: (input: string) => Promise<void>,
): Promise<void> {
  switch (nextMove(dojo)) {
    case 'predict':
    case 'example':
      return submit(run.example('').input);
    case 'solve':
      return submit(':hint');
    case 'reset':
      return submit(':reset');
    case 'flow':
      run.offered.add('flow');
      return submit(':flow');
    case 'milestone':
      run.offered.add('milestone');
      return dojo.emit({ type: 'page', page: milestonePage(run.lesson, dojo, dojo.progress.value) });
    default:
      return submit(':next');
  }
}
