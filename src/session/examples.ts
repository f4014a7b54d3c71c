/** Keeps a step's record of which examples have been sent, however the learner sent them. */
import { isDeepStrictEqual } from 'node:util';
import { notice } from '../console/events.ts';
import type { LogEntry } from '../console/exchange-log.ts';
import type { Example } from '../course/course.ts';
import { jsonOf, textOf } from '../http/body.ts';
import { headerValue, type Request } from '../http/message.ts';
import { normalizeInput, readInput } from '../request/input.ts';
import { InputError } from '../request/input-error.ts';
import type { Dojo } from './dojo.ts';
import type { LessonRun } from './lesson-run.ts';

/** Carries out an input in a lesson. If it is an example, or sends what the next one would, the step unfolds. */
export async function trackExample(
  dojo: Dojo,
  run: LessonRun,
  input: string,
  guess: string | undefined,
  execute: () => Promise<LogEntry | undefined>,
): Promise<void> {
  const typed = run.exampleTyped(input);
  const due = run.nextExample;
  const dueRequest = !typed && due ? requestOf(due, dojo) : undefined;
  const from = run.unfolded;
  let sent: Example | undefined;

  // The step unfolds with the response, in the same frame.
  const stopListening = dojo.listen((event) => {
    if ((event.type !== 'exchange' && event.type !== 'receiving') || event.entry.from === 'outside') return;
    sent ??= dueRequest && isSameRequest(dueRequest, event.entry.exchange.request) ? due : typed;
    if (sent) run.record(sent, { entry: event.entry, guess });
  });
  try {
    const status = (await execute())?.exchange.response.status;
    if (typed && !sent) {
      sent = typed;
      run.record(typed, { entry: undefined, guess });
    }
    const isUnexpectedStatus =
      typed?.input === input && typed.status !== undefined && status !== typed.status;
    if (isUnexpectedStatus && !dojo.challengeRun?.passed) {
      const advice = "A step's examples run in order from the starting data, which `:reset` brings back.";
      dojo.emit(notice('info', `The lesson expected a ${typed.status} here. ${advice}`));
    }
  } finally {
    stopListening();
    if (sent && dojo.lessonRun === run) dojo.emit({ type: 'unfolded', example: sent, from });
  }
}

/** What an example would send just now, if that can be told. */
function requestOf(example: Example, { console }: Dojo): Request | undefined {
  try {
    const [statement, ...others] = readInput(normalizeInput(example.input));
    if (statement?.kind !== 'request' || others.length > 0) return undefined;
    return statement.build(console.scopeFor({ confined: true, sent: [] }).scope).request;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Headers that a client adds by itself make no difference, and nor does the spacing of JSON. */
function isSameRequest(wanted: Request, sent: Request): boolean {
  const hasTypedHeadersOf = (request: Request, other: Request) =>
    other.headers.every(({ name, value, added }) => added || headerValue(request, name) === value);
  const contentOf = (request: Request) => jsonOf(request) ?? textOf(request);
  return (
    wanted.method === sent.method &&
    wanted.origin === sent.origin &&
    wanted.target === sent.target &&
    hasTypedHeadersOf(sent, wanted) &&
    hasTypedHeadersOf(wanted, sent) &&
    isDeepStrictEqual(contentOf(wanted), contentOf(sent))
  );
}
