/** Input that cannot be parsed. `at` and `length` locate the error in it. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly at = 0,
    readonly length = 1,
  ) {
    super(message);
  }
}

/** A substring of the input, and its offset. */
export interface Span {
  text: string;
  at: number;
}

export function errorAt({ text, at }: Span, message: string): InputError {
  return new InputError(message, at, Math.max(1, text.length));
}
