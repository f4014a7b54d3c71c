import { baseFrom } from '../console/base.ts';
import { Stop } from './exit.ts';

export function baseOption(typed: string | undefined): string | undefined {
  try {
    return typed === undefined ? undefined : baseFrom(typed);
  } catch (error) {
    throw new Stop((error as Error).message);
  }
}
