import type { HeaderLine } from '../control/messages.ts';
import { parseHttpDate } from '../protocol/http-date.ts';
import type { ProxyResponse } from './relay.ts';

/** RFC 9110 §5.3: repeated lines mean the same as one line with commas. */
export function headerOf({ headers }: ProxyResponse, name: string): string | undefined {
  const values = headers.filter(([each]) => each.toLowerCase() === name).map(([, value]) => value);
  return values.length === 0 ? undefined : values.join(', ');
}

/** RFC 9110 §5.6.1. A comma inside a quoted string does not split. */
export function listMembers(value: string | undefined): string[] {
  const members = value?.match(/(?:"(?:\\.|[^"\\])*"?|[^,"])+/g) ?? [];
  return members.map((member) => member.trim()).filter(Boolean);
}

/** RFC 9111 §4.2: a cache reads dates in any letter case. */
export function dateOf(response: ProxyResponse, name: string, now: number): number | undefined {
  const lowerCase = headerOf(response, name)?.toLowerCase();
  const capitalized = lowerCase?.replace(/\bgmt\b|\b[a-z]/g, (letters) => letters.toUpperCase());
  return parseHttpDate(capitalized, now);
}

export function withoutHeaders(response: ProxyResponse, names: string[]): ProxyResponse {
  return { ...response, headers: response.headers.filter(([name]) => !names.includes(name.toLowerCase())) };
}

export function replaceHeaders(response: ProxyResponse, replacements: HeaderLine[]): ProxyResponse {
  const names = replacements.map(([name]) => name.toLowerCase());
  return { ...response, headers: [...withoutHeaders(response, names).headers, ...replacements] };
}
