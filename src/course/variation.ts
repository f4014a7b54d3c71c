/** A challenge with `vary` is a template. Each try fills in its `__names__` with values chosen by a seed. */
import { createHash, randomInt } from 'node:crypto';
import { challengeSchema } from '../grading/grammar.ts';
import { asText, isJsonObject, type Json } from '../http/body.ts';
import { valueAtPath } from '../http/select.ts';
import { WorkLimitError } from '../text/time-limit.ts';
import type { PlacedChallenge } from './course.ts';

/** For each name, a list to choose from or a range of whole numbers. */
export type Variation = Record<string, Json[] | { min: number; max: number; step: number }>;

export interface Template {
  vary: Variation;
  /** The challenge as it is written. */
  written: Json;
}

export const PLACEHOLDER = /__([a-z][a-z\d]*(?:\.[a-z\d]+)*)__/gi;
/** Seeds below this take the choices in order, so that a few seeds cover them all. The others are hashed. */
const FIRST_HASHED_SEED = 100;
const MAX_SEED = 2 ** 31;
/** How many random seeds are tried in the search for values that differ from the last try's. */
const SEED_DRAWS = 20;
const MAX_FILLED_CHARACTERS = 1024 * 1024;

export function valuesFor(vary: Variation, seed: number): Record<string, Json> {
  const indexFor = (name: string, length: number) =>
    seed < FIRST_HASHED_SEED
      ? seed % length
      : createHash('sha256').update(`${seed} ${name}`).digest().readUInt32BE() % length;
  const entries = Object.entries(vary).map(([name, choices]) => {
    if (Array.isArray(choices)) return [name, choices[indexFor(name, choices.length)] ?? null];
    const steps = Math.floor((choices.max - choices.min) / choices.step);
    // The two ends of a range come first.
    return [name, choices.min + choices.step * (seed === 1 ? steps : indexFor(name, steps + 1))];
  });
  return Object.fromEntries(entries);
}

/** Seeds that between them take every choice and both ends of every range, and then one that mixes them. */
export function coveringSeeds(vary: Variation): number[] {
  const maxChoices = Math.max(
    ...Object.values(vary).map((choices) => (Array.isArray(choices) ? choices.length : 2)),
  );
  return [...Array(maxChoices).keys(), FIRST_HASHED_SEED];
}

/** A string that is just one placeholder keeps its value's type. If that is a list inside a list, it is spliced in. */
export function filledIn(
  written: Json,
  values: Record<string, Json>,
  budget = { left: MAX_FILLED_CHARACTERS },
): Json {
  const lookUp = (path: string) => {
    const value = valueAtPath(values, path.split('.'));
    budget.left -= asText(value ?? '').length;
    if (budget.left < 0) throw new WorkLimitError('has placeholders that add more than 1 MB to a challenge');
    return value;
  };
  const fillString = (text: string) =>
    text.replace(PLACEHOLDER, (whole, path: string) => {
      const value = lookUp(path);
      return value === undefined ? whole : asText(value);
    });
  if (typeof written === 'string') {
    const whole = /^__[^_]+__$/.test(written) ? lookUp(written.slice(2, -2)) : undefined;
    return whole === undefined ? fillString(written) : whole;
  }
  if (Array.isArray(written)) {
    return written.flatMap((item) => {
      const filled = filledIn(item, values, budget);
      return typeof item === 'string' && Array.isArray(filled) ? filled : [filled];
    });
  }
  if (!isJsonObject(written)) return written;
  return Object.fromEntries(
    Object.entries(written).map(([key, value]) => [fillString(key), filledIn(value, values, budget)]),
  );
}

/** A choice may use a placeholder of another name, so the values are filled in too. */
export function expandTemplate({ vary, written }: Template, seed: number): Json {
  const values = valuesFor(vary, seed);
  return filledIn(written, filledIn(values, values) as typeof values);
}

/** `verify` replays each challenge many times with one seed. */
const latestInstances = new WeakMap<PlacedChallenge, { seed: number; instance: PlacedChallenge }>();

/** The challenge for one try. */
export function instantiateChallenge(challenge: PlacedChallenge, seed: number): PlacedChallenge {
  const latest = latestInstances.get(challenge);
  const instance = latest?.seed === seed ? latest.instance : parseInstance(challenge, seed);
  latestInstances.set(challenge, { seed, instance });
  return instance;
}

/** Loading has checked every choice, but not every combination; an invalid one is not used. */
function parseInstance(challenge: PlacedChallenge, seed: number): PlacedChallenge {
  if (!challenge.template) return challenge;
  try {
    const parsed = challengeSchema.safeParse(expandTemplate(challenge.template, seed));
    return parsed.success ? { ...challenge, ...parsed.data, id: challenge.id } : challenge;
  } catch (error) {
    if (error instanceof WorkLimitError) return challenge;
    throw error;
  }
}

/** A seed for a new try, whose values differ from those of the try before if they can. */
export function freshSeed({ template }: PlacedChallenge, previous: number | undefined): number {
  const valuesOf = (seed: number) => JSON.stringify(template && valuesFor(template.vary, seed));
  const draws = Array.from({ length: template ? SEED_DRAWS : 1 }, () =>
    randomInt(FIRST_HASHED_SEED, MAX_SEED),
  );
  return (
    draws.find((seed) => previous === undefined || valuesOf(seed) !== valuesOf(previous)) ?? FIRST_HASHED_SEED
  );
}
