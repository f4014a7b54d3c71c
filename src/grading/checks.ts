import { type Content, isJsonObject, type Json, jsonOf, textOf } from '../http/body.ts';
import { displayName, type Exchange, headerValue, type Response } from '../http/message.ts';
import { splitJsonPath, valueAtPath } from '../http/select.ts';
import { pathOf, queryOf } from '../http/target.ts';
import { code, escapeMarkdown, joinWith, shorten } from '../text/phrases.ts';
import type { Conditions, ValueTest } from './grammar.ts';
import { interpolateText, type Remembered } from './remembered.ts';
import { type ComparisonMode, describeValueMismatch } from './values.ts';

/** What a pattern is matched against: an exchange, and the sandbox's records just after it. */
export interface Evidence {
  exchange: Exchange;
  records: Record<string, Json>;
  /** What the challenge has collected from the exchanges before this one. */
  collected?: Record<string, Json[]>;
}

const MAX_DETAIL_LENGTH = 200;

const LISTENER_NAMES = {
  origin: 'the origin',
  gateway: 'the gateway',
  secure: '`{{secure}}`',
  insecure: '`{{insecure}}`',
};

/** Each check yields why it failed, or undefined. They come in the order a person would look. */
export type Checks = Generator<string | undefined>;

export function* checks(all: Conditions[], { exchange, records }: Evidence, remembered: Remembered): Checks {
  for (const { request } of all) if (request) yield* requestChecks(request, exchange, remembered);
  for (const { response } of all)
    if (response) yield* responseChecks(response, exchange.response, remembered);
  for (const { state } of all) if (state) yield* stateChecks(state, records, remembered);
  for (const { count = [] } of all) yield* countChecks(count, records, remembered);
  for (const { elapsed } of all) {
    if (!elapsed) continue;
    const seconds = Math.floor((exchange.at - Number(interpolateText(elapsed.since, remembered))) / 1000);
    yield* valueChecks(
      seconds,
      elapsed.seconds,
      "the number of seconds that have passed on the sandbox's clock",
      'json',
      remembered,
    );
  }
}

function* requestChecks(
  wanted: NonNullable<Conditions['request']>,
  { request, listener = 'origin', own }: Exchange,
  remembered: Remembered,
): Checks {
  if (wanted.path) {
    const paths = wanted.path.map((path) => interpolateText(path, remembered));
    const sent = pathOf(request);
    const quotedPaths = paths.map((path) => code(path));
    yield paths.some((path) => matchesPath(sent, path))
      ? undefined
      : `that went to ${code(sent)}, and this goal is about ${joinWith('or', quotedPaths)}`;
  }
  if (wanted.method) {
    yield wanted.method.includes(request.method)
      ? undefined
      : `the method was ${escapeMarkdown(request.method)}, and this goal needs ${joinWith('or', wanted.method)}`;
  }
  if (wanted.to) {
    const listenerNames = wanted.to.map((each) => LISTENER_NAMES[each]);
    yield wanted.to.includes(listener)
      ? undefined
      : `that went to ${LISTENER_NAMES[listener]}, and this goal needs it to go to ${joinWith('or', listenerNames)}`;
  }
  const isFollowed = own?.isFollowed ?? false;
  if (wanted.followed !== undefined)
    yield wanted.followed === isFollowed
      ? undefined
      : `that request ${isFollowed ? 'came' : 'did not come'} from following a redirect`;
  const allowsCredentials = !own?.omitsCredentials;
  if (wanted.credentials !== undefined)
    yield wanted.credentials === allowsCredentials
      ? undefined
      : `that request ${allowsCredentials ? 'allowed' : 'did not ask for'} credentials`;
  if (wanted.added !== undefined)
    yield own?.added.includes(wanted.added.toLowerCase())
      ? undefined
      : `the console did not add ${code(wanted.added)}`;
  if (wanted.target !== undefined)
    yield* valueChecks(request.target, wanted.target, 'your path and query', 'text', remembered);
  const field = (name: string) => new URLSearchParams(textOf(request)).get(name) ?? undefined;
  yield* namedValueChecks(wanted.form, field, (name) => `the form field ${code(name)}`, 'text', remembered);
  const query = (name: string) => queryOf(request).get(name) ?? undefined;
  yield* namedValueChecks(
    wanted.query,
    query,
    (name) => `the query parameter ${code(name)}`,
    'text',
    remembered,
  );
  yield* contentChecks(wanted, request, 'your', remembered);
}

function* responseChecks(
  wanted: NonNullable<Conditions['response']>,
  response: Response,
  remembered: Remembered,
): Checks {
  if (wanted.status) {
    const got = String(response.status);
    const problem = jsonOf(response);
    const detail = response.status >= 400 && isJsonObject(problem) ? problem.detail : undefined;
    const serverDetail =
      typeof detail === 'string'
        ? `. The server said: ${escapeMarkdown(shorten(detail, MAX_DETAIL_LENGTH).replace(/\.$/, ''))}`
        : '';
    yield wanted.status.some((status) => got.startsWith(status.replace('xx', '')))
      ? undefined
      : `the status was ${got}, and this goal needs ${joinWith('or', wanted.status)}${serverDetail}`;
  }
  const arrived = response.flaw !== 'lost' && response.flaw !== 'truncated';
  if (wanted.arrives !== undefined)
    yield wanted.arrives === arrived
      ? undefined
      : `the response ${arrived ? 'reached you whole' : 'did not reach you whole'}`;
  const size = response.codedSize ?? response.body.length;
  if (wanted.size !== undefined)
    yield* valueChecks(size, wanted.size, "the size of the response's body, in bytes,", 'json', remembered);
  yield* contentChecks(wanted, response, "the response's", remembered);
}

type ContentTests = Pick<NonNullable<Conditions['response']>, 'headers' | 'json' | 'body'>;

function* contentChecks(
  wanted: ContentTests,
  message: Content,
  whose: string,
  remembered: Remembered,
): Checks {
  const header = (name: string) => headerValue(message, name);
  yield* namedValueChecks(
    wanted.headers,
    header,
    (name) => `${whose} ${code(displayName(name))} header`,
    'text',
    remembered,
  );
  if (wanted.json && message.body.length > 0 && jsonOf(message) === undefined)
    yield `${whose} body is not valid JSON`;
  const field = (path: string) => valueAtPath(jsonOf(message), splitJsonPath(path));
  yield* namedValueChecks(wanted.json, field, (path) => `${code(path)} in ${whose} body`, 'json', remembered);
  if (wanted.body !== undefined) {
    const text = message.body.length > 0 ? textOf(message) : undefined;
    yield* valueChecks(text, wanted.body, `${whose} body`, 'text', remembered);
  }
}

function* stateChecks(
  wanted: NonNullable<Conditions['state']>,
  records: Evidence['records'],
  remembered: Remembered,
): Checks {
  for (const [written, test] of Object.entries(wanted)) {
    const path = interpolateText(written, remembered);
    const record = records[path] ?? null;
    if (test === 'absent') yield record === null ? undefined : `${code(path)} is still there`;
    else yield record === null ? `there is nothing at ${code(path)}` : undefined;
    if (typeof test === 'string') continue;
    const field = (name: string) => valueAtPath(record, splitJsonPath(name));
    yield* namedValueChecks(test, field, (name) => `${code(name)} of ${code(path)}`, 'json', remembered);
  }
}

function* countChecks(
  wanted: NonNullable<Conditions['count']>,
  records: Evidence['records'],
  remembered: Remembered,
): Checks {
  for (const { in: collection, where, is } of wanted) {
    const matchesWhere = (record: Json) =>
      Object.entries(where).every(
        ([name, test]) =>
          !describeValueMismatch(valueAtPath(record, splitJsonPath(name)), test, 'json', remembered),
      );
    const found = Object.entries(records).filter(
      ([path, record]) => path.startsWith(`${collection}/`) && record !== null && matchesWhere(record),
    );
    const such = Object.keys(where).length > 0 ? 'such ' : '';
    yield* valueChecks(
      found.length,
      is,
      `the number of ${such}records in ${code(collection)}`,
      'json',
      remembered,
    );
  }
}

function* namedValueChecks(
  tests: Record<string, ValueTest> | undefined,
  read: (name: string) => Json | undefined,
  subject: (name: string) => string,
  mode: ComparisonMode,
  remembered: Remembered,
): Checks {
  for (const [name, test] of Object.entries(tests ?? {}))
    yield* valueChecks(read(name), test, subject(name), mode, remembered);
}

function* valueChecks(
  actual: Json | undefined,
  test: ValueTest,
  subject: string,
  mode: ComparisonMode,
  remembered: Remembered,
): Checks {
  // Presence counts as one check passed, so a wrong value is a closer match than a missing one.
  if (actual !== undefined) yield undefined;
  const problem = describeValueMismatch(actual, test, mode, remembered);
  yield problem && `${subject} ${problem}`;
}

/** `*` stands for one whole segment. */
export function matchesPath(sent: string, wanted: string): boolean {
  const segments = sent.split('/');
  const parts = wanted.split('/');
  return (
    parts.length === segments.length &&
    parts.every((part, index) => (part === '*' ? segments[index] !== '' : part === segments[index]))
  );
}
