import type { Played, Player } from '../course/verify.ts';
import { NO_RESPONSE } from '../http/message.ts';
import { unsavedProgress } from '../progress/store.ts';
import { Dojo, type DojoOptions } from './dojo.ts';
import { startQuiz } from './quiz/commands.ts';
import { executeInput, submit } from './submit.ts';

/** A player for the authoring check. It goes through the same session as a learner, and saves nothing. */
export function createPlayer(setup: Omit<DojoOptions, 'progress'>): Player {
  const dojo = new Dojo({ ...setup, progress: unsavedProgress() });

  async function recordEvents(action: () => Promise<void>, reportsConnectionErrors = true): Promise<Played> {
    const played: Played = { exchange: undefined, verdicts: [], error: undefined };
    const stopListening = dojo.listen((event) => {
      if (event.type === 'exchange' && event.entry.exchange.response !== NO_RESPONSE)
        played.exchange = event.entry.exchange;
      if (event.type === 'verdict') played.verdicts.push(event.verdict);
      // A lost or cut response is part of what a lesson can stage, and shows in the status.
      if (event.type === 'refusal' && (event.refusal.cause === 'input' || reportsConnectionErrors))
        played.error = event.refusal.message;
    });
    await action().finally(stopListening);
    return played;
  }

  return {
    open(lesson, step, seed) {
      dojo.bench.fixedSeed = seed;
      return recordEvents(() => dojo.attempt('', () => dojo.openLesson(lesson, lesson.steps.indexOf(step))));
    },
    ask: (question) =>
      recordEvents(() =>
        dojo.attempt('', () =>
          startQuiz(dojo, { title: '', questions: [question], seed: '', style: 'practice' }, executeInput),
        ),
      ),
    play: (input) => recordEvents(() => submit(dojo, input, { confined: true }), false),
  };
}
