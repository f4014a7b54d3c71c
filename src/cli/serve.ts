import { createInterface } from 'node:readline';
import { CommandError, notice } from '../console/events.ts';
import { findChallenge } from '../course/find.ts';
import { isLoopback } from '../http/target.ts';
import { jsonReport, textReport } from '../plain/serve-report.ts';
import { unsavedProgress } from '../progress/store.ts';
import { SandboxError } from '../sandbox/process.ts';
import { withAddresses } from '../sandbox/sandbox.ts';
import type { Emit } from '../session/events.ts';
import { Workbench } from '../session/workbench.ts';
import { escapeMarkdown } from '../text/phrases.ts';
import { printableJson } from '../text/printable.ts';
import { baseOption } from './base-option.ts';
import { EXIT, ExitError, treatSignalsAsQuit, warn } from './exit.ts';
import { type CommonOptions, foundOrExit, openCourse, openProgressStore, openSandbox } from './open.ts';
import { createBatchedPrinter } from './output.ts';
import { seedFrom } from './seed.ts';

interface ServeOptions extends CommonOptions {
  port?: number | undefined;
  challenge?: string | undefined;
  upstream?: string | undefined;
  webhook?: string | undefined;
}

/** Runs until it is signalled or told `:quit`. The end of its input does not stop it. */
export async function serve(options: ServeOptions): Promise<void> {
  treatSignalsAsQuit();
  const { port } = options;
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65535)) {
    throw new ExitError('--port takes a number from 0 to 65535. 0 picks a free one.');
  }
  const challenge =
    options.challenge === undefined
      ? undefined
      : foundOrExit(findChallenge(await openCourse(options), options.challenge));
  const upstream = baseOption(options.upstream);
  const { webhook } = options;
  if (webhook !== undefined && !(/^http:\/\//.test(webhook) && URL.canParse(webhook) && isLoopback(webhook)))
    throw new ExitError(
      '--webhook takes an http:// URL on this computer, such as http://127.0.0.1:3000/hook.',
    );
  const step =
    challenge &&
    (await openCourse(options)).flatMap(({ steps }) => steps).find((each) => each.challenge === challenge);
  const printBatched = createBatchedPrinter();
  const print = (lines: string[]) =>
    printBatched(challenge ? lines.map((line) => withAddresses(line, bench.sandbox.addresses)) : lines);
  const report = options.json
    ? jsonReport((value) => print([printableJson(value)]), step)
    : textReport(print, step);
  const emit: Emit = (event) => report.event(event, bench.run);
  const bench: Workbench = new Workbench(
    openSandbox(port, { upstream, webhook }),
    challenge ? await openProgressStore() : unsavedProgress(),
    emit,
  );

  bench.fixedSeed = seedFrom(process.env);
  // Each exchange is printed, and never looked at again.
  bench.traffic.log.maxEntries = 1;

  await bench.stage(challenge).catch((error: Error) => {
    throw new ExitError(error.message, EXIT.failed);
  });
  const url = await bench.ready();
  if (port && !url.endsWith(`:${port}`))
    warn(`Port ${port} is not available, so the sandbox picked another.`);
  report.listening({ url, ...bench.sandbox.addresses, upstream }, bench.run);
  bench.sandbox.on('listening', (newUrl) =>
    report.listening({ url: newUrl, ...bench.sandbox.addresses, upstream }, undefined),
  );

  for await (const line of createInterface({ input: process.stdin, terminal: false })) {
    const [, name = '', argument = ''] = /^\s*:?(\S*)\s*(.*)$/.exec(line) ?? [];
    if (name === 'quit') return;
    try {
      if (name !== '') await handleCommand(bench, name, argument);
    } catch (error) {
      if (!(error instanceof CommandError || error instanceof SandboxError)) throw error;
      emit(notice('warning', escapeMarkdown(error.message)));
    }
  }
  // Standard input has ended. Keep serving until a signal arrives.
  await new Promise(() => {});
}

function handleCommand(bench: Workbench, name: string, argument: string): unknown {
  if (name === 'wait') return bench.wait(argument);
  if (name === 'reset') return bench.reset();
  if (name === 'hint' && bench.run) return bench.run.showHint();
  if (name === 'solution' && bench.run) return bench.run.showSolution();
  throw new CommandError(
    `Here you can type :wait 1h, :reset${bench.run ? ', :hint, :solution' : ''} or :quit. Send requests from another terminal.`,
  );
}
