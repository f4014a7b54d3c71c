import { isJsonObject, type Json, jsonOf, textOf } from './body.ts';
import { jsonSource } from './json-source.ts';
import { linksOf } from './links.ts';
import { type Exchange, headerValue, headerValues, type Request, type Response } from './message.ts';
import { pathOf, queryOf } from './target.ts';

/** `data[0].name`, `data.0.name` and `$.data[0].name` are the same three steps. */
export function splitJsonPath(path: string): string[] {
  return path.split(/[.[\]]/).filter((step) => step !== '' && step !== '$');
}

/** `*` gives an array of what the rest of the path finds in each item. */
export function valueAtPath(value: Json | undefined, [step, ...rest]: string[]): Json | undefined {
  if (step === undefined) return value;
  if (!Array.isArray(value))
    return isJsonObject(value) && Object.hasOwn(value, step) ? valueAtPath(value[step], rest) : undefined;
  if (step === '*') return value.map((item) => valueAtPath(item, rest) ?? null);
  if (step === 'length') return value.length;
  return /^-?\d+$/.test(step) ? valueAtPath(value.at(Number(step)), rest) : undefined;
}

/**
 * One part of an exchange: `response.headers.etag`, `request.json.email`. The response is meant unless
 * the path says `request`. References in the console and `remember` in a challenge both use this.
 */
export function select(exchange: Exchange, path: string): Json | undefined {
  if (path === 'time') return exchange.at;
  const steps = splitJsonPath(path);
  const message = steps[0] === 'request' ? exchange.request : exchange.response;
  const [part, ...rest] = steps[0] === 'request' || steps[0] === 'response' ? steps.slice(1) : steps;
  switch (part) {
    case 'headers':
      return headerValue(message, rest.join('.'));
    case 'links':
      return 'status' in message
        ? linksOf(message).find(({ rel }) => rel === rest.join('.'))?.href
        : undefined;
    case 'location':
      return queryOf({ target: headerValue(message, 'location') ?? '' }).get(rest.join('.')) ?? undefined;
    case 'cookies':
      return cookieValue(message, rest.join('.'));
    case 'json':
      return valueAtPath(jsonOf(message), rest);
    case 'body':
      return rest.length === 0 || rest[0] === '*' ? textOf(message) : valueAtPath(jsonOf(message), rest);
    default:
      return startLinePart(message, part, rest.join('.'));
  }
}

/** As `select`, as text. A part of a JSON body is given as it was written. */
export function selectText(exchange: Exchange, path: string): string | undefined {
  const value = select(exchange, path);
  if (value === undefined || typeof value === 'string') return value;
  const [, request, inBody] = /^(?:(request)\.|response\.)?(?:json|body)(.*)$/.exec(path) ?? [];
  const roundTrips = typeof value !== 'object' && (typeof value !== 'number' || Number.isSafeInteger(value));
  if (roundTrips || inBody === undefined || inBody.includes('*')) return JSON.stringify(value);
  return jsonSource(textOf(request ? exchange.request : exchange.response))(splitJsonPath(inBody));
}

function cookieValue(message: Request | Response, name: string): string | undefined {
  const pairs =
    'status' in message
      ? headerValues(message, 'set-cookie').map((line) => line.split(';')[0] ?? '')
      : (headerValue(message, 'cookie') ?? '').split(/; */);
  return pairs.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
}

function startLinePart(
  message: Request | Response,
  part: string | undefined,
  name: string,
): Json | undefined {
  if ('status' in message) return part === 'status' ? message.status : undefined;
  if (part === 'query') return queryOf(message).get(name) ?? undefined;
  if (part === 'path') return pathOf(message);
  return part === 'method' || part === 'target' ? message[part] : undefined;
}

export function isSelector(path: string): boolean {
  return /^(time|response\.(status|(links|location)\..+)|request\.(method|path|target|query\..+)|(request|response)\.((headers|cookies)\..+|(json|body)([.[].+)?))$/.test(
    path,
  );
}
