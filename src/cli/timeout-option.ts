import { ExitError } from './exit.ts';

/** In ms. */
export function timeoutOption(seconds: number | undefined, usual: number): number {
  if (seconds !== undefined && !(seconds > 0 && seconds <= 3600))
    throw new ExitError('--timeout takes a number of seconds, up to 3600.');
  return Math.ceil((seconds ?? usual) * 1000);
}
