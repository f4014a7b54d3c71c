import { CommandError, notice } from '../../console/events.ts';
import { writeNew } from '../../console/files.ts';
import { asFetch } from '../../request/export/fetch.ts';
import { asHar } from '../../request/export/har.ts';
import { asHttp, asHttpFile } from '../../request/export/http-file.ts';
import { asCurl, asHttpie } from '../../request/export/shell.ts';
import { byteSize, code, count, joinWith } from '../../text/phrases.ts';
import type { Dojo } from '../dojo.ts';
import { type ConsoleCommand, firstWord, learnersOwn, selected } from './command.ts';

export const FORMATS = { curl: asCurl, httpie: asHttpie, fetch: asFetch, http: asHttp };

/** The selected request. As `fetch`, a preflight stands for the request that it was sent for. */
function exported(dojo: Dojo, format: string): string {
  const entry = selected(dojo);
  if (format !== 'fetch') return FORMATS[format as keyof typeof FORMATS](entry.exchange.request);
  const step = dojo.console.browser.stepOf(entry);
  return step ? asFetch(step.request, step.page) : asFetch(entry.exchange.request, dojo.console.page);
}

const toFile = learnersOwn((dojo, argument) => {
  const [format, file] = firstWord(argument);
  const path = writeNew(file, `${exported(dojo, format)}\n`);
  dojo.emit(notice('info', `Saved the request as ${code(path, 300)}.`));
});

export const KEEP_COMMANDS: Record<string, ConsoleCommand> = {
  export(dojo, argument, turn) {
    const [typed, file] = firstWord(argument);
    const format = typed.toLowerCase().replace(/^\./, '') || 'curl';
    if (!Object.hasOwn(FORMATS, format))
      throw new CommandError(`A request can be exported as ${joinWith('or', Object.keys(FORMATS))}.`);
    if (file) return toFile(dojo, `${format} ${file}`, turn);
    const text = exported(dojo, format);
    dojo.emit({
      type: 'page',
      page: { title: `Request ${selected(dojo).number} as ${format}`, text, copy: !turn.confined },
    });
  },

  save: learnersOwn((dojo, argument) => {
    const [what, file] = firstWord(argument);
    const { body } = selected(dojo).exchange.response;
    if (what === 'body' && file) {
      return dojo.emit(
        notice('info', `Saved the body, ${byteSize(body.length)}, as ${code(writeNew(file, body), 300)}.`),
      );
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
    const path = code(writeNew(argument, text), 300);
    dojo.emit(
      notice(
        'info',
        `Saved ${count(exchanges.length, 'request')}, with responses, as ${path}. Any credentials in them are in the file.`,
      ),
    );
  }),
};
