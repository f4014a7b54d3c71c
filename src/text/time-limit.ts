import { type Context, createContext, Script } from 'node:vm';

/** Work was given up, because it ran out of time, stack or room. Nothing is known of its result. */
export class WorkLimitError extends Error {}

/** A busy machine gives work only a share of the time that passes. It is allowed up to this many times as long. */
const MAX_SLOWDOWN = 5;
const BUSY_SLOWDOWN = 1.5;

const TIMED_OUT = Symbol('timed out');
let runner: { script: Script; context: Context } | undefined;

/**
 * Runs synchronous work, and interrupts it after about `ms` of processor time, even inside a regular expression.
 * The work must be pure: an interruption skips its `catch` and `finally`, and it may be run a second time.
 */
export function withTimeLimit<T>(ms: number, work: () => T): T {
  const before = process.cpuUsage();
  let result = runFor(ms, work);
  if (result === TIMED_OUT) {
    const { user, system } = process.cpuUsage(before);
    const slowdown = ms / ((user + system) / 1000);
    if (slowdown > BUSY_SLOWDOWN) result = runFor(ms * Math.min(slowdown, MAX_SLOWDOWN), work);
  }
  if (result === TIMED_OUT) throw new WorkLimitError(`takes more than ${Math.round(ms / 1000)} s`);
  return result;
}

/** Each call starts a timer thread. */
function runFor<T>(ms: number, work: () => T): T | typeof TIMED_OUT {
  runner ??= { script: new Script('work()'), context: createContext() };
  const { script, context } = runner;
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.ceil(ms) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return TIMED_OUT;
    if (error instanceof RangeError) throw new WorkLimitError('is too large or too deeply nested');
    throw error;
  } finally {
    context.work = undefined;
  }
}
