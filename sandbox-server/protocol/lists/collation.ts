import type { Json } from '../../control/messages.ts';

/** A value in the form that it is compared in. Folding is slow, so make a key once and compare it often. */
export type CollationKey = number | string | null;

/** Without case or accents, so that "cafe" finds "Café". */
export function foldCaseAndAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

export function collationKey(value: Json | undefined = null): CollationKey {
  return value === null || typeof value === 'number' ? value : foldCaseAndAccents(String(value));
}

/** Numbers by size and text by its folded letters. Null comes before anything. */
export function compareKeys(a: CollationKey = null, b: CollationKey = null): number {
  if (a === null || b === null) return Number(a !== null) - Number(b !== null);
  if (typeof a !== typeof b) return compareKeys(String(a), String(b));
  return Number(a > b) - Number(a < b);
}
