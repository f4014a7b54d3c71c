import { createInterface } from 'node:readline';
import { freePort, OwnServer } from '../build/own-server.ts';
import { type Failure, runStage } from '../build/stage-run.ts';
import type { BuildStage } from '../course/stages.ts';
import { failureLines, outputLines } from '../plain/build-report.ts';
import { exchangeJson } from '../plain/exchange-json.ts';
import { proseWidth } from '../plain/printer.ts';
import { statusOf, withStatus } from '../progress/progress.ts';
import { markdownRows, unmarked } from '../render/markdown.ts';
import { PLAIN } from '../render/style.ts';
import { asCurl } from '../request/export/shell.ts';
import { briefOf, trackPage } from '../session/build-track.ts';
import { IN_SHELL } from '../session/quiz/report.ts';
import { baseOption } from './base-option.ts';
import { beforeExit, EXIT, ExitError, isLeaving } from './exit.ts';
import { USER_AGENT } from './installation.ts';
import { type CommonOptions, openCourse, openRecord, openStages } from './open.ts';
import { printJson, printLines } from './output.ts';
import { timeoutOption } from './timeout-option.ts';

interface BuildOptions extends CommonOptions {
  url?: string | undefined;
  stage?: string | undefined;
  timeout?: number | undefined;
  command?: string[] | undefined;
  '--'?: unknown;
}

const NUDGE_MS = 4000;

interface Round {
  passed: BuildStage[];
  failed?: { stage: BuildStage; failure: Failure };
  /** What became of a server that we started. */
  trouble?: string | undefined;
  output?: string | undefined;
}

export async function build(options: BuildOptions): Promise<number> {
  const [course, all, record] = await Promise.all([openCourse(options), openStages(options), openRecord()]);
  const command = [options.command ?? [], options['--'] ?? []].flat().map(String);
  const url = baseOption(options.url)?.replace(/\/$/, '');
  const last = all.find(
    ({ id, number }) => id === `build/${options.stage}` || number === Number(options.stage),
  );
  if (all.length === 0) throw new ExitError('This course has no stages to build.');
  if (options.stage !== undefined && !last)
    throw new ExitError(`--stage takes a number from 1 to ${all.length}, or a stage's id.`);
  if (url !== undefined && command.length > 0)
    throw new ExitError('Give --url or a command to start, not both.');

  const width = proseWidth(process.stdout);
  const prose = (markdown: string) => markdownRows(markdown, width, PLAIN);
  const listed = () =>
    all.map(({ id, number, title, lesson, brief }) => ({
      id,
      number,
      title,
      lesson,
      brief,
      status: statusOf(record.value, id),
    }));
  if (url === undefined && command.length === 0) {
    if (options.json) printJson({ stages: listed() });
    else printLines(prose(trackPage(all, course, record.value, IN_SHELL, last)));
    return EXIT.done;
  }

  const stages = all.filter(({ number }) => number <= (last?.number ?? number));
  const caller = { userAgent: USER_AGENT, timeoutMs: timeoutOption(options.timeout, 10) };
  const startMs = timeoutOption(options.timeout, 30);
  let port = url === undefined ? await freePort() : 0;
  let server: OwnServer | undefined;
  beforeExit(() => server?.stop());

  /** A server that we start is started afresh, so that it has the latest code, and then left up for curl. */
  async function round(): Promise<Round> {
    await server?.stop();
    if (await server?.survivedStop()) {
      printLines([
        `Your old server is still running on port ${port}, and restdojo could not stop it. Stop it yourself. The new one gets another port.`,
      ]);
      port = await freePort();
    }
    // Nothing would stop a server that started after the cleanup.
    if (isLeaving()) return { passed: [] };
    server = url === undefined ? new OwnServer(command, port) : undefined;
    if (server && !options.json) printLines([`Starting ${command.join(' ')} with PORT=${port}`]);
    const nudge = setTimeout(
      () =>
        options.json ||
        printLines([`Still waiting for it to listen on port ${port}, which it has to read from PORT.`]),
      NUDGE_MS,
    );
    const base = url ?? (await server?.listening(startMs));
    clearTimeout(nudge);
    if (base === undefined) {
      const never = `did not listen on port ${port} within ${startMs / 1000} s. It has to read the port from the environment variable PORT`;
      return { passed: [], trouble: `Your server ${server?.ending ?? never}.`, output: server?.output };
    }
    const passed: BuildStage[] = [];
    for (const stage of stages) {
      const failure = await runStage(stage, base, caller);
      if (failure) {
        const isServerError = !failure.exchange || failure.exchange.response.status >= 500;
        if (isServerError) await server?.settle(500);
        return {
          passed,
          failed: { stage, failure },
          trouble: server?.ending && `Your server ${server.ending}.`,
          output: isServerError ? server?.output : undefined,
        };
      }
      await record.update((progress) => withStatus(progress, stage.id, 'passed', new Date()));
      passed.push(stage);
    }
    return { passed };
  }

  function report({ passed, failed, trouble, output }: Round): void {
    const next = all[passed.length];
    printLines([
      ...passed.map(({ number, title }) => `✓ ${number} ${title}`),
      ...(failed
        ? [
            `✗ ${failed.stage.number} ${failed.stage.title}`,
            '',
            ...prose(briefOf(failed.stage, course, IN_SHELL)),
            '',
            ...failureLines(failed.failure, width),
          ]
        : []),
      ...(trouble ? ['', trouble] : []),
      ...(output === undefined ? [] : ['', ...outputLines(output)]),
      ...(failed || trouble
        ? []
        : [
            '',
            ...prose(
              next
                ? briefOf(next, course, IN_SHELL)
                : 'Your API has passed every stage. With it running, `restdojo audit` and the URL of its `/notes` may find more to fix.',
            ),
          ]),
    ]);
  }

  let result = await round();
  const exitCode = () => (result.passed.length === stages.length ? EXIT.done : EXIT.failed);
  if (options.json) {
    const { passed, failed, trouble, output } = result;
    const failure = failed && {
      stage: failed.stage.id,
      message: unmarked(failed.failure.what),
      why: unmarked(failed.failure.why),
      curl: asCurl(failed.failure.request),
      exchange: failed.failure.exchange && exchangeJson(failed.failure.exchange),
    };
    printJson({
      ok: exitCode() === EXIT.done,
      passed: passed.map(({ id }) => id),
      failure,
      error: trouble,
      output,
    });
    return exitCode();
  }

  const lines = createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
  for (report(result); result.passed.length < all.length; report(result)) {
    const where = result.failed ? `Stage ${result.failed.stage.number} failed, and its brief is above. ` : '';
    printLines(['', `${where}Press Enter to rerun, or q and Enter to quit.`]);
    const { done, value } = await lines.next();
    if (done || /^\s*:?(q|quit|exit)\s*$/i.test(value)) break;
    result = await round();
  }
  return exitCode();
}
