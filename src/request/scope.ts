import { errorAt, type Span } from './input-error.ts';

export type Lookup<T = string> = { kind: 'found'; value: T } | { kind: 'missing'; why: string };

/** Everything that the parsers need from outside, so that they stay pure. */
export interface Scope {
  /** The base URL for a bare path. */
  readonly base: string;
  userAgent: string;
  /** The value of `{{name}}`. */
  lookup(name: string): Lookup;
  readFile(path: string): Lookup<Uint8Array>;
  /** Random hex digits, for a multipart boundary. */
  random(): string;
}

export function readFileOrThrow(path: string, span: Span, scope: Scope): Uint8Array {
  const file = scope.readFile(path);
  if (file.kind === 'missing') throw errorAt(span, file.why);
  return file.value;
}
