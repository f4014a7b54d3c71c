const MOST_ANSWERS = 256;
const LONGEST_KEY = 2000;

/** A pure function that is asked the same few things over and over. */
export function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const answers = new Map<Key, Value>();
  return (key) => {
    if (typeof key === 'string' && key.length > LONGEST_KEY) return compute(key);
    if (answers.size > MOST_ANSWERS) answers.clear();
    const answer = answers.get(key) ?? compute(key);
    answers.set(key, answer);
    return answer;
  };
}
