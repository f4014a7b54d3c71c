import { createHash } from 'node:crypto';

/** A deterministic shuffle: the order depends only on the seed and each item's key. */
export function shuffled<T>(items: readonly T[], seed: string, keyOf: (item: T) => string): T[] {
  const ranked = items.map((item) => ({
    item,
    rank: createHash('sha256')
      .update(`${seed}\n${keyOf(item)}`)
      .digest()
      .readUInt32BE(),
  }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}
