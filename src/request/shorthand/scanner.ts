import { InputError, type Span } from '../input-error.ts';
import { STICKY_REFERENCE } from '../references.ts';

/** A cursor over input text. */
export class Scanner {
  constructor(
    readonly text: string,
    public at = 0,
  ) {}

  /** Moves past blanks and `\` line continuations, and says whether anything is left. */
  skipBlanks(): boolean {
    this.take(/(?:\s|\\\n)+/y);
    return this.at < this.text.length;
  }

  /** `pattern` must be sticky. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  spanFrom(start: number): Span {
    return { text: this.text.slice(start, this.at), at: start };
  }

  /** Up to the next blank. A reference is never split, nor, if asked, a double-quoted string. */
  word({ quotes = false } = {}): Span {
    const start = this.at;
    while (this.at < this.text.length && !this.peek(/\s/y)) {
      const opens = quotes && this.text[this.at] === '"' && this.text[this.at - 1] !== '\\';
      const end = opens ? this.#closingQuote(this.at) : -1;
      if (end >= 0) this.at = end + 1;
      else if (!this.take(STICKY_REFERENCE) && !this.take(/[^\s"{]+/y)) this.at++;
    }
    return this.spanFrom(start);
  }

  atQuote(): boolean {
    return this.peek(/['"]/y) !== null;
  }

  /** The text between the quote at the cursor and the closing one, read as a shell would. */
  quoted(): Span {
    const start = this.at;
    const quote = this.text[start];
    const end = this.#closingQuote(start);
    if (end < 0)
      throw new InputError(`This ${quote} is never closed. Add another where the text ends.`, start);
    this.at = end + 1;
    const inner = this.text.slice(start + 1, end);
    const text = quote === '"' ? inner.replace(/\\(["\\])/g, '$1') : inner.replaceAll("'\\''", "'");
    return { text, at: start + 1 };
  }

  /** A quoted text, or else a word. */
  value(): Span {
    return this.atQuote() ? this.quoted() : this.word();
  }

  /** The JSON object or array at the cursor, if its brackets balance. */
  bracketed(): Span | undefined {
    const start = this.at;
    let depth = 0;
    for (let index = start; index >= 0 && index < this.text.length; index++) {
      const character = this.text.charAt(index);
      if (character === '"') {
        index = this.#closingQuote(index);
        if (index < 0) break;
      } else if ('{['.includes(character)) depth++;
      else if ('}]'.includes(character) && --depth === 0) {
        this.at = index + 1;
        return this.spanFrom(start);
      }
    }
    return undefined;
  }

  rest(): Span {
    const start = this.at;
    this.at = this.text.length;
    return { text: this.text.slice(start).trimEnd(), at: start };
  }

  #closingQuote(start: number): number {
    const quote = this.text[start];
    for (let index = start + 1; index < this.text.length; index++) {
      if (quote === '"' && this.text[index] === '\\') index++;
      else if (quote === "'" && this.text.startsWith("'\\''", index)) index += 3;
      else if (this.text[index] === quote) return index;
    }
    return -1;
  }
}
