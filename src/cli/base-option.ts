import { parseBaseUrl } from '../console/base.ts';
import { ExitError } from './exit.ts';

export function baseOption(typed: string | undefined): string | undefined {
  try {
    return typed === undefined ? undefined : parseBaseUrl(typed);
  } catch (error) {
    throw new ExitError((error as Error).message);
  }
}
