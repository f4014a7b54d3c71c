import { CommandError, notice } from '../../console/events.ts';
import { writeNewFile } from '../../console/files.ts';
import { asFetch } from '../../request/export/fetch.ts';
import { asHar } from '../../request/export/har.ts';
import { asHttp, asHttpFile } from '../../request/export/http-file.ts';
import { asCurl, asHttpie } from '../../request/export/shell.ts';
import { byteSize, code, count, joinWith } from '../../text/phrases.ts';
import type { Dojo } from '../dojo.ts';
import { type ConsoleCommand, firstWord, learnerOnly, requireSelected } from './command.ts';

const MAX_SHOWN_PATH_LENGTH = 300;

export const EXPORT_FORMATS = { curl: asCurl, httpie: asHttpie, fetch: asFetch, http: asHttp };

/** The selected request. As `fetch`, a preflight stands for the request that it was sent for. */
function exportSelected(dojo: Dojo, format: string): string {
  const entry = requireSelected(dojo);
  if (format !== 'fetch')
    return EXPORT_FORMATS[format as keyof typeof EXPORT_FORMATS](entry.exchange.request);
  const step = dojo.console.browser.stepOf(entry);
  return step ? asFetch(step.request, step.page) : asFetch(entry.exchange.request, dojo.console.page);
}

const exportToFile = learnerOnly((dojo, argument) => {
  const [format, file] = firstWord(argument);
  const path = writeNewFile(file, `${exportSelected(dojo, format)}\n`);
  dojo.emit(notice('info', `Saved the request as ${code(path, MAX_SHOWN_PATH_LENGTH)}.`));
});

export const EXPORT_COMMANDS: Record<string, ConsoleCommand> = {
  export(dojo, argument, context) {
    const [typed, file] = firstWord(argument);
    const format = typed.toLowerCase().replace(/^\./, '') || 'curl';
    if (!Object.hasOwn(EXPORT_FORMATS, format))
      throw new CommandError(`A request can be exported as ${joinWith('or', Object.keys(EXPORT_FORMATS))}.`);
    if (file) return exportToFile(dojo, `${format} ${file}`, context);
    const text = exportSelected(dojo, format);
    dojo.emit({
      type: 'page',
      page: { title: `Request ${requireSelected(dojo).number} as ${format}`, text, copy: !context.confined },
    });
  },

  save: learnerOnly((dojo, argument) => {
    const [what, file] = firstWord(argument);
    const { body } = requireSelected(dojo).exchange.response;
    if (what === 'body' && file) {
      const path = code(writeNewFile(file, body), MAX_SHOWN_PATH_LENGTH);
      return dojo.emit(notice('info', `Saved the body, ${byteSize(body.length)}, as ${path}.`));
    }
    const exchanges = dojo.bench.traffic.log.entries.map(({ exchange }) => exchange);
    const kind = /\.(har|http|rest)['"]?$/i.exec(argument)?.[1]?.toLowerCase();
    if (!kind)
      throw new CommandError(
        'Type :save body FILE for the response body, or :save NAME.http or :save NAME.har for the session.',
      );
    const text =
      kind === 'har'
        ? JSON.stringify(asHar(exchanges, dojo.console.userAgent), null, 2)
        : asHttpFile(exchanges.map(({ request }) => request));
    const path = code(writeNewFile(argument, text), MAX_SHOWN_PATH_LENGTH);
    dojo.emit(
      notice(
        'info',
        `Saved ${count(exchanges.length, 'request')}${kind === 'har' ? ', with responses,' : ''} as ${path}. Any credentials in them are in the file.`,
      ),
    );
  }),
};
