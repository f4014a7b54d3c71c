import { stat, utimes } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../text/system-error.ts';

/** A lock left by a killed process is taken over after this long. */
const STALE_LOCK_MS = 3000;
const TIMEOUT_MS = 3 * STALE_LOCK_MS;
const RETRY_DELAY_MS = 10;
const RETRY_JITTER_MS = 40;
/** proper-lockfile itself dates a new lock up to a second ahead, and FAT rounds times up to two seconds. */
const MAX_CLOCK_SKEW_MS = 3000;

/**
 * Locks a file against other processes, and resolves with the function that releases it. It waits only for a
 * lock that is held: the library's own retries would also wait out a read-only folder.
 */
export async function acquireLock(path: string): Promise<() => Promise<void>> {
  const { default: lockfile } = await import('proper-lockfile');
  const lockfilePath = `${path}.lock`;
  const options = { lockfilePath, realpath: false, stale: STALE_LOCK_MS, onCompromised: () => {} };
  // Monotonic, since the clock may be corrected while we wait.
  const deadline = performance.now() + TIMEOUT_MS;
  for (;;) {
    try {
      return await lockfile.lock(path, options);
    } catch (error) {
      if (errorCode(error) !== 'ELOCKED' || performance.now() > deadline) throw error;
    }
    await resetFutureMtime(lockfilePath);
    await sleep(RETRY_DELAY_MS + Math.random() * RETRY_JITTER_MS);
  }
}

/**
 * A lock from before the clock was set back would not go stale until the clock caught up. Its mtime is reset
 * and the lock is kept, since its holder may still be saving.
 */
async function resetFutureMtime(lockfilePath: string): Promise<void> {
  try {
    const { mtimeMs } = await stat(lockfilePath);
    const now = new Date();
    if (mtimeMs > now.getTime() + MAX_CLOCK_SKEW_MS) await utimes(lockfilePath, now, now);
  } catch {
    // It was released meanwhile, or it is not ours to change. The next try finds out which.
  }
}
