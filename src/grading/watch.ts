import { headerValue, type Request } from '../http/message.ts';
import { splitJsonPath } from '../http/select.ts';
import { pathOf } from '../http/target.ts';
import { type WatchTarget, watchTarget } from '../http/watch.ts';
import { matchesPath } from './checks.ts';
import type { Conditions, Goal, ValueTest } from './grammar.ts';
import { regexOf } from './regex.ts';

const SELECTED_HEADERS: Record<string, string> = {
  location: 'location',
  cookies: 'set-cookie',
  links: 'link',
};

/** The parts of a request and its response that are tested by the goals that apply to that request. */
export function watchOfGoals(goals: Goal[], request: Request): WatchTarget[] {
  return goals
    .filter((goal) => appliesTo(goal, request))
    .flatMap((goal) => [
      ...[goal, ...(goal.any ?? []).filter((choice) => isAttempted(choice, request))].flatMap((conditions) =>
        testedTargets(conditions, request),
      ),
      ...Object.values(goal.remember).flatMap(rememberedParts),
    ]);
}

/** A remembered value is not known here, so `$id` matches any segment, and `$location` any path. */
function couldMatchPath(path: string, request: Request): boolean {
  return path.startsWith('$') || matchesPath(pathOf(request), path.replace(/\$\w+/g, '*'));
}

function appliesTo({ request: wanted = {} }: Goal, request: Request): boolean {
  const { method = [request.method], path = ['$any'] } = wanted;
  return method.includes(request.method) && path.some((each) => couldMatchPath(each, request));
}

/** Of several ways to meet a goal, only the one that the request takes is worth highlighting. */
function isAttempted({ request: wanted }: Conditions, request: Request): boolean {
  return Object.keys(wanted?.headers ?? {}).every((name) => headerValue(request, name) !== undefined);
}

function testedTargets(
  { request = {}, response = {}, state = {} }: Conditions,
  sent: Request,
): WatchTarget[] {
  const recordFields = Object.entries(state).flatMap(([path, tests]) =>
    typeof tests === 'object' && couldMatchPath(path, sent) ? Object.keys(tests) : [],
  );
  const headers = Object.keys({ ...request.headers, ...response.headers });
  const fields = [...Object.keys(response.json ?? {}), ...recordFields];
  return [
    ...headers.map((name): WatchTarget => ({ kind: 'header', name: name.toLowerCase() })),
    ...fields.map((path): WatchTarget => ({ kind: 'json', steps: splitJsonPath(path) })),
    ...bodyTextTargets(response.body),
  ];
}

function bodyTextTargets(test: ValueTest | undefined): WatchTarget[] {
  if (typeof test !== 'object' || test === null || Array.isArray(test)) return [];
  if (test.matches !== undefined) return [{ kind: 'text', text: regexOf(test.matches) }];
  return typeof test.contains === 'string' ? [{ kind: 'text', text: test.contains }] : [];
}

/** What a selector such as `response.headers.etag` or `json.id` reads from a response. */
export function rememberedParts(selector: string): WatchTarget[] {
  const [, part = '', rest = ''] = /^(?:response\.)?(\w+)\.?(.*)$/.exec(selector) ?? [];
  if (part === 'headers') return [watchTarget(rest)];
  if (part === 'json') return [{ kind: 'json', steps: splitJsonPath(rest) }];
  const header = Object.hasOwn(SELECTED_HEADERS, part) ? SELECTED_HEADERS[part] : undefined;
  if (header === undefined) return [];
  const inBody: WatchTarget[] = part === 'links' ? [{ kind: 'json', steps: ['links', rest] }] : [];
  return [{ kind: 'header', name: header }, ...inBody];
}
