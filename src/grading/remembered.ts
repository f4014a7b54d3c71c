import { asText, type Json } from '../http/body.ts';

/** What earlier goals remembered, by name. */
export type Remembered = Record<string, Json>;

const VARIABLE = /\$([a-z]\w*)/gi;

/** Every `$name` anywhere in a pattern. In a regular expression `$` keeps its usual meaning. */
export function variablesIn(value: unknown): string[] {
  if (typeof value === 'string') return Array.from(value.matchAll(VARIABLE), ([, name = '']) => name);
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, member]) =>
    key === 'matches' ? [] : [...variablesIn(key), ...variablesIn(member)],
  );
}

/** `$id` alone keeps its type; inside a longer string it is converted to text. */
export function interpolate(value: Json, remembered: Remembered): Json {
  if (typeof value !== 'string') return value;
  const lookUp = (name: string) => (Object.hasOwn(remembered, name) ? remembered[name] : undefined);
  const whole = lookUp(value.slice(1));
  if (value.startsWith('$') && whole !== undefined) return whole;
  return value.replace(VARIABLE, (text, name: string) => {
    const found = lookUp(name);
    return found === undefined ? text : asText(found);
  });
}

export function interpolateText(value: string, remembered: Remembered): string {
  return asText(interpolate(value, remembered));
}
