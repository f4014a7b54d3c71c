import { isDeepStrictEqual } from 'node:util';
import { isRedirect, nextRequest } from '../../client/redirect.ts';
import type { InputContext } from '../../console/console.ts';
import { CommandError, notice } from '../../console/events.ts';
import type { LogEntry } from '../../console/exchange-log.ts';
import { formFrom } from '../../console/form.ts';
import { selectPart } from '../../console/lookup.ts';
import { lessonSources } from '../../console/variables.ts';
import { linksOf } from '../../http/links.ts';
import type { Exchange, Request } from '../../http/message.ts';
import { select } from '../../http/select.ts';
import { InputError } from '../../request/input-error.ts';
import { expand } from '../../request/references.ts';
import { code, escapeMarkdown, joinWith, shorten } from '../../text/phrases.ts';
import type { Dojo } from '../dojo.ts';
import { type ConsoleCommand, firstWord, learnerOnly, requireSelected } from './command.ts';

function showTable(dojo: Dojo, title: string, headings: string[], rows: string[][], whenEmpty: string): void {
  if (rows.length === 0) {
    dojo.emit(notice('info', whenEmpty));
    return;
  }
  const separators = headings.map(() => '---');
  const escapedRows = rows.map((row) => row.map(escapeMarkdown));
  const lines = [headings, separators, ...escapedRows].map((cells) => `| ${cells.join(' | ')} |`);
  dojo.emit({ type: 'page', page: { title, markdown: lines.join('\n') } });
}

const SET_USAGE =
  'Give a name and a value, as in :set id 7, or :capture etag headers.etag to take one from the response.';
const VARIABLE_NAME = /^(?!(last|prev|hidden|gateway|secure|insecure)$)[a-z_][\w-]*$/i;
const MAX_LISTED_LINKS = 12;
const MAX_HISTORY_ROWS = 50;
const RANDOM_ID = /\{\{\s*\$(uuid|guid|random\.uuid)\b/;

function setVariable(dojo: Dojo, name: string, template: string, context: InputContext): void {
  if (!VARIABLE_NAME.test(name) || template === '') {
    throw new CommandError(SET_USAGE);
  }
  const { scope, sources } = dojo.console.scopeFor(context);
  const value = expand({ text: template, at: `:set ${name} `.length }, scope);
  dojo.console.variables.defined.set(name, {
    value,
    sources: [...sources, ...lessonSources(name, context)],
    isForOneStep: dojo.lessonRun !== undefined && RANDOM_ID.test(template),
  });
  dojo.emit(notice('info', `${code(`{{${name}}}`)} is now ${value === '' ? 'empty' : code(value, 60)}.`));
}

/** A bare name is a field of the body, or else a header. */
function qualifiedPath(path: string, exchange: Exchange): string {
  if (/^(request|response|headers|json|body|status)\b|^(links|location|cookies)\./.test(path)) return path;
  const candidates = [`json.${path}`, `headers.${path}`];
  return candidates.find((each) => select(exchange, each) !== undefined) ?? `json.${path}`;
}

/** The next request of the current page's fetch, if this redirect is part of one. */
function pageRedirect({ console: { browser, page } }: Dojo, redirect: LogEntry): Request | undefined {
  const step = browser.stepOf(redirect);
  if (!step || !isDeepStrictEqual(step.page, page)) return undefined;
  if (step.isBlocked)
    throw new CommandError(
      'A browser would not follow that redirect. To follow it anyway, type :browser off first.',
    );
  return browser.redirectFrom(redirect);
}

function follow(dojo: Dojo, name: string, context: InputContext): Promise<unknown> {
  const entry = requireSelected(dojo);
  const { exchange } = entry;
  const links = linksOf(exchange.response);
  const link = links.find(({ rel }) => rel.toLowerCase() === (name.toLowerCase() || 'location'));
  if (!link) {
    const others = links.slice(0, MAX_LISTED_LINKS).map(({ rel }) => rel);
    const advice =
      others.length > 0 ? ` It has ${joinWith('and', others)}: type :follow and one of those.` : '';
    throw new CommandError(`This response has no ${name ? `link called "${name}"` : 'Location'}.${advice}`);
  }
  // The console computes these again for each request.
  const recomputedHeader = /^(host|connection|content-length|cookie|origin|(proxy-)?authorization)$/i;
  const headers = exchange.request.headers.filter(
    ({ name, added }) => !(added && recomputedHeader.test(name)),
  );
  const status = link.rel === 'location' && isRedirect(exchange) ? exchange.response.status : undefined;
  const continued = status === undefined ? undefined : pageRedirect(dojo, entry);
  const request = continued ?? nextRequest({ ...exchange.request, headers }, link.href, status);
  if (!request)
    throw new CommandError(`${shorten(link.href, 60)} is not an HTTP URL, so the console cannot follow it.`);
  const { sandbox } = dojo.bench;
  if (sandbox.owns(exchange.request.origin) && !sandbox.owns(request.origin))
    throw new CommandError(
      `That leads out of the sandbox, to ${shorten(request.origin, 60)}, so the console does not follow it.`,
    );
  const draft = { request, handling: { isFollowed: status !== undefined }, notes: [] };
  return dojo.console.send(draft, context, [], continued && entry);
}

const CACHE_NOTICES = new Map([
  ['on', 'The console now keeps and reuses responses, as a browser does.'],
  ['off', 'The cache is off.'],
  ['clear', 'The cache is empty.'],
]);

export const COMPOSE_COMMANDS: Record<string, ConsoleCommand> = {
  follow,
  redirects(dojo, setting) {
    if (setting !== 'on' && setting !== 'off')
      throw new CommandError('Type :redirects on or :redirects off. For one request, add --follow to it.');
    dojo.console.followsRedirects = setting === 'on';
    dojo.emit(notice('info', `Redirects are ${setting === 'on' ? 'now' : 'no longer'} followed.`));
  },
  cache({ console: { browserState }, emit }, setting) {
    const message = CACHE_NOTICES.get(setting);
    if (message === undefined)
      throw new CommandError(
        `The cache is ${browserState.caching ? 'on' : 'off'}. Type :cache on, :cache off or :cache clear.`,
      );
    if (setting !== 'on') browserState.clearCache();
    if (setting !== 'clear') browserState.caching = setting === 'on';
    emit(notice('info', message));
  },
  set(dojo, argument, context) {
    const [, name = '', value = ''] = /^([^\s=]*)\s*=?\s*(.*)$/s.exec(argument) ?? [];
    setVariable(dojo, name, value, context);
  },
  capture(dojo, argument, context) {
    const [name, path] = firstWord(argument);
    if (path === '') throw new CommandError(SET_USAGE);
    const entry = requireSelected(dojo);
    const part = qualifiedPath(path, entry.exchange);
    const found = selectPart(entry, part, dojo.bench.traffic.log);
    if (found.kind === 'missing') throw new InputError(found.why, `:capture ${name} `.length, path.length);
    setVariable(dojo, name, `{{${entry.number}.${part}}}`, context);
  },
  unset(dojo, name) {
    if (!dojo.console.variables.defined.delete(name))
      throw new CommandError(`There is no variable "${name}". :vars lists them.`);
    dojo.emit(notice('info', `${code(`{{${name}}}`)} is gone.`));
  },
  vars(dojo) {
    const rows = Array.from(dojo.console.variables.defined, ([name, variable]) => [
      name,
      shorten('value' in variable ? variable.value : variable.template, 500),
    ]);
    showTable(
      dojo,
      'Variables',
      ['Name', 'Value'],
      rows,
      'There are no variables. `:set name value` makes one.',
    );
  },
  cookies(dojo, action) {
    if (action === 'clear') dojo.console.browserState.clearCookies();
    else if (action !== '')
      throw new CommandError('Type :cookies to see the cookie jar, or :cookies clear to empty it.');
    const rows = dojo.console.browserState.jars.flatMap(({ jar, now }) =>
      jar.list(now).map((cookie) => [cookie.domain ?? '', shorten(cookie.toString(), 500)]),
    );
    showTable(dojo, 'Cookie jar', ['Host', 'Cookie'], rows, 'The cookie jar is empty.');
  },
  history: learnerOnly((dojo, text) => {
    const { entries } = dojo.history;
    const found = dojo.history
      .search(text)
      .filter((entry) => !entry.startsWith(':history'))
      .slice(0, MAX_HISTORY_ROWS);
    const rows = found.map((entry) => [String(entries.indexOf(entry) + 1), shorten(entry, 200)]);
    showTable(
      dojo,
      'History, newest first. :recall N brings one back',
      ['N', 'Input'],
      rows,
      text ? 'Nothing in the history has that text.' : 'The history is empty.',
    );
    dojo.history.listed = entries;
  }),
  recall: learnerOnly((dojo, number) => {
    const text = dojo.history.listed[Number(number) - 1];
    if (text === undefined) throw new CommandError('Give the number of an input that :history lists.');
    dojo.emit({ type: 'prefill', text });
  }),
  form: learnerOnly((dojo) => {
    dojo.emit({
      type: 'form',
      fields: formFrom(dojo.bench.traffic.log.selected?.exchange.request, dojo.console.address),
    });
  }),
  multi: learnerOnly((dojo) => dojo.emit({ type: 'multi' })),
  edit: learnerOnly((dojo) =>
    dojo.emit({ type: 'edit', text: dojo.history.entries.findLast((entry) => !entry.startsWith(':')) ?? '' }),
  ),
};
