import { dirname, resolve } from 'node:path';
import { CommandError } from '../console/events.ts';
import { readRequestFile } from '../console/files.ts';
import { exchangeJson } from '../plain/exchange-json.ts';
import { flowDrawing, flowSentences } from '../plain/flow-lines.ts';
import { Printer, proseWidth } from '../plain/printer.ts';
import { unsavedProgress } from '../progress/store.ts';
import { refusalRows } from '../render/feedback.ts';
import { PLAIN } from '../render/style.ts';
import { Dojo } from '../session/dojo.ts';
import type { Refusal } from '../session/events.ts';
import { submit } from '../session/submit.ts';
import { baseOption } from './base-option.ts';
import { beforeExit, EXIT, ExitError, isShuttingDown, warn } from './exit.ts';
import { USER_AGENT } from './installation.ts';
import { type CommonOptions, openCourse, openSandbox } from './open.ts';
import { print, printJson, printLines } from './output.ts';
import { readStandardInput } from './standard-input.ts';

interface RunOptions extends CommonOptions {
  file: string;
  base?: string | undefined;
  view?: 'pretty' | 'wire' | 'explain' | 'flow' | undefined;
}

export async function run(options: RunOptions): Promise<number> {
  // yargs hands a lone "-" over as an empty string.
  const file = options.file === '' || options.file === '-' ? undefined : options.file;
  const base = baseOption(options.base);
  const text = await readSource(file);
  const course = options.view === 'explain' || text.includes(':explain') ? await openCourse(options) : [];
  const dojo = new Dojo({
    course,
    progress: unsavedProgress(),
    sandbox: openSandbox(0),
    userAgent: USER_AGENT,
  });
  dojo.screen = { kind: 'play' };
  dojo.console.base = base;
  // The rest of the file must not be sent while we clean up.
  beforeExit(() => dojo.console.cancel());

  const printer = new Printer(dojo);
  const exchanges: unknown[] = [];
  let sent = 0;
  let refusal: Refusal | undefined;
  dojo.listen((event) => {
    if (isShuttingDown()) return;
    if (event.type === 'exchange') sent++;
    if (event.type === 'refusal') refusal = event.refusal;
    else if (options.json) {
      if (event.type === 'exchange') exchanges.push(exchangeJson(event.entry.exchange));
    } else if (event.type === 'notice') warn(printer.textFor(event, proseWidth(process.stderr)).trimEnd());
    else if (options.view === 'flow' && event.type === 'exchange') return;
    else if (event.type !== 'receiving' || !options.view) {
      if (event.type === 'exchange' && options.view) dojo.console.viewMode = { kind: options.view };
      print(printer.textFor(event, proseWidth(process.stdout)));
    }
  });
  await submit(dojo, text, { folder: file ? dirname(resolve(file)) : '.' });
  if (isShuttingDown()) return EXIT.failed;

  const name = file ?? 'standard input';
  if (!refusal && sent === 0) throw new ExitError(`There is no request in ${name}.`);
  if (options.view === 'flow' && !options.json && sent > 0)
    printLines(options.plain ? flowSentences(dojo, { isWhole: true }) : flowDrawing(dojo, flowWidth()));
  const line = refusal?.spot && lineOf(refusal, text);
  if (options.json)
    printJson({ exchanges, ...(refusal ? { error: { message: refusal.message, line } } : {}) });
  if (!refusal) return EXIT.done;
  const location = line ? [`${name}:${line}:`] : [];
  warn([...location, ...refusalRows(refusal, Number.POSITIVE_INFINITY, PLAIN)].join('\n'));
  return refusal.cause === 'connection' ? EXIT.failed : EXIT.usage;
}

const FLOW_WIDTH = { min: 40, max: 120, piped: 80 };

function flowWidth(): number {
  const { isTTY, columns } = process.stdout;
  return isTTY ? Math.max(FLOW_WIDTH.min, Math.min(columns - 1, FLOW_WIDTH.max)) : FLOW_WIDTH.piped;
}

/** The refused text lacks the file's leading blank lines. */
function lineOf({ input, spot }: Refusal, text: string): number {
  const leadingWhitespace = /^\s*/.exec(text)?.[0] ?? '';
  return (leadingWhitespace + input.slice(0, spot?.at)).split('\n').length;
}

async function readSource(file: string | undefined): Promise<string> {
  try {
    return file === undefined ? await readStandardInput() : readRequestFile(file);
  } catch (error) {
    throw error instanceof CommandError ? new ExitError(error.message) : error;
  }
}
