import { randomBytes } from 'node:crypto';
import { CommandError, notice } from '../../console/events.ts';
import { overview } from '../../quiz/mastery.ts';
import { type Plan, planQuiz, type QuizRequest } from '../../quiz/plan.ts';
import { withProseAddresses } from '../../sandbox/sandbox.ts';
import { trackLine } from '../build-track.ts';
import type { ConsoleCommand, InputExecutor } from '../commands/command.ts';
import type { Dojo } from '../dojo.ts';
import { QuizRun } from './quiz-run.ts';
import { IN_APP, progressReport } from './report.ts';

export function createQuizRequest(topic: string, count?: number, seed?: string): QuizRequest {
  return { topic, count, seed: seed ?? randomBytes(4).toString('hex'), repeatable: seed !== undefined };
}

export function startQuiz(dojo: Dojo, plan: Plan, execute: InputExecutor): Promise<void> {
  const run = new QuizRun(
    plan,
    dojo,
    async (input) => void (await execute(dojo, input, { confined: true, sent: [] })),
  );
  dojo.console.base = undefined;
  dojo.screen = { kind: 'quiz', run };
  return run.ask(0);
}

/** Why a plan has no questions. */
export function nothingToAsk(dojo: Pick<Dojo, 'course' | 'progress'>, plan: Plan): string {
  if (plan.title !== 'Review') return `${plan.title} has no questions.`;
  const { nextDue } = overview(dojo.course, dojo.progress.value, Date.now());
  const outlook = nextDue
    ? `The next question comes back on ${new Date(nextDue).toDateString()}.`
    : 'Questions come back once you have answered them in a quiz.';
  return `Nothing is due for review. ${outlook}`;
}

function requireQuiz(dojo: Dojo): QuizRun {
  if (dojo.quizRun) return dojo.quizRun;
  throw new CommandError('That works inside a quiz. Type :quiz to start one.');
}

export const QUIZ_COMMANDS: Record<string, ConsoleCommand> = {
  quiz(dojo, argument, context) {
    const [, typed = '', count] = /^(.*?)(?:(?<=\S) +(\d+))?$/.exec(argument) ?? [];
    const request = createQuizRequest(typed || (dojo.lessonRun?.lesson.id ?? ''), Number(count) || undefined);
    const plan = planQuiz(dojo.course, dojo.progress.value, request, Date.now());
    if (plan.kind === 'unknown') throw new CommandError(plan.why);
    if (plan.value.questions.length === 0) return dojo.emit(notice('info', nothingToAsk(dojo, plan.value)));
    return startQuiz(dojo, plan.value, context.execute);
  },
  finish: (dojo) => requireQuiz(dojo).finish(),
  reread(dojo) {
    const { item, phase } = requireQuiz(dojo);
    const lesson = dojo.course.find(({ id }) => id === item.question.lessonId);
    const step = lesson?.steps[item.question.stepIndex ?? 0];
    if (!lesson || !step || phase === 'asking')
      throw new CommandError('Answer first, or :skip. Then :reread shows the step that teaches this.');
    const blocks = step.blocks.map((block) =>
      block.kind === 'prose'
        ? withProseAddresses(block.markdown, dojo.bench.sandbox.addresses)
        : block.example.input.replace(/^/gm, '    '),
    );
    dojo.emit({
      type: 'page',
      page: { title: `${lesson.title}: ${step.title}`, markdown: blocks.join('\n\n') },
    });
  },
  async progress(dojo) {
    await dojo.progress.load();
    dojo.emit({
      type: 'page',
      page: {
        title: 'Your progress',
        markdown:
          progressReport(dojo.course, dojo.progress.value, Date.now(), IN_APP) +
          trackLine(dojo.stages, dojo.progress.value, IN_APP),
      },
    });
  },
};
