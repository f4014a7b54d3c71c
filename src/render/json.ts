import { createScanner } from 'jsonc-parser';
import type { SyntaxToken } from './text-rows.ts';

/** Indentation stops growing here, so that absurd nesting cannot multiply the size of the text. */
export const MAX_INDENT_DEPTH = 32;

/**
 * Valid JSON with new whitespace and the same tokens, so big integers, `1.0` and repeated keys survive.
 * This drives jsonc-parser's scanner, since its formatter makes an edit for
 * each token and takes minutes over a few megabytes.
 */
export function reindentJson(json: string): string {
  const scanner = createScanner(json, true);
  const breaks = Array.from({ length: MAX_INDENT_DEPTH + 1 }, (_, depth) => `\n${'  '.repeat(depth)}`);
  const parts: string[] = [];
  let depth = 0;
  let previous = '';
  for (scanner.scan(); scanner.getTokenOffset() < json.length; scanner.scan()) {
    const token = json.slice(scanner.getTokenOffset(), scanner.getPosition());
    const closes = token === '}' || token === ']';
    const opened = previous === '{' || previous === '[';
    if (closes) depth--;
    if (opened !== closes || previous === ',') parts.push(breaks[Math.min(depth, MAX_INDENT_DEPTH)] ?? '');
    else if (previous === ':') parts.push(' ');
    parts.push(token);
    if (token === '{' || token === '[') depth++;
    previous = token;
  }
  return parts.join('');
}

export function* jsonTokens(line: string): Generator<SyntaxToken> {
  for (const match of line.matchAll(/("(?:[^"\\]|\\.)*")(?=(:)?)|-?\d[\d.eE+-]*|true|false|null/g)) {
    yield { from: match.index, to: match.index + match[0].length, paint: jsonPaint(match) };
  }
}

function jsonPaint([, string, colon]: RegExpMatchArray): SyntaxToken['paint'] {
  if (colon) return 'key';
  return string ? 'good' : 'warn';
}
