import { InputError, type Span } from './input-error.ts';

const ADVICE = 'Word processors and chat programs put those in.';

/** Where only a straight quote can have been meant, even inside single quotes: around JSON text or an ETag. */
const CURLY_QUOTE_IN_SYNTAX =
  /[{,]\s{0,200}[“”„](?=[^“”"\n]{0,100}[“”] *:)|(?<=" *:) *[“”„]|(?:Match|Range|ETag): *(?:W\/)?[“”„‘]/giy;
const CURLY_QUOTE_AT_WORD_START = /(?:^|[\s=:[])[“”„‘’]/gmy;
const DASHED_OPTION = / [–—](?=[A-Za-z-])/y;

/**
 * Refuses curly quotes and long dashes that stand where syntax was meant. Inside a quoted text they are only
 * text, and so they are in `prose`, which is a body that need not be JSON.
 */
export function checkTypography({ text, at }: Span, { prose = false } = {}): void {
  if (!/[“”„‘’–—]/.test(text)) return;
  const matchEnd = (pattern: RegExp, index: number) => {
    pattern.lastIndex = index;
    return pattern.test(text) ? pattern.lastIndex - 1 : -1;
  };
  let inSingleQuotes = false;
  let inDoubleQuotes = false;
  for (let index = 0; index < text.length; index++) {
    const isUnquoted = !inSingleQuotes && !inDoubleQuotes && !prose;
    const inSyntax = inDoubleQuotes ? -1 : matchEnd(CURLY_QUOTE_IN_SYNTAX, index);
    const atWordStart = isUnquoted ? matchEnd(CURLY_QUOTE_AT_WORD_START, index) : -1;
    const quote = Math.max(inSyntax, atWordStart);
    if (quote >= 0) {
      throw new InputError(
        `${text[quote]} is a typographic quote, and a straight one (" or ') is needed here. ${ADVICE}`,
        at + quote,
      );
    }
    if (isUnquoted && text.startsWith('curl') && matchEnd(DASHED_OPTION, index) >= 0) {
      throw new InputError(
        `${text[index + 1]} is a typographic dash, and an option starts with - or --. ${ADVICE}`,
        at + index + 1,
      );
    }
    if (text[index] === '\\') index++;
    else if (text[index] === '"') inDoubleQuotes = !inDoubleQuotes;
    else if (text[index] === "'" && !inDoubleQuotes) inSingleQuotes = !inSingleQuotes;
  }
}
