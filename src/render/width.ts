import stringWidth from 'string-width';

// biome-ignore lint/suspicious/noControlCharactersInRegex: it matches colours
const COLOUR_CODES = /\x1b\[[\d;]*m/g;

/** Latin, Greek and Cyrillic letters, and our own punctuation, arrows, borders and marks: one cell each. */
export const NARROW = /^[ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027›←-↓─-╿≠▸▶◀○●◐✓✗]*$/;

/** In cells. string-width segments all that is not ASCII into graphemes, which would be most of a frame's time. */
export function widthOf(text: string): number {
  const plain = text.replace(COLOUR_CODES, '');
  return NARROW.test(plain) ? plain.length : stringWidth(plain);
}
