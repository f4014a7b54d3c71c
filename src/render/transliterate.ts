import { widthOf } from './width.ts';

/** ASCII fallbacks for our symbols. Each is one cell wide, like the symbol that it replaces. */
const FALLBACK_GROUPS = {
  '─–—': '-',
  '│·': '|',
  '┊': ':',
  '╭╮╰╯┌┐└┘├┤┬┴┼✓': '+',
  '›▸▶→»': '>',
  '◀←⏎': '<',
  '≠': '!',
  '↑': '^',
  '↓': 'v',
  '●█': '#',
  '◐': '*',
  '○': 'o',
  '✗×': 'x',
  '…░': '.',
  '§': 'S',
  '‘’': "'",
  '“”„': '"',
  '\u00a0': ' ',
};
const FALLBACKS = new Map(
  Object.entries(FALLBACK_GROUPS).flatMap(([marks, fallback]) =>
    Array.from(marks, (mark) => [mark, fallback] as const),
  ),
);

/** The text with no character above `maxCharCode`, and as wide as it was. What has no fallback becomes `?`. */
export function transliterate(text: string, maxCharCode: number): string {
  return text.replace(/[^\0-\x7f]+/g, (run) => {
    const graphemes = [...run].every((mark) => FALLBACKS.has(mark))
      ? [...run]
      : Array.from(new Intl.Segmenter().segment(run), ({ segment }) => segment);
    const fallback = (grapheme: string) =>
      grapheme.length === 1 && grapheme.charCodeAt(0) <= maxCharCode
        ? grapheme
        : (FALLBACKS.get(grapheme) ?? '?'.repeat(widthOf(grapheme)));
    return graphemes.map(fallback).join('');
  });
}
