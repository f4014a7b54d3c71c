/** What is said of an exchange that met no goal. */
import { isJsonObject, jsonOf } from '../http/body.ts';
import type { Response } from '../http/message.ts';
import { literal, shorten } from '../text/phrases.ts';
import type { Challenge, Goal } from './grammar.ts';
import { partsOf } from './parts.ts';
import { type Miss, nearestOf } from './pattern.ts';

/** `console` is the console's shorthand. A curl line is `curl` wherever it is typed. */
export type ClientKind = 'console' | 'curl' | 'other';

/** The request itself was at fault, so what the task needs next is beside the point. */
const MALFORMED = [400, 405, 411, 413, 414, 415, 422, 431, 501];
const MAX_REASON = 160;

export function withTip(coaching: string, tips: Pick<Goal, 'console' | 'curl'>, client: ClientKind): string {
  const tip = client === 'other' ? undefined : tips[client];
  return tip ? `${coaching} ${tip}` : coaching;
}

/** For a miss that is none of the challenge's mistakes. If the server has said what is wrong, it starts from that. */
export function coachingForMiss(
  { hideGoals }: Challenge,
  misses: (Miss & { goal: Goal })[],
  response: Response,
  client: ClientKind,
): string {
  const nearest = nearestOf(misses);
  if (!nearest) return '';
  const { goal, why } = nearest;
  const reason = misses.some((miss) => expects(miss.goal, response.status))
    ? undefined
    : reasonGiven(response);
  const refusal = reason && `The server answered ${response.status}: ${reason}`;
  if (refusal && MALFORMED.includes(response.status)) return refusal;

  const fallback = hideGoals ? 'That did not meet a goal.' : `Not yet "${goal.say}": ${why}.`;
  const advice = withTip(goal.otherwise ?? fallback, goal, client);
  return refusal && !advice.includes('The server said') ? `${refusal} ${advice}` : advice;
}

function expects(goal: Goal, status: number): boolean {
  const wanted = partsOf({ ...goal, unless: undefined }).flatMap(({ response }) => response?.status ?? []);
  return wanted.some((each) => String(status).startsWith(each.replace('xx', '')));
}

/** From problem details, or from an OAuth error. Markdown. */
function reasonGiven(response: Response): string | undefined {
  const body = response.status >= 400 && response.flaw === undefined ? jsonOf(response) : undefined;
  const reason = isJsonObject(body) ? (body.detail ?? body.error_description) : undefined;
  return typeof reason === 'string'
    ? literal(shorten(reason, MAX_REASON)).replace(/(?<![.…?])$/, '.')
    : undefined;
}
