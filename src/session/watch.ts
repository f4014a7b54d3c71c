/** Chooses which parts of an exchange the screen highlights and keeps in view. */

import type { LogEntry } from '../console/exchange-log.ts';
import type { Example } from '../course/course.ts';
import { rememberedParts, watchOfGoals } from '../grading/watch.ts';
import { isJsonObject, type Json, jsonOf } from '../http/body.ts';
import { type Exchange, headerValue } from '../http/message.ts';
import { isPresent, type WatchTarget, watchTarget } from '../http/watch.ts';
import type { ChallengeRun } from './challenge-run.ts';
import type { Dojo } from './dojo.ts';
import type { LessonRun } from './lesson-run.ts';

/** The response header that a status makes no sense without. */
const HEADER_BY_STATUS: [status: RegExp, header: string][] = [
  [/^(20[12]|30[12378])$/, 'location'],
  [/^(206|416)$/, 'content-range'],
  [/^304$/, 'etag'],
  [/^401$/, 'www-authenticate'],
  [/^405$/, 'allow'],
  [/^(429|503)$/, 'retry-after'],
];

/** The response header that answers a request header. */
const HEADER_BY_REQUEST_HEADER = new Map([
  ['accept', 'content-type'],
  ['accept-encoding', 'content-encoding'],
  ['accept-language', 'content-language'],
  ['if-none-match', 'etag'],
  ['if-modified-since', 'last-modified'],
  ['idempotency-key', 'idempotent-replayed'],
  ['origin', 'access-control-allow-origin'],
  ['prefer', 'preference-applied'],
]);

/** Where problem details and OAuth say what was wrong. */
const ERROR_FIELDS = ['json.detail', 'json.error_description'];
const MAX_MENTIONED_FIELDS = 3;
const MAX_SEARCHED_VALUES = 2000;

/** What the step, the goals or the question on screen point at. Elsewhere, nothing is marked. */
export function watchFor(dojo: Dojo, entry: LogEntry): WatchTarget[] {
  const { lessonRun, quizRun, challengeRun, bench } = dojo;
  const { exchange } = entry;
  if (quizRun) {
    const { question } = quizRun.item;
    const asked = question.kind === 'predict' && question.header ? [watchTarget(question.header)] : [];
    // An exam hides a repair's goals, so highlights must not reveal them.
    const isGraded = quizRun.showsGrading || quizRun.phase === 'marked';
    const goals =
      question.kind === 'repair' && isGraded ? watchOfGoals(question.goals, exchange.request) : [];
    return [...asked, ...goals, ...defaultTargets(exchange)];
  }
  if (!lessonRun) return [];

  const example = lessonRun.exampleOf(entry);
  const predicted = example?.predict && example.predict !== 'status' ? [example.predict] : [];
  const written = [...(example?.watch ?? []), ...predicted].map(watchTarget);
  const fromChallenge = challengeRun ? challengeTargets(challengeRun, entry, bench.traffic.log.last) : [];
  // A challenge's `watch` is ignored for an exchange that has none of those parts.
  const isChosen = example
    ? example.watch !== undefined
    : challengeRun?.challenge.watch.some((part) => isPresent(watchTarget(part), exchange));
  if (isChosen) return [...written, ...fromChallenge];
  const fromProse = example ? targetsNamedAround(example, lessonRun, exchange) : [];
  return [...written, ...fromChallenge, ...fromProse, ...defaultTargets(exchange)];
}

/** The earlier exchange to show beside this one, and whether their differences are the point. */
export function relatedEntryOf(
  { lessonRun, bench }: Dojo,
  entry: LogEntry,
): { entry: LogEntry; isCompared: boolean } | undefined {
  const example = lessonRun?.step.examples[lessonRun.exampleOf(entry)?.compare ?? -1];
  const compared = example && lessonRun?.outcomes.get(example)?.entry;
  if (compared) return { entry: compared, isCompared: true };
  // After a redirect, what the learner typed is in the first request.
  const first = entry.redirectedFrom && bench.traffic.log.numbered(entry.redirectedFrom);
  return first ? { entry: first, isCompared: false } : undefined;
}

function challengeTargets(
  { challenge, verdict }: ChallengeRun,
  entry: LogEntry,
  last: LogEntry | undefined,
): WatchTarget[] {
  const { exchange } = entry;
  const coaching = entry === last && verdict && 'coaching' in verdict ? verdict.coaching : '';
  // A mark would give a hidden goal away.
  const goals = challenge.hideGoals ? [] : challenge.goals;
  const pointedAt =
    challenge.watch.length > 0 ? challenge.watch.map(watchTarget) : watchOfGoals(goals, exchange.request);
  return [...pointedAt, ...targetsNamedIn(coaching, exchange)];
}

function defaultTargets({ request, response }: Exchange): WatchTarget[] {
  const byStatus = HEADER_BY_STATUS.filter(([status]) => status.test(String(response.status))).map(
    ([, name]) => name,
  );
  const answers = request.headers.flatMap(({ name, value }) => {
    const answer = HEADER_BY_REQUEST_HEADER.get(name.toLowerCase());
    return answer && value !== '*/*' ? [name, answer] : [];
  });
  const allowed = request.method === 'OPTIONS' ? ['allow'] : [];
  const caching = request.method === 'GET' && response.status < 400 ? ['cache-status'] : [];
  const errors = response.status >= 400 ? ERROR_FIELDS : [];
  return [...byStatus, ...answers, ...allowed, ...caching, 'set-cookie', ...errors].map(watchTarget);
}

/** For an example with no `watch`: what the text around it names, and what the next example takes from it. */
function targetsNamedAround(example: Example, run: LessonRun, exchange: Exchange): WatchTarget[] {
  const { blocks, examples } = run.step;
  const next = examples[examples.indexOf(example) + 1];
  const at = run.blockOf(example);
  const following = blocks.slice(at + 1, next ? run.blockOf(next) : undefined);
  const precedingProse = blocks.slice(0, at).filter(({ kind }) => kind === 'prose');
  const nearest = following.length > 0 ? following : precedingProse.slice(-1);
  const prose = nearest.map((block) => (block.kind === 'prose' ? block.markdown : '')).join('\n');
  const references = Array.from(
    next?.input.matchAll(/\{\{last\.([^{}]+)\}\}/g) ?? [],
    ([, path = '']) => path,
  );
  return [...targetsNamedIn(prose, exchange), ...references.flatMap(rememberedParts)];
}

/** The headers and JSON fields that a text names in code spans, by their name or by a part of a header's value. */
function targetsNamedIn(markdown: string, { request, response }: Exchange): WatchTarget[] {
  const spans = Array.from(markdown.matchAll(/`([^`\n]+)`/g), ([, span = '']) => span);
  const names = spans.flatMap((span) => /^"?([\w.-]+)"?(?::|$)/.exec(span)?.[1] ?? []);
  const byName = names.filter((name) =>
    [request, response].some((each) => headerValue(each, name) !== undefined),
  );
  const byValue = response.headers
    .filter(({ value }) =>
      spans.some((span) => span === value || directivesIn(value).some((part) => namesDirective(span, part))),
    )
    .filter(({ value }) => !/^\d+$/.test(value))
    .map(({ name }) => name);
  const body = jsonOf(response);
  const fields = [...new Set(names)].map((name) => pathTo(name, body)).filter((steps) => steps !== undefined);
  return [
    ...[...byName, ...byValue].map((name): WatchTarget => ({ kind: 'header', name: name.toLowerCase() })),
    ...fields.slice(0, MAX_MENTIONED_FIELDS).map((steps): WatchTarget => ({ kind: 'json', steps })),
  ];
}

/** The commas in a link's URL separate no directives. */
function directivesIn(value: string): string[] {
  return value.replace(/<[^>]*>/g, '').split(/[,;] */);
}

/** `max-age` and `max-age=60` both name the directive `max-age=60`. */
function namesDirective(span: string, directive: string): boolean {
  return span === directive || directive.startsWith(`${span}=`);
}

/** The shallowest field of that name. */
function pathTo(name: string, root: Json | undefined): string[] | undefined {
  const queue = [{ value: root, steps: [] as string[] }];
  for (const { value, steps } of queue) {
    if (isJsonObject(value) && Object.hasOwn(value, name)) return [...steps, name];
    if (typeof value !== 'object' || value === null || queue.length > MAX_SEARCHED_VALUES) continue;
    for (const [step, member] of Object.entries(value).slice(0, MAX_SEARCHED_VALUES))
      queue.push({ value: member, steps: [...steps, step] });
  }
  return undefined;
}
