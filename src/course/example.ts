import { INVALID_WATCH_MESSAGE, isWatchTarget } from '../http/watch.ts';
import type { Example, Place } from './course.ts';

const SETTINGS = ['status', 'watch', 'predict', 'compare'];

/**
 * Reads a fenced `http` block. `words` are the rest of its info string: `status=304 watch=etag predict`.
 * `earlier` are the examples before it in the same step.
 */
export function readExample(
  input: string,
  words: string[],
  earlier: Example[],
  place: Place,
  fail: (cause: string) => void,
): Example {
  const settings = new Map(words.map((word) => word.split(/=(.*)/, 2) as [string, string | undefined]));
  const status = settings.get('status') ?? '';
  const unknown = [...settings.keys()].find((name) => !SETTINGS.includes(name));
  const example: Example = { ...place, input, status: Number(status) || undefined };
  if (settings.has('watch')) {
    example.watch = (settings.get('watch') ?? '').split(',');
    const invalidTarget = example.watch.find((target) => !isWatchTarget(target));
    if (invalidTarget !== undefined)
      fail(`"${invalidTarget}" cannot be watched: it ${INVALID_WATCH_MESSAGE}.`);
  }
  // A command such as `:follow` may send a request, so it can watch. It takes no other setting.
  if (!isRequest(example)) return example;

  if (!/^([1-5]\d\d|none)$/.test(status)) fail('an example states its status, as in ```http status=200');
  else if (unknown !== undefined)
    fail(`"${unknown}" is not a setting of an example. It takes ${SETTINGS.join(', ')}.`);

  if (settings.has('predict')) {
    example.predict = settings.get('predict') ?? 'status';
    if (!isWatchTarget(example.predict) || /^(body(:|$)|json$)/.test(example.predict))
      fail("predict stands alone for the status, or takes a header's name or a path such as json.id.");
  }
  if (settings.has('compare')) {
    const number = settings.get('compare');
    example.compare = number === undefined ? earlier.findLastIndex(isRequest) : Number(number) - 1;
    const other = earlier[example.compare];
    if (!other || !isRequest(other)) fail('compare needs an earlier example of this step that is a request.');
  }
  return example;
}

function isRequest({ input }: Example): boolean {
  return !input.startsWith(':');
}
