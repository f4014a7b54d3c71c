import { headerValue } from '../../src/http/message.ts';
import { normalizeInput, readInput } from '../../src/request/input.ts';

const from = (values, encode) => (name) =>
  Object.hasOwn(values, name)
    ? { kind: 'found', value: encode(values[name]) }
    : { kind: 'missing', why: `No ${name}.` };

export function scopeWith(values = {}, files = {}) {
  return {
    base: 'http://127.0.0.1:7357',
    userAgent: 'test',
    random: () => 'RANDOM',
    lookup: from(values, String),
    readFile: from(files, Buffer.from),
  };
}

/** Every request in an input. A file's own variables are plain text here. */
export function draftsOf(input, values = {}, files = {}) {
  const pieces = readInput(normalizeInput(input));
  const own = Object.fromEntries(
    pieces.filter(({ kind }) => kind === 'variable').map(({ name, template }) => [name, template]),
  );
  return pieces
    .filter(({ kind }) => kind === 'request')
    .map(({ build }) => build(scopeWith({ ...values, ...own }, files)));
}

/** A request in the shape of the cases file, with the headers and body form that `wanted` asks about. */
export function asCase(request, wanted) {
  const text = Buffer.from(request.body).toString();
  const headers = Object.keys(wanted.headers ?? {}).map((name) => [name, headerValue(request, name) ?? null]);
  const all = {
    ...request,
    headers: Object.fromEntries(headers),
    body: text,
    json: 'json' in wanted && JSON.parse(text),
  };
  return Object.fromEntries(Object.keys(wanted).map((key) => [key, all[key]]));
}
