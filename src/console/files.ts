import { closeSync, existsSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import type { Lookup } from '../request/scope.ts';
import { decodeFile } from '../text/decode-file.ts';
import { byteSize } from '../text/phrases.ts';
import { causeOf, errorCode, isOutOfSpace } from '../text/system-error.ts';
import { CommandError } from './events.ts';
import { missing } from './lookup.ts';

const MB = 1024 * 1024;
export const MAX_REQUEST_FILE_BYTES = 10 * MB;
const MAX_BODY_FILE_BYTES = 50 * MB;

/** Resolves a path as a shell would: expands `~` and strips surrounding quotes. */
export function resolveTypedPath(typed: string, folder = '.'): string {
  const unquoted = typed.replace(/^(['"])(.*)\1$/, '$2');
  return resolve(folder, unquoted.replace(/^~(?=[\\/]|$)/, homedir));
}

/** Reads in chunks, since a device or a pipe has no size to check first. */
function readWithLimit(path: string, maxBytes: number, kind: string): Lookup<Uint8Array> {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const chunks: Buffer[] = [];
    for (let total = 0; total <= maxBytes; ) {
      const chunk = Buffer.allocUnsafe(MB);
      const length = readSync(file, chunk);
      if (length === 0) return { kind: 'found', value: Buffer.concat(chunks) };
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return missing(tooLargeMessage(path, maxBytes, kind));
  } catch (error) {
    return missing(`${path} cannot be read: ${causeOf(error)}.`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export function tooLargeMessage(
  name: string,
  maxBytes = MAX_REQUEST_FILE_BYTES,
  kind = 'a request file',
): string {
  return `${name} is larger than ${byteSize(maxBytes)}, the limit for ${kind}.`;
}

/** A file named in a request file is looked for beside it, and then in the working folder. */
export function readBodyFile(typed: string, folder: string | undefined): Lookup<Uint8Array> {
  const beside = resolveTypedPath(typed, folder);
  return readWithLimit(existsSync(beside) ? beside : resolveTypedPath(typed), MAX_BODY_FILE_BYTES, 'a body');
}

export function readRequestFile(path: string): string {
  const file = readWithLimit(path, MAX_REQUEST_FILE_BYTES, 'a request file');
  if (file.kind === 'missing') throw new CommandError(file.why);
  return decodeRequestFile(file.value, path);
}

export function decodeRequestFile(bytes: Uint8Array, name: string): string {
  const decoded = decodeFile(bytes);
  if (decoded.kind === 'unclear') throw new CommandError(`${name}:${decoded.line}: ${decoded.cause}`);
  return decoded.text;
}

/** Never replaces a file. What is saved may hold credentials, so only its owner can read it. */
export function writeNewFile(typed: string, data: string | Uint8Array): string {
  const path = resolveTypedPath(typed);
  try {
    writeFileSync(path, data, { flag: 'wx', mode: 0o600 });
    return path;
  } catch (error) {
    if (errorCode(error) === 'EEXIST')
      throw new CommandError(`${path} already exists, and was left alone. Choose another name.`);
    // Remove the truncated file, so that it is not mistaken for a complete one.
    if (isOutOfSpace(error)) rmSync(path, { force: true });
    const cause = errorCode(error) === 'ENOENT' ? 'its folder does not exist' : causeOf(error);
    throw new CommandError(`${path} cannot be written: ${cause}.`);
  }
}
