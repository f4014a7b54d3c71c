const MAX_ANSWERS = 256;
const MAX_KEY_LENGTH = 2000;

/** A pure function that is asked the same few things over and over. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const answers = new Map<Key, Value>();
  return (key) => {
    if (typeof key === 'string' && key.length > MAX_KEY_LENGTH) return compute(key);
    if (answers.size > MAX_ANSWERS) answers.clear();
    const answer = answers.get(key) ?? compute(key);
    answers.set(key, answer);
    return answer;
  };
}
