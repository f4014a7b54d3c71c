import { DYNAMIC_VARIABLES } from '../console/dynamic-variables.ts';
import { allTerms, entriesOf, entryFor } from '../explain/glossary.ts';
import { isJsonObject, jsonOf } from '../http/body.ts';
import { linksOf } from '../http/links.ts';
import { headerValue, METHODS, type Response } from '../http/message.ts';
import { SPECIAL_TOPICS } from '../quiz/plan.ts';
import { ADDRESS_NAMES } from '../sandbox/sandbox.ts';
import { EXPORT_FORMATS } from './commands/export.ts';
import type { Dojo } from './dojo.ts';
import { COMMAND_NAMES } from './submit.ts';

export interface Completion {
  /** Where the text to be replaced starts. It ends at the cursor. */
  from: number;
  candidates: string[];
}

const MAX_LINE_LENGTH = 2000;
const MAX_RECENT_RESPONSES = 10;
const MAX_VISITED_PATHS = 50;

/** For each conditional header, the response header whose validator it sends back. */
const VALIDATOR_HEADERS: Record<string, string> = {
  'if-none-match': 'etag',
  'if-match': 'etag',
  'if-range': 'etag',
  'if-modified-since': 'last-modified',
  'if-unmodified-since': 'last-modified',
};

/** What could come next, given the text before the cursor. */
export function complete(dojo: Dojo, before: string): Completion {
  const line = before.slice(before.lastIndexOf('\n') + 1).slice(-MAX_LINE_LENGTH);
  const recent = dojo.bench.traffic.log.entries
    .slice(-MAX_RECENT_RESPONSES)
    .map(({ exchange }) => exchange.response)
    .reverse();
  const offer = (typed: string, all: string[]): Completion => ({
    from: before.length - typed.length,
    candidates: [...new Set(all)].filter(
      (candidate) => candidate.toLowerCase().startsWith(typed.toLowerCase()) && candidate !== typed,
    ),
  });

  const reference = /\{\{([^{}]*)$/.exec(line)?.[1];
  if (reference !== undefined) return offer(reference, referenceCandidates(dojo, reference, recent[0]));
  const [, command, argument] = /^:([a-z]*)(?: +(.*))?$/i.exec(line) ?? [];
  if (command !== undefined) {
    if (argument !== undefined) return offer(argument, argumentCandidates(dojo, command));
    const names = COMMAND_NAMES.map((name) => `${name} `);
    return offer(command, names);
  }

  const word = /[^\s'"]*$/.exec(line)?.[0] ?? '';
  const onFirstLine = line.length === before.length;
  if (onFirstLine && line === word && !word.startsWith('/'))
    return offer(word, [...METHODS.slice(0, -2).map((method) => `${method} `), 'curl ']);
  if (onFirstLine && /^([A-Za-z]+ +)?\S*$/.test(line)) {
    const all = pathCandidates(dojo, recent, word);
    return offer(word, word === '' || word.startsWith('/') ? all : all.map((path) => path.slice(1)));
  }

  const [, header, typed = ''] = /(?:^|.*[\s'"])([A-Za-z][\w-]*): +(.*)$/.exec(line) ?? [];
  const values = header ? offer(typed, headerValueCandidates(header, recent)) : undefined;
  if (values && (values.candidates.length > 0 || typed === word)) return values;
  return offer(
    word,
    entriesOf('header')
      .filter(({ side }) => side !== 'response')
      .map(({ term }) => `${term}: `),
  );
}

function referenceCandidates(dojo: Dojo, typed: string, last: Response | undefined): string[] {
  const body = last && jsonOf(last);
  if (typed.startsWith('last.headers.'))
    return (last?.headers ?? []).map(({ name }) => `last.headers.${name.toLowerCase()}}}`);
  if (typed.startsWith('last.json.'))
    return isJsonObject(body) ? Object.keys(body).map((name) => `last.json.${name}}}`) : [];
  if (typed.startsWith('$')) return Object.keys(DYNAMIC_VARIABLES);
  return [
    ...Array.from(dojo.console.variables.defined.keys(), (name) => `${name}}}`),
    'last.headers.',
    'last.json.',
    'last.status}}',
    'last.body}}',
    ...ADDRESS_NAMES.map((name) => `${name}}}`),
  ];
}

function argumentCandidates(dojo: Dojo, command: string): string[] {
  const selected = dojo.bench.traffic.log.selected?.exchange;
  const options: Record<string, () => string[]> = {
    learn: () => dojo.course.map(({ id }) => id),
    quiz: () => [...SPECIAL_TOPICS, ...dojo.course.flatMap(({ id, chapterId }) => [id, chapterId])],
    explain: allTerms,
    export: () => Object.keys(EXPORT_FORMATS),
    follow: () => (selected ? linksOf(selected.response).map(({ rel }) => rel) : []),
    unset: () => [...dojo.console.variables.defined.keys()],
    redirects: () => ['on', 'off'],
    cache: () => ['on', 'off', 'clear'],
    cookies: () => ['clear'],
    save: () => ['body ', 'session.har', 'session.http'],
  };
  return Object.hasOwn(options, command) ? (options[command]?.() ?? []) : [];
}

/** Recent Locations and links, and the sandbox's routes with the typed id filled in. */
function pathCandidates(dojo: Dojo, recent: Response[], typed: string): string[] {
  // One path segment at a time, so that `/pr` offers `/products` and not all that is under it.
  const isNextSegment = (route: string) => !route.slice(Math.max(1, typed.length)).includes('/');
  const locations = recent.flatMap((response) => headerValue(response, 'location') ?? []);
  const linked =
    typed.length > 1 && recent[0]
      ? linksOf(recent[0])
          .map(({ href }) => href)
          .filter((href) => !href.includes('?') || typed.includes('?'))
      : [];
  const id = /^\/?[^/]+\/([^/]+)\//.exec(typed)?.[1];
  const routes = dojo.console.base === undefined ? dojo.bench.sandbox.routes : [];
  const visited =
    dojo.console.base === undefined
      ? []
      : dojo.bench.traffic.log.entries
          .slice(-MAX_VISITED_PATHS)
          .map(({ exchange }) => exchange.request.target);
  const filled = routes
    .map((route) => (id ? route.replace(/:\w+/, id) : route))
    .filter((route) => !/[:*]/.test(route) && route !== '/');
  return [...locations, ...filled.filter(isNextSegment), ...linked, ...visited];
}

function headerValueCandidates(header: string, recent: Response[]): string[] {
  const name = header.toLowerCase();
  const validators = Object.hasOwn(VALIDATOR_HEADERS, name)
    ? recent.flatMap((response) => headerValue(response, VALIDATOR_HEADERS[name] ?? '') ?? [])
    : [];
  const tokens = name === 'authorization' ? recent.flatMap(tokensIn).map((token) => `Bearer ${token}`) : [];
  // What was just seen is nearly always what is wanted, so one Tab gives it.
  const [seen] = [...validators, ...tokens];
  return seen === undefined
    ? (entryFor('header', name)?.values ?? [])
    : [seen, ...(tokens.length > 0 ? ['Basic '] : [])];
}

function tokensIn(response: Response): string[] {
  const body = jsonOf(response);
  const members = isJsonObject(body) ? Object.entries(body) : [];
  return members.flatMap(([name, value]) =>
    /^(access_?)?token$|^jwt$/i.test(name) && typeof value === 'string' ? [value] : [],
  );
}
