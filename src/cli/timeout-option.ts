import { ExitError } from './exit.ts';

const MAX_TIMEOUT_SECONDS = 3600;

/** Validates `--timeout`, and returns it in milliseconds. */
export function timeoutOption(seconds: number | undefined, defaultSeconds: number): number {
  if (seconds !== undefined && !(seconds > 0 && seconds <= MAX_TIMEOUT_SECONDS))
    throw new ExitError(`--timeout takes a number of seconds, up to ${MAX_TIMEOUT_SECONDS}.`);
  return Math.ceil((seconds ?? defaultSeconds) * 1000);
}
