/** The indexes of the values that have already appeared earlier in the list, in order. */
export function repeatedIndexes(values: unknown[]): Set<number> {
  const seen = new Set<unknown>();
  const repeated = new Set<number>();
  for (const [index, value] of values.entries()) {
    if (seen.has(value)) repeated.add(index);
    seen.add(value);
  }
  return repeated;
}
