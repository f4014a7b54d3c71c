import { isToken } from '../../http/message.ts';
import { shorten } from '../../text/phrases.ts';
import { errorAt, InputError, type Span } from '../input-error.ts';
import { REFERENCE } from '../references.ts';
import { Scanner } from './scanner.ts';

/** One thing that follows the URL, with its references not yet filled in. A whole body has no separator. */
export interface TypedItem {
  name: string;
  separator: string;
  value: Span;
}

/** `name=@ada` is text. A field is read from a file only if what follows the @ is plainly a path. */
const SEPARATOR = '(:=@|==?@(?=[.~]*/)|:=|==|=|:|@)';
const NAME = new RegExp(`([^\\s:=@'"{}]+|(?=@))${SEPARATOR}`, 'y');
const QUOTED_NAME = new RegExp(`([^:=@]+|(?=@))${SEPARATOR}`, 'y');
const JSON_START = new RegExp(`(?!${REFERENCE.source})[{[]`, 'y');
const WHOLE_BODY = /\{\{ ?[\w.]+\.(body|json)(\.\*)? ?\}\}/y;

/** What cannot be the first word of a header's value, and so shows that the value is empty. */
const NOT_A_VALUE = /[A-Za-z][\w-]*:(?=[\s=]|$)|'\{/y;
/** What ends a value of several words. `09:00:00`, `http://…` and `YQ==` do not. */
const NEXT_ITEM =
  /['"]?(?:[A-Za-z][\w-]*:(?!\/\/)|[\w[\].-]+(?::=|==?[^\s=]))|'[{[]|--[a-z]|\w*@[\w.~-]*\/|@[\w-]+\.\w/y;

/** These are often left empty to remove the default, and none of their values starts like an item. */
const HEADER_WITH_DEFAULT = /^(content-type|accept|user-agent)$/i;
const KNOWN_HEADER = /^(if-[a-z-]+|content-type|cache-control|idempotency-key|accept-[a-z]+)$/i;

/** In these the double quotes are part of the value (RFC 9110 §8.8.3), so they are never taken off. */
const HEADER_WITH_QUOTED_VALUE = /^(etag|if-(none-)?match|if-range|idempotency-key)$/i;

export function readItem(scanner: Scanner, previous: TypedItem | undefined): TypedItem {
  if (scanner.peek(JSON_START)) return bodyItem(literalBody(scanner));
  if (scanner.peek(new RegExp(REFERENCE, 'y'))) return bodyItem(scanner.word());
  if (scanner.atQuote()) return quotedItem(scanner.quoted(), previous);

  const [, name, separator] = scanner.take(NAME) ?? [];
  if (name === undefined || separator === undefined)
    throw strayWordError(scanner.word(), previous, wordsBeforeNextItem(scanner));
  if (separator === ':' && previous?.separator === '=' && /^[{(]/.test(previous.value.text) && !isToken(name))
    throw errorAt(
      previous.value,
      `A value with spaces needs quotes around all of it: ${previous.name}="${shorten(previous.value.text, 20)} …"`,
    );
  if (separator === ':') return { name, separator, value: headerValue(scanner, name) };
  if (separator === '=' && KNOWN_HEADER.test(name)) {
    throw new InputError(
      `${name}= would be a field of the body. A header has a colon, as in ${name}: value`,
      scanner.at - 1,
    );
  }
  return { name, separator, value: separator === ':=' ? jsonValue(scanner) : scanner.value() };
}

function bodyItem(value: Span): TypedItem {
  return { name: '', separator: '', value };
}

/** `'If-Match:"a"'` or `'{"a":1}'`, as one would quote them for a shell. */
function quotedItem(span: Span, previous: TypedItem | undefined): TypedItem {
  const inner = new Scanner(span.text);
  if (inner.peek(JSON_START)) return bodyItem(span);
  const [, name, separator] = inner.take(QUOTED_NAME) ?? [];
  if (name === undefined || separator === undefined) {
    throw previous
      ? strayWordError(span, previous)
      : errorAt(
          span,
          `That text is on its own. To send it as the body, put --raw before it. As a field, it needs a name: text="…"`,
        );
  }
  if (separator === ':') inner.skipBlanks();
  return { name, separator, value: { text: span.text.slice(inner.at), at: span.at + inner.at } };
}

/** Sent as typed, broken or not. Only something that is clearly another item may follow it. */
function literalBody(scanner: Scanner): Span {
  const start = scanner.at;
  const balanced = scanner.bracketed();
  if (balanced && scanner.peek(/\s/y) && scanner.skipBlanks() && scanner.peek(NEXT_ITEM)) return balanced;
  scanner.at = start;
  return scanner.rest();
}

function jsonValue(scanner: Scanner): Span {
  if (scanner.peek(/'/y)) return scanner.quoted();
  return (scanner.peek(JSON_START) && scanner.bracketed()) || scanner.word({ quotes: true });
}

/** A value runs to the next item, so a header can be typed the way it is printed. */
function headerValue(scanner: Scanner, name: string): Span {
  const spaced = scanner.peek(/\s|$/y) !== null;
  const atBody = () => scanner.peek(JSON_START) ?? scanner.peek(WHOLE_BODY);
  const notAValue = HEADER_WITH_DEFAULT.test(name) ? NEXT_ITEM : NOT_A_VALUE;
  if (spaced && (!scanner.skipBlanks() || atBody() || scanner.peek(notAValue)))
    return { text: '', at: scanner.at };
  if (
    scanner.peek(/'/y) ||
    (!spaced && scanner.peek(/"[^"]*"(\s|$)/y) && !HEADER_WITH_QUOTED_VALUE.test(name))
  ) {
    return scanner.quoted();
  }

  const start = scanner.at;
  let word = scanner.word({ quotes: true });
  let value = word;
  // An auth scheme such as "Bearer" always has credentials after it, whatever those look like.
  let expectsMore = /authorization$/i.test(name) && /^(basic|bearer|digest|token|apikey)$/i.test(word.text);
  while (scanner.skipBlanks() && !atBody()) {
    expectsMore ||= /[,;]$/.test(word.text);
    if (!expectsMore && scanner.peek(NEXT_ITEM)) break;
    word = scanner.word({ quotes: true });
    value = scanner.spanFrom(start);
    expectsMore = false;
  }
  return value;
}

/** The words up to the next item. */
function wordsBeforeNextItem(scanner: Scanner): string {
  const start = scanner.at;
  let text = '';
  while (scanner.skipBlanks() && !scanner.peek(/[A-Z][\w-]*:\s|[\w-]+:=|--[a-z]/y)) {
    scanner.take(/\S+/y);
    text = scanner.spanFrom(start).text;
  }
  return text;
}

function strayWordError(word: Span, previous: TypedItem | undefined, following = ''): InputError {
  const shown = shorten(word.text, 30);
  if (word.text === ',') return errorAt(word, 'Fields are separated by spaces alone. Leave out the comma.');
  if (previous?.separator === '=' || previous?.separator === '==') {
    const wordsBeforeFields = following.replace(/( +\w+==?\S+)+$/, '');
    const value = `${shorten(previous.value.text, 30)} ${shorten(word.text + wordsBeforeFields, 60)}`;
    const whole = `${previous.name}${previous.separator}"${value}"`;
    return errorAt(
      word,
      `"${shown}" is on its own. If it belongs to the value before it, use quotes: ${whole}`,
    );
  }
  if (/^(sample|\.\.?|~)\//.test(word.text))
    return errorAt(word, `To send a file, put @ before its name: @${shown}`);
  if (previous === undefined && !/[:=]/.test(word.text)) {
    return errorAt(
      word,
      `"${shown}" is on its own. A URL has no spaces: close the gap, or join a path's parts with /. A real space is %20.`,
    );
  }
  if (/^[:=]/.test(word.text)) return errorAt(word, `Leave no space before the "${word.text.charAt(0)}".`);
  return errorAt(
    word,
    `"${shown}" is not a header (Name: value), a field (name=text, name:=5) or a JSON body.`,
  );
}
