import { type ExchangeViewMode, VIEWS } from '../../console/console.ts';
import { digestOf } from '../../console/dynamic-variables.ts';
import { CommandError, notice } from '../../console/events.ts';
import type { LogEntry } from '../../console/exchange-log.ts';
import { lessonNames } from '../../course/find.ts';
import { decodeBasic, decodeCredentials, decodeExchange } from '../../explain/decode.ts';
import { lookUpTerm } from '../../explain/glossary.ts';
import { decodedPage, termPage, unknownTerm } from '../../explain/pages.ts';
import { jsonOf, textOf } from '../../http/body.ts';
import { expand } from '../../request/references.ts';
import { code, count } from '../../text/phrases.ts';
import type { Dojo } from '../dojo.ts';
import { type ConsoleCommand, requireSelected } from './command.ts';

const MAX_SEARCH_LENGTH = 1000;

function setView(dojo: Dojo, viewMode: ExchangeViewMode, entry = requireSelected(dojo)): void {
  dojo.console.viewMode = viewMode;
  dojo.bench.traffic.log.selected = entry;
  dojo.emit({ type: 'selected', entry });
}

function requireEntry(dojo: Dojo, number: number): LogEntry {
  const { log } = dojo.bench.traffic;
  // Throws if nothing has been sent yet.
  requireSelected(dojo);
  const entry = log.numbered(number);
  if (entry) return entry;
  throw new CommandError(
    log.entries.length === 1
      ? 'There is only one request so far.'
      : `The requests go from ${log.entries[0]?.number} to ${log.last?.number}.`,
  );
}

/** A view carries over to another exchange. A filter or a diff belongs to the one that it was made for. */
function show(dojo: Dojo, number: number): void {
  const { viewMode } = dojo.console;
  const isForOneExchange = viewMode.kind === 'filter' || viewMode.kind === 'diff';
  setView(dojo, isForOneExchange ? { kind: 'pretty' } : viewMode, requireEntry(dojo, number));
}

async function filter(dojo: Dojo, typed: string): Promise<void> {
  if (typed === '') return setView(dojo, { kind: 'pretty' });
  const { response } = requireSelected(dojo).exchange;
  const body = jsonOf(response);
  if (body === undefined)
    throw new CommandError('This response is not JSON, so there is nothing to filter. :search finds text.');
  const { queryJsonPath } = await import('../../console/json-path.ts');
  setView(dojo, { kind: 'filter', ...queryJsonPath(typed, body, textOf(response)) });
}

function decodeText(text: string) {
  const basic = decodeBasic(text);
  return basic ? [basic] : decodeCredentials(text);
}

export const INSPECT_COMMANDS: Record<string, ConsoleCommand> = {
  show: (dojo, number) =>
    show(dojo, number === '' ? (dojo.bench.traffic.log.last?.number ?? 0) : Number(number)),
  older: (dojo) => show(dojo, requireSelected(dojo).number - 1),
  newer: (dojo) => show(dojo, requireSelected(dojo).number + 1),
  pretty: (dojo) => setView(dojo, { kind: 'pretty' }),
  wire: (dojo) => setView(dojo, { kind: 'wire' }),
  flow(dojo) {
    if (dojo.bench.traffic.log.selected) return setView(dojo, { kind: 'flow' });
    dojo.console.viewMode = { kind: 'flow' };
    dojo.emit(notice('info', 'Flow will draw each request as it is sent.'));
  },
  timing: (dojo) => setView(dojo, { kind: 'timing' }),
  view(dojo) {
    const at = (VIEWS as readonly string[]).indexOf(dojo.console.viewMode.kind);
    setView(dojo, { kind: VIEWS[(at + 1) % VIEWS.length] ?? 'pretty' });
  },
  explain(dojo, term) {
    if (term === '') return setView(dojo, { kind: 'explain' });
    const entries = lookUpTerm(term);
    if (entries.length === 0) throw new CommandError(unknownTerm(term));
    dojo.emit({
      type: 'page',
      page: { title: 'Glossary', markdown: termPage(entries, lessonNames(dojo.course)) },
    });
  },
  filter,
  diff(dojo, numbers) {
    const [first, second] = numbers.split(/\s+/).filter(Boolean).map(Number);
    const entry = second === undefined ? requireSelected(dojo) : requireEntry(dojo, second);
    setView(dojo, { kind: 'diff', against: requireEntry(dojo, first ?? entry.number - 1) }, entry);
  },
  search(dojo, text) {
    if (text.length > MAX_SEARCH_LENGTH)
      throw new CommandError(
        `A search has at most ${MAX_SEARCH_LENGTH} characters. Search for a part of that text.`,
      );
    dojo.emit({ type: 'search', entry: requireSelected(dojo), text });
  },
  digest(dojo, numbers) {
    const entries =
      numbers === ''
        ? [requireSelected(dojo)]
        : numbers.split(/[\s,]+/).map((number) => requireEntry(dojo, Number(number)));
    const bodies = entries.map(({ exchange }) => exchange.response.body);
    if (entries.some(({ exchange }) => exchange.response.codedSize !== undefined)) {
      throw new CommandError(
        'A digest is of the bytes as they were sent, and this body has been decompressed. Ask for it with no Accept-Encoding.',
      );
    }
    const value = digestOf(...bodies);
    dojo.console.variables.defined.set('digest', { value, sources: [] });
    const byteCount = bodies.reduce((sum, body) => sum + body.length, 0);
    dojo.emit(
      notice(
        'info',
        `${code(value)} is the digest of ${count(byteCount, 'byte')}, and is now \`{{digest}}\`.`,
      ),
    );
  },
  decode(dojo, typed, context) {
    const text = expand({ text: typed, at: ':decode '.length }, dojo.console.scopeFor(context).scope);
    const decoded = typed === '' ? decodeExchange(requireSelected(dojo).exchange) : decodeText(text);
    if (decoded.length === 0)
      throw new CommandError(
        `There is no JWT and no Basic credential in ${typed === '' ? 'this request or its response' : 'that'}.`,
      );
    const now = dojo.console.base === undefined ? dojo.bench.now : Date.now();
    dojo.emit({ type: 'page', page: { title: 'Decoded', markdown: decodedPage(decoded, now) } });
  },
};
