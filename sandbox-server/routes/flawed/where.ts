import type { Row } from '../../protocol/lists/filter.ts';

type Value = string | number | boolean;

/**
 * Just enough of an SQL WHERE clause to be injected into: `=`, AND, OR, quoted text and `--` comments. It
 * reads the one record that it is given, and can do nothing else. It throws a SyntaxError on anything more.
 */
export function matchesWhere(clause: string, record: Row): boolean {
  const tokens = (clause.match(/'(?:[^']|'')*'|--.*|\w+|\S/gs) ?? [])
    .filter((token) => !token.startsWith('--'))
    .reverse();
  const consume = (word: string) => tokens.at(-1)?.toUpperCase() === word && tokens.pop() !== undefined;

  function operand(): Value {
    const token = tokens.pop() ?? '';
    if (token.length > 1 && token.startsWith("'")) return token.slice(1, -1).replaceAll("''", "'");
    if (/^\d+$/.test(token)) return Number(token);
    if (/^(true|false)$/i.test(token)) return token.toLowerCase() === 'true';
    if (Object.hasOwn(record, token)) return record[token] as Value;
    throw new SyntaxError(`syntax error at or near "${token}"`);
  }

  function comparison(): boolean {
    const left = operand();
    return consume('=') ? left === operand() : Boolean(left);
  }

  function separatedBy(word: string, parseTerm: () => boolean): boolean[] {
    const results = [parseTerm()];
    while (consume(word)) results.push(parseTerm());
    return results;
  }

  const conjunction = () => separatedBy('AND', comparison).every(Boolean);
  const result = separatedBy('OR', conjunction).some(Boolean);
  if (tokens.length > 0) throw new SyntaxError(`syntax error at or near "${tokens.at(-1)}"`);
  return result;
}
