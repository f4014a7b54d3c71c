import { ExitError } from './exit.ts';

/** `RESTDOJO_SEED` gives a whole class, or a bug report, the same values in each challenge that varies. */
export function seedFrom({ RESTDOJO_SEED: seed }: NodeJS.ProcessEnv): number | undefined {
  if (!seed) return undefined;
  if (!/^\d{1,9}$/.test(seed)) throw new ExitError('RESTDOJO_SEED takes a whole number, 0 or more.');
  return Number(seed);
}
