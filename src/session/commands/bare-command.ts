/** A command's name works without its colon, wherever it cannot mean something else. */
import { findLesson } from '../../course/find.ts';
import { entriesOf } from '../../quiz/marking.ts';
import type { Dojo } from '../dojo.ts';
import type { QuizRun } from '../quiz/quiz-run.ts';

/** These are commands on every screen, and with any API. `GET /help` sends the path. */
export const ALWAYS_COMMAND =
  /^(help|quit|exit|q|next|back|hint|solution|example|reset|map|\?)$|^(follow|wait|cache|browser) +[^\s/:=@{-][^\s=@]*$/i;

/** What can follow a path in shorthand: a header, a field, a body, a file or an option. */
const REQUEST_ITEM = /^([^\s:=@]+(:(?!\/\/)|[=@])|[{[@-]|HTTP\/)/;

/** The input as a `:command`, if it is one without its colon. Otherwise the input itself. */
export async function withColon(
  dojo: Dojo,
  input: string,
  isCommandName: (word: string) => boolean,
): Promise<string> {
  const [, typed = '', argument = ''] = /^([a-z]+)(?: +(.*))?$/i.exec(input) ?? [];
  const name = typed.toLowerCase();
  if (!isCommandName(name) || ALWAYS_COMMAND.test(input) || isFromLesson(dojo, input, name)) return input;
  return (await meansSomethingElse(dojo, name, argument)) ? input : `:${input}`;
}

/** What a lesson wrote is never made into a command, which would run with the learner's own rights. */
function isFromLesson({ lessonRun, quizRun }: Dojo, input: string, name: string): boolean {
  const question = quizRun?.isRepairing ? quizRun.item.question : undefined;
  const broken = question?.kind === 'repair' ? question.request : '';
  return lessonRun?.exampleTyped(input) !== undefined || /^[a-z]*/.exec(broken.toLowerCase())?.[0] === name;
}

async function meansSomethingElse(dojo: Dojo, name: string, argument: string): Promise<boolean> {
  const { screen, quizRun, course, console, bench } = dojo;
  if (quizRun && !quizRun.isRepairing) return mayBeAnswer(quizRun, name, argument);
  if (screen.kind === 'map' || screen.kind === 'welcome') return findLesson(course, name).kind === 'found';
  if (argument !== '' && !REQUEST_ITEM.test(argument)) return false;
  // Somebody else's API may have any path.
  if (console.base !== undefined) return true;
  await bench.ready().catch(() => {});
  return bench.sandbox.routes.includes(`/${name}`);
}

function mayBeAnswer({ phase, item: { question } }: QuizRun, name: string, argument: string): boolean {
  if (phase !== 'asking') return false;
  if (argument !== '') return true;
  if ('options' in question || 'items' in question)
    return entriesOf(question).some(({ text }) => text.replaceAll('`', '').toLowerCase() === name);
  const isFreeText =
    question.kind === 'recall' || (question.kind === 'predict' && question.header !== undefined);
  return isFreeText && name !== 'skip' && name !== 'finish';
}
