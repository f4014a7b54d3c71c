import { isJsonObject } from '../http/body.ts';
import { linksOf } from '../http/links.ts';
import type { Exchange } from '../http/message.ts';
import { select, selectText } from '../http/select.ts';
import type { Lookup } from '../request/scope.ts';
import { didYouMean } from '../text/nearest.ts';
import { joinWith, shorten } from '../text/phrases.ts';
import type { ExchangeLog, LogEntry } from './exchange-log.ts';

const EXAMPLE_REFERENCES = '{{last.headers.etag}}, {{last.json.id}} or {{last.status}}';
const MAX_LISTED = 12;
const MAX_SEARCHED_ENTRIES = 50;
const PART_NAMES: Record<string, string> = {
  headers: 'header',
  json: 'field',
  body: 'field',
  query: 'query parameter',
  links: 'link',
  location: 'Location with the parameter',
  cookies: 'cookie',
};
const PART = new RegExp(
  `^(?:request\\.|response\\.)?(${Object.keys(PART_NAMES).join('|')})(?:\\.|(?=\\[))(.+)`,
);

export function missing(why: string): Lookup<never> {
  return { kind: 'missing', why };
}

/** `last`, `prev` for the one before it, or a number. */
export function resolveEntry(which: string, log: ExchangeLog): Lookup<LogEntry> {
  if (log.last === undefined)
    return missing('There is no response to take that from yet. Send a request first.');
  const aliases: Record<string, number> = { last: log.last.number, prev: log.last.number - 1 };
  const entry = log.numbered(aliases[which] ?? Number(which));
  if (entry) return { kind: 'found', value: entry };
  return missing(which === 'prev' ? 'There is only one request so far.' : `There is no request ${which}.`);
}

/** A part of an exchange, such as `headers.etag`. If it has none, this says which exchange has. */
export function selectPart(
  { exchange, number, resetCount }: LogEntry,
  path: string,
  log: ExchangeLog,
): Lookup {
  const value = selectText(exchange, path);
  if (value !== undefined) return { kind: 'found', value };
  if (!PART.test(path)) return missing(`Say which part you want, as in ${EXAMPLE_REFERENCES}.`);

  const message = path.startsWith('request.')
    ? `Request ${number}`
    : `Response ${number} (status ${exchange.response.status})`;
  const lacks = `${message} has no ${describePart(path)}.`;
  // Do not suggest another response: its link with the same `rel` points to a different resource.
  const links = linksOf(exchange.response).map(({ rel }) => rel);
  if (path.startsWith('links.') && links.length > 0)
    return missing(`${lacks} Its links are ${joinWith('and', links.slice(0, MAX_LISTED))}.`);
  // Exchanges from before a reset are skipped, because they refer to records that no longer exist.
  const holder = log.entries
    .slice(-MAX_SEARCHED_ENTRIES)
    .findLast((entry) => entry.resetCount === resetCount && select(entry.exchange, path) !== undefined);
  if (holder) {
    const { method, target } = holder.exchange.request;
    const summary = shorten(`${method} ${target}`, 40);
    return missing(
      `${lacks} Number ${holder.number}, ${summary}, has one. To use that, write {{${holder.number}.${path}}}.`,
    );
  }
  return missing(lacks + suggestHeader(exchange, path) + describeSiblingFields(exchange, path));
}

/** `json.id` is `field "id"`. */
function describePart(path: string): string {
  const [, part = '', name = ''] = PART.exec(path) ?? [];
  return `${PART_NAMES[part]} "${name}"`;
}

/** Lists the fields of the object in which the missing field was looked for. */
function describeSiblingFields(exchange: Exchange, path: string): string {
  const [, parent] = /^((?:\w+\.)?(?:json|body).*)\.[^.]+$/.exec(path) ?? [];
  const value = parent && select(exchange, parent.replace(/\bbody\b/, 'json'));
  const names = isJsonObject(value) ? Object.keys(value) : [];
  if (names.length === 0) return '';
  const shown = names.slice(0, MAX_LISTED).map((name) => shorten(name, 30));
  return ` It has ${joinWith('and', names.length > MAX_LISTED ? [...shown, 'more'] : shown)}.`;
}

function suggestHeader({ response }: Exchange, path: string): string {
  const header = /^headers\.(.*)/.exec(path)?.[1];
  if (!header) return '';
  const names = response.headers.map(({ name }) => name);
  return didYouMean(header, names, 'headers.');
}
