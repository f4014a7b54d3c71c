import { readdir, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../text/system-error.ts';

const MAX_RENAME_ATTEMPTS = 10;
const RETRY_DELAY_MS = 20;

/**
 * An atomic write: the file ends up with all of the old text or all of the new. write-file-atomic does not
 * promise that: it treats a short write on a full disk as a success, and renames the truncated file into
 * place.
 */
export async function replaceFile(path: string, text: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const tempFile = `${target}.${process.pid}.part`;
  try {
    await writeFile(tempFile, text, { mode: 0o600, flush: true });
    await renameWithRetry(tempFile, target);
  } catch (error) {
    await rm(tempFile, { force: true });
    throw error;
  }
}

/** Removes the temporary files that killed processes left behind. The caller holds the file's lock. */
export async function removeTempFiles(path: string): Promise<void> {
  const isLeftover = (name: string) => name.startsWith(`${basename(path)}.`) && /\.\d+\.part$/.test(name);
  for (const name of (await readdir(dirname(path))).filter(isLeftover))
    await rm(join(dirname(path), name), { force: true });
}

/** Windows refuses a rename while another process, or a virus scanner, has the file open. */
async function renameWithRetry(from: string, to: string, attemptsLeft = MAX_RENAME_ATTEMPTS): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (attemptsLeft === 1 || !['EPERM', 'EBUSY'].includes(errorCode(error))) throw error;
    await sleep(RETRY_DELAY_MS);
    await renameWithRetry(from, to, attemptsLeft - 1);
  }
}
