import { MAX_INDENT_DEPTH } from './json.ts';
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
      const indented = '  '.repeat(Math.min(depth, MAX_INDENT_DEPTH)) + line;
      const opensElement = /^<[^/?!]/.test(line) && !line.endsWith('/>') && !line.includes('</');
      if (opensElement) depth++;
      return indented;
    });
  return lines.join('\n');
}

export function* xmlTokens(line: string): Generator<SyntaxToken> {
  for (const match of line.matchAll(
    /(<!--.*?(?:-->|$))|(<[/?!]?[\w:.-]+|[/?]?>)|(?<==)("[^"]*"|'[^']*')|(?<=\s)[\w:.-]+(?==["'])/g,
  )) {
    yield { from: match.index, to: match.index + match[0].length, paint: xmlPaint(match) };
  }
}

function xmlPaint([, comment, tag, attributeValue]: RegExpMatchArray): SyntaxToken['paint'] {
  if (comment) return 'faint';
  if (tag) return 'key';
  return attributeValue ? 'good' : 'warn';
}
