import { type Bytes, toBytes } from '../bytes.ts';
import { errorAt, type Span } from '../input-error.ts';
import type { Argument } from '../options.ts';
import type { Scope } from '../scope.ts';

/** Part of a word. What is not literal is looked up when the request is built. */
export type Segment = Bytes | { kind: 'reference' | 'variable'; name: string; span: Span };

export interface Word {
  segments: Segment[];
  span: Span;
}

export type ShellToken =
  | { kind: 'word'; word: Word }
  | { kind: 'pipe' | 'end' | 'output' | 'input'; span: Span }
  | { kind: 'heredoc'; word: Word };

/** The word's text, if no part of it has to be looked up. */
export function literalOf({ segments }: Word): string {
  return segments.every((segment) => typeof segment === 'string') ? segments.join('') : '';
}

export function resolve({ segments, span }: Word, scope: Scope): Argument {
  return {
    span,
    bytes: segments
      .map((segment) => (typeof segment === 'string' ? segment : lookUp(segment, scope)))
      .join(''),
  };
}

function lookUp({ kind, name, span }: Exclude<Segment, Bytes>, scope: Scope): Bytes {
  const found = scope.lookup(name);
  if (found.kind === 'found') return toBytes(found.value);
  if (kind === 'variable') {
    throw errorAt(
      span,
      `${span.text} is a shell variable, and no shell runs here. Type :set ${name} VALUE first, or put single quotes around a $ that is only text.`,
    );
  }
  // To curl, braces are only text. They are an error only where they are plainly meant for the console.
  if (/^(last\.|prev\.|\d+\.|hidden$)/.test(name)) throw errorAt(span, found.why);
  return toBytes(span.text);
}
