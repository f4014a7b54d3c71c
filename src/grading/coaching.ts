/** The feedback for an exchange that met no goal. */
import { isJsonObject, jsonOf } from '../http/body.ts';
import type { Response } from '../http/message.ts';
import { escapeMarkdown, shorten } from '../text/phrases.ts';
import { conditionsOf } from './conditions.ts';
import type { Challenge, Goal } from './grammar.ts';
import { closestMismatch, type Mismatch } from './pattern.ts';

/** `console` is the console's shorthand. A curl line is `curl` wherever it is typed. */
export type ClientKind = 'console' | 'curl' | 'other';

/** These say that the request itself was invalid, so advice about the next goal would not help. */
const MALFORMED_REQUEST_STATUSES = [400, 405, 411, 413, 414, 415, 422, 431, 501];
const MAX_REASON_LENGTH = 160;

export function withTip(coaching: string, tips: Pick<Goal, 'console' | 'curl'>, client: ClientKind): string {
  const tip = client === 'other' ? undefined : tips[client];
  return tip ? `${coaching} ${tip}` : coaching;
}

/** For an exchange that matches no goal and none of the listed mistakes. The server's error message comes first. */
export function coachingForMismatch(
  { hideGoals }: Challenge,
  mismatches: (Mismatch & { goal: Goal })[],
  response: Response,
  client: ClientKind,
): string {
  const closest = closestMismatch(mismatches);
  if (!closest) return '';
  const { goal, why } = closest;
  const reason = mismatches.some((mismatch) => expectsStatus(mismatch.goal, response.status))
    ? undefined
    : serverErrorMessage(response);
  const refusal = reason && `The server answered ${response.status}: ${reason}`;
  if (refusal && MALFORMED_REQUEST_STATUSES.includes(response.status)) return refusal;

  const fallback = hideGoals ? 'That did not meet a goal.' : `Not yet "${goal.say}": ${why}.`;
  const advice = withTip(goal.otherwise ?? fallback, goal, client);
  return refusal && !advice.includes('The server said') ? `${refusal} ${advice}` : advice;
}

function expectsStatus(goal: Goal, status: number): boolean {
  const wanted = conditionsOf({ ...goal, unless: undefined }).flatMap(
    ({ response }) => response?.status ?? [],
  );
  return wanted.some((each) => String(status).startsWith(each.replace('xx', '')));
}

/** From problem details, or from an OAuth error. Markdown. */
function serverErrorMessage(response: Response): string | undefined {
  const body = response.status >= 400 && response.flaw === undefined ? jsonOf(response) : undefined;
  const reason = isJsonObject(body) ? (body.detail ?? body.error_description) : undefined;
  return typeof reason === 'string'
    ? escapeMarkdown(shorten(reason, MAX_REASON_LENGTH)).replace(/(?<![.…?])$/, '.')
    : undefined;
}
