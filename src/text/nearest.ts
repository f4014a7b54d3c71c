import { distance } from 'fastest-levenshtein';

const MAX_COMPARED_LENGTH = 100;

/** The candidates that `typed` could be a typo for, nearest first. */
export function nearest(typed: string, candidates: Iterable<string>): string[] {
  const wanted = typed.toLowerCase().slice(0, MAX_COMPARED_LENGTH);
  const maxEdits = Math.max(1, Math.floor(wanted.length / 3));
  return [...candidates]
    .map((candidate) => ({ candidate, edits: typoDistance(wanted, candidate.toLowerCase()) }))
    .filter(({ edits }) => edits <= maxEdits)
    .sort((a, b) => a.edits - b.edits)
    .map(({ candidate }) => candidate);
}

/** Levenshtein distance, except that a transposition counts as one edit. */
function typoDistance(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join('') === [...b].sort().join('') ? 1 : edits;
}

/** A sentence with a leading space, or nothing. */
export function didYouMean(typed: string, candidates: Iterable<string>, prefix = ''): string {
  const [best] = nearest(typed, candidates);
  return best === undefined ? '' : ` Did you mean "${prefix}${best}"?`;
}
