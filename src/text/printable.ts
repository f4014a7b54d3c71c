/** C0 and C1 controls, DEL, line separators, and the marks that reorder text on screen. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

export function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  return code > 0xff
    ? `\\u${code.toString(16).padStart(4, '0')}`
    : `\\x${code.toString(16).padStart(2, '0')}`;
}

/** Text from anywhere, made safe for a terminal: each control character but the newline is escaped. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character, at: number) => {
    if (character === '\n') return character;
    if (character === '\r' && text[at + 1] === '\n') return '';
    return character === '\t' ? '  ' : escapeCharacter(character);
  });
}

export function printableLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n');
}

/** JSON that is safe to print. `JSON.stringify` leaves DEL and the C1 controls as they are. */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function firstUnprintable(text: string): number {
  return text.replace(/[\t\n]/g, ' ').search(UNPRINTABLE);
}
