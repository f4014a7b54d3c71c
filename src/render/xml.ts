import { DEEPEST_INDENT } from './json.ts';
import type { SyntaxToken } from './text-rows.ts';

/** XML that came on one line, with a line for each element. Breaks go only between tags that touch. */
export function reindentXml(xml: string): string {
  if (xml.trim().split('\n', 3).length > 2 || xml.includes('<![CDATA[')) return xml;
  let depth = 0;
  const lines = xml
    .trim()
    .split(/(?<=>)\n?(?=<)/)
    .map((line) => {
      if (line.startsWith('</')) depth = Math.max(0, depth - 1);
      const indented = '  '.repeat(Math.min(depth, DEEPEST_INDENT)) + line;
      if (/^<[^/?!]/.test(line) && !line.endsWith('/>') && !line.includes('</')) depth++;
      return indented;
    });
  return lines.join('\n');
}

export function* xmlTokens(line: string): Generator<SyntaxToken> {
  for (const match of line.matchAll(
    /(<!--.*?(?:-->|$))|(<[/?!]?[\w:.-]+|[/?]?>)|(?<==)("[^"]*"|'[^']*')|(?<=\s)[\w:.-]+(?==["'])/g,
  )) {
    const [text, comment, tag, value] = match;
    yield {
      from: match.index,
      to: match.index + text.length,
      paint: comment ? 'faint' : tag ? 'key' : value ? 'good' : 'warn',
    };
  }
}
