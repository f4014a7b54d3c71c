import { notice } from '../console/events.ts';
import type { Course } from '../course/course.ts';
import { openHistory } from '../progress/history.ts';
import { dataFolder } from '../progress/store.ts';
import { Dojo } from '../session/dojo.ts';
import { escapeMarkdown } from '../text/phrases.ts';
import { beforeExit, onInterrupt, treatSignalsAsQuit } from './exit.ts';
import { farewellLines } from './farewell.ts';
import { USER_AGENT } from './installation.ts';
import { type CommonOptions, openProgressStore, openSandbox, openStages } from './open.ts';
import { printLines } from './output.ts';
import { seedFrom } from './seed.ts';

function hasTerminal(): boolean {
  const { stdin, stdout, env } = process;
  return stdin.isTTY && stdout.isTTY && typeof stdin.setRawMode === 'function' && env.TERM !== 'dumb';
}

/** Runs an interactive session in the TUI or in line mode. `enter` picks the first screen. With a `base`, the sandbox is started only when needed. */
export async function runInteractive(
  options: CommonOptions,
  course: Course,
  enter?: (dojo: Dojo) => Promise<void>,
  base?: string,
): Promise<void> {
  treatSignalsAsQuit();
  const sandbox = openSandbox();

  const pendingWarnings: string[] = [];
  let onWarning = (message: string): void => void pendingWarnings.push(message);
  const relay = (message: string) => onWarning(message);
  // A folder that cannot be written is reported once, for progress.
  const [progress, history] = await Promise.all([
    openProgressStore(relay),
    openHistory(dataFolder(process.env), (message) => message.includes('cannot be saved') || relay(message)),
  ]);
  beforeExit(() => history.settled());
  const dojo = new Dojo({
    course,
    stages: await openStages(options),
    progress,
    history,
    sandbox,
    userAgent: USER_AGENT,
    seed: seedFrom(process.env),
  });
  dojo.console.base = base;
  const interrupted = new Promise<void>((resolve) =>
    onInterrupt(() => {
      if (dojo.console.sending) dojo.console.cancel();
      else resolve();
      return true;
    }),
  );

  function open(): Promise<void> {
    // The sandbox starts while the first frame is drawn. A failure is reported when something first needs it.
    if (base === undefined) sandbox.ready().catch(() => {});
    const entered = dojo.attempt('', () => (enter ? enter(dojo) : dojo.emit({ type: 'screen' })));
    onWarning = (message) => dojo.emit(notice('warning', escapeMarkdown(message)));
    pendingWarnings.forEach(onWarning);
    return entered;
  }

  if (options.plain || !hasTerminal()) {
    const { runLineMode } = await import('../plain/line-mode.ts');
    await Promise.race([runLineMode(dojo, open), interrupted.then(() => printLines(['']))]);
  } else {
    const { runTui } = await import('../tui/run.tsx');
    await runTui(dojo, open, beforeExit, interrupted);
  }
  printLines(await farewellLines(dojo, options));
}
