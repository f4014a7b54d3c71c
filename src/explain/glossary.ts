import { parse } from 'yaml';
import { nearest } from '../text/nearest.ts';
import directives from './glossary/directives.yaml?raw';
import headers from './glossary/headers.yaml?raw';
import methods from './glossary/methods.yaml?raw';
import statuses from './glossary/statuses.yaml?raw';

const FILES = { status: statuses, method: methods, header: headers, directive: directives };
type TermKind = keyof typeof FILES;

export interface GlossaryEntry {
  kind: TermKind;
  term: string;
  means: string;
  source: string;
  more?: string;
  lesson?: string;
  aliases?: string[];
  /** A status's reason phrase. */
  name?: string;
  /** The header that a directive belongs to. */
  of?: string;
  side?: 'request' | 'response' | 'both';
  /** A header's common values. */
  values?: string[];
  safe?: boolean;
  idempotent?: boolean;
}

const parsed = new Map<TermKind, GlossaryEntry[]>();

/** Each file is parsed on first use. */
export function entriesOf(kind: TermKind): GlossaryEntry[] {
  const entries =
    parsed.get(kind) ??
    (parse(FILES[kind]) as Omit<GlossaryEntry, 'kind'>[]).map((entry) => ({ kind, ...entry }));
  parsed.set(kind, entries);
  return entries;
}

function namesOf({ term, name, aliases = [], of }: GlossaryEntry): string[] {
  const names = [term, ...aliases];
  if (name) names.push(name, `${term} ${name}`);
  if (of) names.push(`${of} ${term}`);
  return names;
}

/** "Not Found", "not-found" and "NotFound" are one name. */
function normalizeTerm(text: string): string {
  return text.toLowerCase().replace(/[\s:_-]/g, '');
}

export function entryFor(kind: TermKind, term: string): GlossaryEntry | undefined {
  return entriesOf(kind).find((entry) =>
    namesOf(entry).some((name) => name.toLowerCase() === term.toLowerCase()),
  );
}

function allEntries(): GlossaryEntry[] {
  return (Object.keys(FILES) as TermKind[]).flatMap(entriesOf);
}

/** Several things can share a name: Expires is a header and a cookie attribute. */
export function lookUpTerm(typed: string): GlossaryEntry[] {
  const entriesNamed = (text: string) =>
    allEntries().filter((entry) =>
      namesOf(entry).some((name) => normalizeTerm(name) === normalizeTerm(text)),
    );
  // "max-age=60", "Cache-Control: no-cache" and "404 Gone" each hold a term.
  const attempts = [
    typed,
    typed.replace(/=.*/s, ''),
    typed.replace(/:.*/s, ''),
    /\b[1-5]\d\d\b/.exec(typed)?.[0] ?? typed,
  ];
  return attempts.map(entriesNamed).find((entries) => entries.length > 0) ?? [];
}

export function allTerms(): string[] {
  return [...new Set(allEntries().map(({ term }) => term))];
}

const MAX_SUGGESTIONS = 4;

export function suggestTerms(typed: string): string[] {
  if (/^[1-5]\d\d$/.test(typed)) return [`${typed[0]}xx`];
  const names = allEntries().flatMap(({ term, name }) => (name ? [term, name] : term));
  const containing =
    typed.length < 3 ? [] : names.filter((name) => normalizeTerm(name).includes(normalizeTerm(typed)));
  return [...new Set([...nearest(typed, names), ...containing])].slice(0, MAX_SUGGESTIONS);
}
