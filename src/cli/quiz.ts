import { planQuiz } from '../quiz/plan.ts';
import { createQuizRequest, nothingToAsk, startQuiz } from '../session/quiz/commands.ts';
import { executeInput } from '../session/submit.ts';
import { ExitError } from './exit.ts';
import { runInteractive } from './interactive.ts';
import { type CommonOptions, openCourse, openProgressStore } from './open.ts';
import { printLines } from './output.ts';

interface QuizOptions extends CommonOptions {
  topic?: string | undefined;
  count?: number | undefined;
  seed?: string | undefined;
}

export async function quiz(options: QuizOptions): Promise<void> {
  const { topic = '', count, seed } = options;
  if (count !== undefined && !(Number.isInteger(count) && count > 0))
    throw new ExitError('--count takes a whole number, 1 or more.');
  const [course, progress] = await Promise.all([openCourse(options), openProgressStore()]);
  const plan = planQuiz(course, progress.value, createQuizRequest(topic, count, seed), Date.now());
  if (plan.kind === 'unknown') throw new ExitError(plan.why);
  if (plan.value.questions.length === 0) return printLines([nothingToAsk({ course, progress }, plan.value)]);
  return runInteractive(options, course, (dojo) => startQuiz(dojo, plan.value, executeInput));
}
