import { createInterface } from 'node:readline';
import { freePort, OwnServer } from '../build/own-server.ts';
import { type Failure, runStage } from '../build/stage-run.ts';
import type { BuildStage } from '../course/stages.ts';
import { failureLines, outputLines } from '../plain/build-report.ts';
import { exchangeJson } from '../plain/exchange-json.ts';
import { proseWidth } from '../plain/printer.ts';
import { statusOf, withStatus } from '../progress/progress.ts';
import { markdownRows, markdownToText } from '../render/markdown.ts';
import { PLAIN } from '../render/style.ts';
import { asCurl } from '../request/export/shell.ts';
import { briefOf, trackPage } from '../session/build-track.ts';
import { IN_SHELL } from '../session/quiz/report.ts';
import { baseOption } from './base-option.ts';
import { beforeExit, EXIT, ExitError, isShuttingDown } from './exit.ts';
import { USER_AGENT } from './installation.ts';
import { type CommonOptions, openCourse, openProgressStore, openStages } from './open.ts';
import { printJson, printLines } from './output.ts';
import { timeoutOption } from './timeout-option.ts';

interface BuildOptions extends CommonOptions {
  url?: string | undefined;
  stage?: string | undefined;
  timeout?: number | undefined;
  command?: string[] | undefined;
  '--'?: unknown;
}

const REQUEST_TIMEOUT_SECONDS = 10;
const START_TIMEOUT_SECONDS = 30;
const SLOW_START_NOTICE_MS = 4000;
/** How long to wait, after a server error, for the server to log it or exit. */
const CRASH_WAIT_MS = 500;

interface GradingResult {
  passed: BuildStage[];
  failed?: { stage: BuildStage; failure: Failure };
  /** Set if a server that we started has exited, or never listened. */
  serverProblem?: string | undefined;
  output?: string | undefined;
}

export async function build(options: BuildOptions): Promise<number> {
  const [course, allStages, progressStore] = await Promise.all([
    openCourse(options),
    openStages(options),
    openProgressStore(),
  ]);
  const command = [options.command ?? [], options['--'] ?? []].flat().map(String);
  const url = baseOption(options.url)?.replace(/\/$/, '');
  const lastStage = allStages.find(
    ({ id, number }) => id === `build/${options.stage}` || number === Number(options.stage),
  );
  if (allStages.length === 0) throw new ExitError('This course has no stages to build.');
  if (options.stage !== undefined && !lastStage)
    throw new ExitError(`--stage takes a number from 1 to ${allStages.length}, or a stage's id.`);
  if (url !== undefined && command.length > 0)
    throw new ExitError('Give --url or a command to start, not both.');

  const width = proseWidth(process.stdout);
  const prose = (markdown: string) => markdownRows(markdown, width, PLAIN);
  const stageSummaries = () =>
    allStages.map(({ id, number, title, lesson, brief }) => ({
      id,
      number,
      title,
      lesson,
      brief,
      status: statusOf(progressStore.value, id),
    }));
  if (url === undefined && command.length === 0) {
    if (options.json) printJson({ stages: stageSummaries() });
    else printLines(prose(trackPage(allStages, course, progressStore.value, IN_SHELL, lastStage)));
    return EXIT.done;
  }

  const stages = allStages.filter(({ number }) => number <= (lastStage?.number ?? number));
  const caller = {
    userAgent: USER_AGENT,
    timeoutMs: timeoutOption(options.timeout, REQUEST_TIMEOUT_SECONDS),
  };
  const startTimeoutMs = timeoutOption(options.timeout, START_TIMEOUT_SECONDS);
  let port = url === undefined ? await freePort() : 0;
  let server: OwnServer | undefined;
  beforeExit(() => server?.stop());

  /** A server that we start is started afresh, so that it has the latest code, and then left up for curl. */
  async function gradeStages(): Promise<GradingResult> {
    await server?.stop();
    if (await server?.survivedStop()) {
      printLines([
        `Your old server is still running on port ${port}, and restdojo could not stop it. Stop it yourself. The new one gets another port.`,
      ]);
      port = await freePort();
    }
    // Nothing would stop a server that started after the cleanup.
    if (isShuttingDown()) return { passed: [] };
    server = url === undefined ? new OwnServer(command, port) : undefined;
    if (server && !options.json) printLines([`Starting ${command.join(' ')} with PORT=${port}`]);
    const slowStartTimer = setTimeout(() => {
      if (!options.json)
        printLines([`Still waiting for it to listen on port ${port}, which it has to read from PORT.`]);
    }, SLOW_START_NOTICE_MS);
    const base = url ?? (await server?.listening(startTimeoutMs));
    clearTimeout(slowStartTimer);
    if (base === undefined) {
      const timedOut = `did not listen on port ${port} within ${startTimeoutMs / 1000} s. It has to read the port from the environment variable PORT`;
      return {
        passed: [],
        serverProblem: `Your server ${server?.ending ?? timedOut}.`,
        output: server?.output,
      };
    }
    const passed: BuildStage[] = [];
    for (const stage of stages) {
      const failure = await runStage(stage, base, caller);
      if (failure) {
        const isServerError = !failure.exchange || failure.exchange.response.status >= 500;
        if (isServerError) await server?.settle(CRASH_WAIT_MS);
        return {
          passed,
          failed: { stage, failure },
          serverProblem: server?.ending && `Your server ${server.ending}.`,
          output: isServerError ? server?.output : undefined,
        };
      }
      await progressStore.update((progress) => withStatus(progress, stage.id, 'passed', new Date()));
      passed.push(stage);
    }
    return { passed };
  }

  function report({ passed, failed, serverProblem, output }: GradingResult): void {
    const lines = passed.map(({ number, title }) => `✓ ${number} ${title}`);
    if (failed) {
      lines.push(`✗ ${failed.stage.number} ${failed.stage.title}`);
      lines.push('', ...prose(briefOf(failed.stage, course, IN_SHELL)));
      lines.push('', ...failureLines(failed.failure, width));
    }
    if (serverProblem) lines.push('', serverProblem);
    if (output !== undefined) lines.push('', ...outputLines(output));
    if (!failed && !serverProblem) {
      const next = allStages[passed.length];
      const nextStep = next
        ? briefOf(next, course, IN_SHELL)
        : 'Your API has passed every stage. With it running, `restdojo audit` and the URL of its `/notes` may find more to fix.';
      lines.push('', ...prose(nextStep));
    }
    printLines(lines);
  }

  let result = await gradeStages();
  const exitCode = () => (result.passed.length === stages.length ? EXIT.done : EXIT.failed);
  if (options.json) {
    const { passed, failed, serverProblem, output } = result;
    const failure = failed && {
      stage: failed.stage.id,
      message: markdownToText(failed.failure.what),
      why: markdownToText(failed.failure.why),
      curl: asCurl(failed.failure.request),
      exchange: failed.failure.exchange && exchangeJson(failed.failure.exchange),
    };
    printJson({
      ok: exitCode() === EXIT.done,
      passed: passed.map(({ id }) => id),
      failure,
      error: serverProblem,
      output,
    });
    return exitCode();
  }

  const lines = createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
  report(result);
  while (result.passed.length < allStages.length) {
    const where = result.failed ? `Stage ${result.failed.stage.number} failed, and its brief is above. ` : '';
    printLines(['', `${where}Press Enter to rerun, or q and Enter to quit.`]);
    const { done, value } = await lines.next();
    if (done || /^\s*:?(q|quit|exit)\s*$/i.test(value)) break;
    result = await gradeStages();
    report(result);
  }
  return exitCode();
}
