import { urlOf } from '../http/target.ts';
import { resolveAddress } from '../request/url.ts';
import { CommandError } from './events.ts';

const BASE_URL = /^(https?:\/\/[^?#@\s]+|(localhost|[\w.-]*:\d+)(\/[^?#\s]*)?)$/i;

/** A base URL as typed: `https://api.example.com/v1`, `localhost:3000` or `:3000`. */
export function parseBaseUrl(typed: string): string {
  if (!BASE_URL.test(typed)) {
    throw new CommandError(
      'A base looks like https://api.example.com/v1 or localhost:3000, with no query and no credentials.',
    );
  }
  return urlOf(resolveAddress(typed, { base: typed }, { text: '', at: 0 })).replace(/\/$/, '');
}
