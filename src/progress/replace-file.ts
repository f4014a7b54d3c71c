import { readdir, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../text/system-error.ts';

const RENAME_TRIES = 10;

/**
 * The file is whole afterwards, old or new, whatever happens meanwhile. write-file-atomic does not promise that:
 * it takes a short write for success, as a disk that is filling up gives, and renames the stump into place.
 */
export async function replaceFile(path: string, text: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const unfinished = `${target}.${process.pid}.part`;
  try {
    await writeFile(unfinished, text, { mode: 0o600, flush: true });
    await renameWhenFree(unfinished, target);
  } catch (error) {
    await rm(unfinished, { force: true });
    throw error;
  }
}

/** Removes what killed copies left half written. The caller holds the file's lock. */
export async function sweep(path: string): Promise<void> {
  const isLeftover = (name: string) => name.startsWith(`${basename(path)}.`) && /\.\d+\.part$/.test(name);
  for (const name of (await readdir(dirname(path))).filter(isLeftover))
    await rm(join(dirname(path), name), { force: true });
}

/** Windows refuses while another copy, or a virus scanner, has the file open. */
async function renameWhenFree(from: string, to: string, tries = RENAME_TRIES): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (tries === 1 || !['EPERM', 'EBUSY'].includes(errorCode(error))) throw error;
    await sleep(20);
    await renameWhenFree(from, to, tries - 1);
  }
}
