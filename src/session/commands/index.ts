import { parseBaseUrl } from '../../console/base.ts';
import { CommandError, notice } from '../../console/events.ts';
import { findLesson } from '../../course/find.ts';
import { expand } from '../../request/references.ts';
import { trackPage } from '../build-track.ts';
import type { ChallengeRun } from '../challenge-run.ts';
import type { Dojo } from '../dojo.ts';
import type { ViewAction } from '../events.ts';
import type { LessonRun } from '../lesson-run.ts';
import { QUIZ_COMMANDS } from '../quiz/commands.ts';
import { IN_APP } from '../quiz/report.ts';
import { lessonToContinue } from '../standing.ts';
import { type ConsoleCommand, learnerOnly } from './command.ts';
import { COMPOSE_COMMANDS } from './compose.ts';
import { EXPORT_COMMANDS } from './export.ts';
import { INSPECT_COMMANDS } from './inspect.ts';
import { REPEAT_COMMANDS } from './repeat.ts';
import { SECURITY_COMMANDS } from './security.ts';

function requireLesson(dojo: Dojo): LessonRun {
  if (dojo.lessonRun) return dojo.lessonRun;
  throw new CommandError(
    dojo.quizRun
      ? 'That is not for a quiz. :skip shows the answer, and :finish ends the quiz.'
      : 'That works inside a lesson. Type :learn to open one.',
  );
}

function requireChallenge(dojo: Dojo): ChallengeRun {
  requireLesson(dojo);
  if (dojo.challengeRun) return dojo.challengeRun;
  throw new CommandError('This step has no challenge. Type :next to go on.');
}

function requireSandbox({ console, bench }: Dojo): Dojo['bench'] {
  if (console.base === undefined) return bench;
  throw new CommandError(
    `That works on the sandbox, and paths are going to ${console.base}. :base returns to the sandbox.`,
  );
}

/** `:learn validators`, or `:learn validators 3` for its third step. */
function learn(dojo: Dojo, argument: string): Promise<void> {
  if (argument === '') {
    const lesson = lessonToContinue(dojo.course, dojo.progress.value);
    if (lesson) return dojo.openLesson(lesson);
    throw new CommandError('You have passed every challenge. To take a lesson again, type its number.');
  }
  const [, name = '', step] = /^(.*?)(?: +(\d+))?$/.exec(argument) ?? [];
  const found = findLesson(dojo.course, name);
  if (found.kind === 'unknown') throw new CommandError(found.why);
  return dojo.openLesson(found.value, step === undefined ? undefined : Number(step) - 1);
}

const next: ConsoleCommand = async (dojo, _, context) => {
  const run = dojo.lessonRun;
  if (dojo.quizRun) return dojo.quizRun.skip();
  if (!run) return learn(dojo, '');
  if (run.isLast)
    return run.lesson.questions.length > 0 ? QUIZ_COMMANDS.quiz?.(dojo, '', context) : dojo.showMap();
  const skipped = dojo.challengeRun?.status === 'todo';
  await dojo.goToStep(run.lesson, run.index + 1);
  if (skipped) dojo.emit(notice('info', 'You skipped a challenge. `:back` returns to it.'));
};

function example(dojo: Dojo, number: string): void {
  const question = dojo.quizRun?.isRepairing ? dojo.quizRun.item.question : undefined;
  dojo.emit({
    type: 'prefill',
    text: question?.kind === 'repair' ? question.request : requireLesson(dojo).example(number).input,
  });
}

const view =
  (action: ViewAction): ConsoleCommand =>
  (dojo) =>
    dojo.emit({ type: 'view', action });

export const COMMANDS: Record<string, ConsoleCommand> = {
  next,
  back(dojo) {
    const { lesson, index } = requireLesson(dojo);
    return index === 0 ? dojo.showMap() : dojo.goToStep(lesson, index - 1);
  },
  step(dojo, number) {
    const { lesson, index } = requireLesson(dojo);
    return number === ''
      ? dojo.emit({ type: 'screen' })
      : dojo.goToStep(lesson, (Number(number) || index + 1) - 1);
  },
  example,
  read(dojo) {
    requireLesson(dojo);
    dojo.emit({ type: 'read' });
  },
  hint: (dojo) => requireChallenge(dojo).showHint(),
  solution: (dojo) => requireChallenge(dojo).showSolution(),
  learn,
  map: (dojo) => dojo.showMap(),
  // A repair question is asked again, so that its setup requests are resent.
  reset: (dojo) =>
    dojo.quizRun?.isRepairing ? dojo.quizRun.ask(dojo.quizRun.index) : requireSandbox(dojo).reset(),
  wait: (dojo, text, context) =>
    requireSandbox(dojo).wait(expand({ text, at: ':wait '.length }, dojo.console.scopeFor(context).scope)),
  play: (dojo) => dojo.play(),
  async build({ stages, course, progress, emit }, number) {
    if (stages.length === 0) throw new CommandError('This course has no stages to build.');
    await progress.load();
    const markdown = trackPage(
      stages,
      course,
      progress.value,
      IN_APP,
      stages.find((stage) => stage.number === Number(number)),
    );
    emit({ type: 'page', page: { title: 'Build your own API', markdown } });
  },
  base: learnerOnly((dojo, url) => dojo.play(url === '' ? undefined : parseBaseUrl(url))),
  ...COMPOSE_COMMANDS,
  ...INSPECT_COMMANDS,
  ...SECURITY_COMMANDS,
  ...REPEAT_COMMANDS,
  ...EXPORT_COMMANDS,
  ...QUIZ_COMMANDS,
  skip(dojo, _, context) {
    if (dojo.quizRun || dojo.lessonRun) return next(dojo, '', context);
    throw new CommandError('There is nothing to skip here. That works in a lesson or a quiz.');
  },
  up: view('up'),
  down: view('down'),
  pane: view('pane'),
  close: view('close'),
  redraw: view('redraw'),
  help: (dojo) => dojo.emit({ type: 'help' }),
  quit: (dojo) => dojo.emit({ type: 'quit' }),
};

/** What people try first. */
export const ALIASES: Record<string, string> = {
  q: 'quit',
  exit: 'quit',
  prev: 'back',
  continue: 'learn',
  '?': 'help',
};
