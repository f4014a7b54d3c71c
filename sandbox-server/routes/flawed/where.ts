import type { Row } from '../../protocol/lists/filter.ts';

type Value = string | number | boolean;

/**
 * Just enough of an SQL WHERE clause to be injected into: `=`, AND, OR, quoted text and `--` comments. It
 * reads the one record that it is given, and can do nothing else. It throws a SyntaxError on anything more.
 */
export function where(clause: string, record: Row): boolean {
  const tokens = (clause.match(/'(?:[^']|'')*'|--.*|\w+|\S/gs) ?? [])
    .filter((token) => !token.startsWith('--'))
    .reverse();
  const takes = (word: string) => tokens.at(-1)?.toUpperCase() === word && tokens.pop() !== undefined;

  function value(): Value {
    const token = tokens.pop() ?? '';
    if (token.length > 1 && token.startsWith("'")) return token.slice(1, -1).replaceAll("''", "'");
    if (/^\d+$/.test(token)) return Number(token);
    if (/^(true|false)$/i.test(token)) return token.toLowerCase() === 'true';
    if (Object.hasOwn(record, token)) return record[token] as Value;
    throw new SyntaxError(`syntax error at or near "${token}"`);
  }

  function comparison(): boolean {
    const left = value();
    return takes('=') ? left === value() : Boolean(left);
  }

  function series(word: string, part: () => boolean): boolean[] {
    const results = [part()];
    while (takes(word)) results.push(part());
    return results;
  }

  const result = series('OR', () => series('AND', comparison).every(Boolean)).some(Boolean);
  if (tokens.length > 0) throw new SyntaxError(`syntax error at or near "${tokens.at(-1)}"`);
  return result;
}
