const MAX_ENTRIES = 256;
const MAX_KEY_LENGTH = 2000;

/** Caches the results of a pure function that is called repeatedly with the same few keys. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => {
    if (typeof key === 'string' && key.length > MAX_KEY_LENGTH) return compute(key);
    if (cache.size > MAX_ENTRIES) cache.clear();
    const result = cache.get(key) ?? compute(key);
    cache.set(key, result);
    return result;
  };
}
