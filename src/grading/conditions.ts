import type { Conditions, Pattern } from './grammar.ts';

/** Every set of conditions that a pattern is made of. */
export function conditionsOf({
  request,
  response,
  state,
  count,
  elapsed,
  any = [],
  unless,
}: Pattern): Conditions[] {
  return [{ request, response, state, count, elapsed }, ...any, ...(unless ? conditionsOf(unless) : [])];
}
