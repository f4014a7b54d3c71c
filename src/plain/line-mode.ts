import { openInEditor } from '../console/editor.ts';
import { FORM_FIELDS, formText } from '../console/form.ts';
import type { Dojo } from '../session/dojo.ts';
import type { SessionEvent } from '../session/events.ts';
import { type Move, nextMove } from '../session/next-move.ts';
import { quizGuidance } from '../session/quiz/guidance.ts';
import { submit } from '../session/submit.ts';
import { printable } from '../text/printable.ts';
import { LineReader } from './line-reader.ts';
import { Printer, proseWidth } from './printer.ts';

const GUIDANCE: Record<Move, string | undefined> = {
  start: 'Press Enter to start. :map shows the course, and :help the commands.',
  choose: 'Press Enter to continue, or type the number of a lesson.',
  play: undefined,
  answer: undefined,
  predict: 'Type what you expect, or press Enter to send the example without a guess.',
  example: 'Press Enter to send the next example, or type a request. :read shows the whole step.',
  solve: 'Type a request. Enter gives a hint, and :next skips.',
  reset: 'Press Enter to start the challenge again.',
  flow: 'Press Enter for a summary of what you did, or type :next to go on.',
  next: 'Press Enter to go on.',
  milestone: 'Press Enter to see what you have achieved.',
  quiz: 'Press Enter for the quiz, or type :learn to go to the next lesson.',
  finish: 'Press Enter for the course map.',
};

const PROMPT = '> ';

type ComposeEvent = Extract<SessionEvent, { type: 'prefill' | 'form' | 'multi' | 'edit' }>;

/** The whole program as a conversation in plain lines. It returns at `:quit` or the end of input. */
export async function runLineMode(dojo: Dojo, open: () => Promise<void>): Promise<void> {
  const { stdin, stdout } = process;
  const printer = new Printer(dojo);
  let isPrompting = false;
  let isQuitting = false;
  let pendingCompose: ComposeEvent | undefined;

  function prompt(): void {
    const guidance = dojo.quizRun ? `${quizGuidance(dojo.quizRun)}.` : GUIDANCE[nextMove(dojo)];
    stdout.write(`${guidance ? `(${guidance})\n` : ''}${PROMPT}`);
  }

  dojo.listen((event) => {
    if (event.type === 'quit') isQuitting = true;
    if (event.type === 'prefill' || event.type === 'form' || event.type === 'multi' || event.type === 'edit')
      pendingCompose = event;
    const text = printer.textFor(event, proseWidth(stdout));
    if (text === '') return;
    // Another client's request can arrive while the prompt is waiting.
    stdout.write(isPrompting ? `\n\n${text}` : text);
    if (isPrompting) prompt();
  });

  if (dojo.console.base === undefined)
    await dojo.attempt('', async () => stdout.write(`The sandbox is at ${await dojo.bench.ready()}\n\n`));
  await open();

  const reader = new LineReader(stdin);
  while (!isQuitting) {
    prompt();
    isPrompting = true;
    const input = await (dojo.quizRun && !dojo.quizRun.isRepairing ? reader.line() : reader.input());
    isPrompting = false;
    if (input === undefined) return void stdout.write('\n');
    stdout.write(stdin.isTTY ? '\n' : `${printable(input)}\n\n`);
    await submit(dojo, input, { typed: true });
    // Line mode prints Flow once, so later exchanges go back to the default view.
    if (dojo.console.viewMode.kind === 'flow') dojo.console.viewMode = { kind: 'pretty' };

    const composeEvent = pendingCompose;
    pendingCompose = undefined;
    if (composeEvent === undefined) continue;
    // There is no prompt to load text into, so it is shown and sent.
    await dojo.attempt('', async () => {
      const text = await compose(composeEvent, reader);
      stdout.write(`${PROMPT}${printable(text)}\n\n`);
      await submit(dojo, text, { typed: true });
    });
  }
}

async function compose(composeEvent: ComposeEvent, reader: LineReader): Promise<string> {
  const { stdin, stdout, env } = process;
  if (composeEvent.type === 'prefill') return composeEvent.text;
  if (composeEvent.type === 'edit') {
    stdin.pause();
    return openInEditor(composeEvent.text, env).finally(() => stdin.resume());
  }
  if (composeEvent.type === 'multi') {
    stdout.write('Type or paste the lines, and then a line with only a dot (.) on it.\n');
    return reader.until('.');
  }
  const answers: string[] = [];
  for (const [index, { name, help, multiline }] of FORM_FIELDS.entries()) {
    const current = composeEvent.fields[index] ?? '';
    stdout.write(`${name} (${help}${fieldHint(current, multiline)}): `);
    answers.push(multiline ? await reader.until('') : (await reader.line()) || current);
    if (!stdin.isTTY) stdout.write('\n');
  }
  return formText(answers);
}

function fieldHint(current: string, isMultiline: boolean | undefined): string {
  if (isMultiline) return '; an empty line ends it';
  return current === '' ? '' : `; Enter keeps ${printable(current)}`;
}
