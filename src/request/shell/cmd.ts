import { toBytes } from '../bytes.ts';
import type { Scanner } from '../shorthand/scanner.ts';
import type { ShellToken } from './words.ts';

/** A line that escapes its quotes or its end with `^` was written for cmd.exe. */
export function isForCmd(scanner: Scanner): boolean {
  return scanner.peek(/[^\n']*? \^"|.* \^(?:\n|$)/y) !== null;
}

/** Splits text as Windows would: cmd.exe takes the carets out, and then the program splits what is left. */
export function cmdTokens(scanner: Scanner): ShellToken[] {
  const { text } = scanner;
  const tokens: ShellToken[] = [];
  let line = '';
  let sourceOffsets: number[] = [];
  let quoted = false;
  const flush = () => {
    for (const word of splitArguments(line, sourceOffsets, text)) tokens.push(word);
    line = '';
    sourceOffsets = [];
  };

  while (!scanner.take(/\n|$/y)) {
    const at = scanner.at;
    const operator = quoted ? undefined : scanner.take(/&&?\s*|\||>>?/y)?.[0];
    if (operator) {
      flush();
      tokens.push({ kind: operatorKind(operator), span: scanner.spanFrom(at) });
      continue;
    }
    // A caret at the end of a line escapes the first character of the next, so ^⏎⏎ is one line break.
    const escaped = !quoted && scanner.take(/\^\n?/y) !== null;
    const character = text.charAt(scanner.at);
    if (character === '') break;
    if (character === '"' && !escaped) quoted = !quoted;
    line += character;
    sourceOffsets.push(scanner.at++);
  }
  flush();
  return tokens;
}

function operatorKind(operator: string): 'pipe' | 'output' | 'end' {
  if (operator === '|') return 'pipe';
  return operator.startsWith('>') ? 'output' : 'end';
}

/** The C runtime's rules: a backslash is special only in a run that ends at a quote. */
function* splitArguments(line: string, sourceOffsets: number[], source: string): Generator<ShellToken> {
  let word: { text: string; from: number } | undefined;
  let quoted = false;
  for (const { 0: piece, 1: slashes, index } of `${line} `.matchAll(/(\\*)"|\\+|[ \t]|[^\\" \t]+/g)) {
    if (/^[ \t]$/.test(piece) && (!quoted || index === line.length)) {
      const span = word && {
        text: source.slice(word.from, (sourceOffsets[index - 1] ?? 0) + 1),
        at: word.from,
      };
      if (word && span) yield { kind: 'word', word: { segments: [toBytes(word.text)], span } };
      word = undefined;
      continue;
    }
    word ??= { text: '', from: sourceOffsets[index] ?? 0 };
    if (slashes === undefined) word.text += piece;
    else {
      const isLiteral = slashes.length % 2 === 1;
      word.text += '\\'.repeat(Math.floor(slashes.length / 2)) + (isLiteral ? '"' : '');
      if (!isLiteral) quoted = !quoted;
    }
  }
}
