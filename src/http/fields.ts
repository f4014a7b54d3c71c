import { listMembers } from './entity-tag.ts';
import { type Header, headerValue } from './message.ts';

function parseParameter(text: string): [string, string] {
  const [, name = '', value = ''] = /^([^=]*)=?(.*)$/s.exec(text) ?? [];
  return [name.trim().toLowerCase(), value.trim().replace(/^"(.*)"$/s, '$1')];
}

/** `no-cache, max-age=60`, by lower-case name. The first of a repeated name wins (RFC 9111 §4.2.1). */
export function directivesOf(message: { headers: Header[] }, name = 'cache-control'): Map<string, string> {
  return new Map(
    listMembers(headerValue(message, name) ?? '')
      .map(parseParameter)
      .reverse(),
  );
}

/** `text/html; charset=utf-8`: what comes first, and the parameters after it. */
export function withParameters(value: string): { main: string; parameters: Map<string, string> } {
  const [main = '', ...rest] = value.match(/(?:"[^"]*"|[^;])+/g) ?? [];
  return { main: main.trim(), parameters: new Map(rest.map(parseParameter)) };
}

export interface Link {
  rel: string;
  href: string;
}

/** RFC 8288 §3. One link may have several relations. */
export function parseLinks(value: string): Link[] {
  return Array.from(value.matchAll(/<([^<>]*)>((?:"[^"]*"|[^,<])*)/g)).flatMap(([, href = '', rest]) => {
    const rels = withParameters(`link${rest}`).parameters.get('rel') ?? '';
    return rels
      .split(/\s+/)
      .filter(Boolean)
      .map((rel) => ({ rel: rel.toLowerCase(), href }));
  });
}
