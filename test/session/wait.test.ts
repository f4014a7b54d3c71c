import { expect, it } from 'vitest';
import { parseDuration } from '../../src/text/duration.ts';

it.each([
  ['90', 90_000],
  ['1h30m', 5_400_000],
  ['2 days', 172_800_000],
  ['1h30', undefined],
  ['1 30', undefined],
])('reads a wait of %s as %s ms', (text, ms) => {
  expect(parseDuration(text)).toBe(ms);
});
