import { count } from './phrases.ts';

const UNITS: [seconds: number, name: RegExp][] = [
  [1, /^(s|secs?|seconds?)?$/],
  [60, /^(m|mins?|minutes?)$/],
  [3600, /^(h|hrs?|hours?)$/],
  [86_400, /^(d|days?)$/],
];

/** NaN for an unknown unit. */
function secondsPer(unit: string): number {
  return UNITS.find(([, name]) => name.test(unit))?.[0] ?? NaN;
}

/** `90`, `90s`, `1h30m` or `2 days`, in ms. A number alone is seconds. */
export function parseDuration(text: string): number | undefined {
  const typed = text.trim().toLowerCase();
  const parts = [...typed.matchAll(/(\d+(?:\.\d+)?) *([a-z]*) */gy)];
  if (parts.length === 0 || parts.map(([part]) => part).join('') !== typed) return undefined;
  // In 1h30, the 30 could be minutes or seconds.
  if (parts.length > 1 && parts.some(([, , unit]) => unit === '')) return undefined;
  const seconds = parts.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * secondsPer(unit), 0);
  return Number.isFinite(seconds) ? Math.round(seconds * 1000) : undefined;
}

/** In the largest unit that says it exactly. */
export function describeDuration(ms: number): string {
  const units = [
    ['day', 86_400],
    ['hour', 3600],
    ['minute', 60],
  ] as const;
  const [unit, size] = units.find(([, seconds]) => ms % (seconds * 1000) === 0) ?? ['second', 1];
  return count(ms / 1000 / size, unit);
}
