import { isJsonObject, tryJson } from '../http/body.ts';
import { code, escapeMarkdown, joinWith } from '../text/phrases.ts';
import type { Basic, Jwt } from './decode.ts';
import { type GlossaryEntry, suggestTerms } from './glossary.ts';

/** Names a lesson for the learner, or gives undefined if their course does not have it. */
export type LessonName = (id: string) => string | undefined;

/** Where to read more: the specification, and the lesson. */
export function furtherReading(
  { source, lesson }: { source?: string | undefined; lesson?: string | undefined },
  nameOf: LessonName,
): string {
  return [source, lesson && nameOf(lesson)].filter(Boolean).join(' · ');
}

/** Glossary entries as Markdown. */
export function termPage(entries: GlossaryEntry[], nameOf: LessonName): string {
  const sections = entries.map((entry) => {
    const { kind, term, name, of, side, safe, idempotent } = entry;
    const kinds = {
      status: 'status',
      method: `method, ${safe ? 'safe' : 'not safe'}, ${idempotent ? 'idempotent' : 'not idempotent'}`,
      header: side === 'both' ? 'header' : `${side} header`,
      directive: `in ${of}`,
    };
    const heading = `### ${escapeMarkdown(name ? `${term} ${name}` : term)} (${kinds[kind]})`;
    return [heading, entry.means, entry.more, escapeMarkdown(furtherReading(entry, nameOf))]
      .filter(Boolean)
      .join('\n\n');
  });
  return sections.join('\n\n');
}

export function unknownTerm(typed: string): string {
  const near = suggestTerms(typed).map((term) => `"${term}"`);
  const advice =
    near.length > 0
      ? `Did you mean ${joinWith('or', near)}?`
      : 'Try a status, a method, a header or a directive.';
  return `"${typed}" is not in the glossary. ${advice}`;
}

const TIME_CLAIMS = { iat: 'Issued', nbf: 'Not valid before', exp: 'Expires' };

/** Decoded credentials as Markdown. `now` is the clock of whoever will check them. */
export function decodedPage(decoded: (Jwt | Basic)[], now: number): string {
  const sections = decoded.map((item) => {
    if (item.kind === 'basic')
      return `### Basic\n\nUser ${code(item.user, 500)}, password ${code(item.password, 500)}. This is base64, not encryption.`;
    const claims = tryJson(item.payload);
    const times = Object.entries(TIME_CLAIMS).flatMap(([claim, label]) => {
      const time = isJsonObject(claims) ? claims[claim] : undefined;
      if (typeof time !== 'number') return [];
      const date = new Date(time * 1000).toUTCString();
      const hasExpired = claim === 'exp' && time * 1000 <= now;
      return `- ${label}: ${date}${hasExpired ? ', so it has expired' : ''}`;
    });
    const block = (json: string) => spacedAfterCommas(json).replace(/^/gm, '    ');
    const caveat =
      'Anyone who holds a JWT can read this. Its signature was not checked, since that needs the key.';
    return [
      '### JWT',
      'Header:',
      block(item.header),
      'Claims:',
      block(item.payload),
      times.join('\n'),
      caveat,
    ].join('\n\n');
  });
  return sections.join('\n\n');
}

/** So that JSON on one line wraps between its members, and not inside a value. */
function spacedAfterCommas(json: string): string {
  return json.replace(/"(?:[^"\\]|\\.)*"|,(?=\S)/g, (found) => (found === ',' ? ', ' : found));
}
