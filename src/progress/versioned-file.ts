import { mkdir, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import type * as z from 'zod';
import { isJsonObject, type Json, tryJson } from '../http/body.ts';
import { decodeFile } from '../text/decode-file.ts';
import { causeOf, errorCode } from '../text/system-error.ts';
import { acquireLock } from './lock.ts';
import { removeTempFiles, replaceFile } from './replace-file.ts';

export interface FileFormat<T> {
  /** What the learner would call it: "progress". */
  noun: string;
  version: number;
  schema: z.ZodType<T>;
  empty(): T;
}

type ReadResult<T> = { kind: 'read'; value: T } | { kind: 'damaged' } | { kind: 'newer' };

export function isNewer(json: Json | undefined, { version }: FileFormat<unknown>): boolean {
  return isJsonObject(json) && typeof json.version === 'number' && json.version > version;
}

function readFormat<T>(bytes: Uint8Array, format: FileFormat<T>): ReadResult<T> {
  const decoded = decodeFile(bytes);
  const json = decoded.kind === 'text' ? tryJson(decoded.text) : undefined;
  if (isNewer(json, format)) return { kind: 'newer' };
  const result = format.schema.safeParse(json);
  return result.success ? { kind: 'read', value: result.data } : { kind: 'damaged' };
}

/**
 * A JSON file that several processes share. A change is a function, applied under a lock to what is on
 * disk at that moment, so no process undoes another's. Nothing here throws: an error becomes a warning, and the
 * changes stay in memory until a later save succeeds.
 */
export class VersionedFile<T> {
  value: T;
  /** False if the file is there and could not be read, so that `value` is not the learner's record. */
  readable = true;
  #unsaved: ((value: T) => T)[] = [];
  #saving = Promise.resolve(true);
  readonly #warned = new Set<string>();

  constructor(
    readonly path: string,
    private readonly format: FileFormat<T>,
    private readonly onWarning: (message: string) => void,
  ) {
    this.value = format.empty();
  }

  async load(): Promise<void> {
    await this.settled();
    try {
      const onDisk = await this.#read();
      if (onDisk.kind === 'read') this.value = this.#withUnsaved(onDisk.value);
      else if (onDisk.kind === 'newer') this.#warnNewer();
      else await this.update((value) => value);
    } catch (error) {
      this.readable = false;
      this.#warnUnusable(error);
    }
  }

  /** `value` changes at once. Resolves with whether the change reached the disk. */
  update(change: (value: T) => T): Promise<boolean> {
    this.value = change(this.value);
    this.#unsaved.push(change);
    this.#saving = this.#saving.then(() =>
      this.#save().catch((error: unknown) => {
        this.#warnUnusable(error);
        return false;
      }),
    );
    return this.#saving;
  }

  settled(): Promise<boolean> {
    return this.#saving;
  }

  async #save(): Promise<boolean> {
    if (this.#unsaved.length === 0) return true;
    await mkdir(dirname(this.path), { recursive: true });
    const release = await acquireLock(this.path);
    try {
      const onDisk = await this.#read();
      if (onDisk.kind === 'newer') return this.#warnNewer();
      if (onDisk.kind === 'damaged') await this.#backUpDamagedFile();
      const savedCount = this.#unsaved.length;
      // If the file is damaged, the value in memory is the best record that is left.
      const merged = onDisk.kind === 'read' ? this.#withUnsaved(onDisk.value) : this.value;
      await removeTempFiles(this.path);
      await replaceFile(this.path, `${JSON.stringify(merged, null, 2)}\n`);
      this.#unsaved.splice(0, savedCount);
      this.value = this.#withUnsaved(merged);
      return true;
    } finally {
      await release().catch(() => {});
    }
  }

  #withUnsaved(value: T): T {
    return this.#unsaved.reduce((current, change) => change(current), value);
  }

  async #read(): Promise<ReadResult<T>> {
    try {
      return readFormat(await readFile(this.path), this.format);
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return { kind: 'read', value: this.format.empty() };
      throw error;
    }
  }

  async #backUpDamagedFile(): Promise<void> {
    const backupPath = `${this.path}.damaged-${new Date().toISOString().replace(/[:.]/g, '-')}`;
    await rename(this.path, backupPath);
    this.#warn(
      `Your ${this.format.noun} file was damaged, so a new one was started. The old one is kept as ${backupPath}`,
    );
  }

  #warnNewer(): false {
    this.readable = false;
    this.#warn(
      `${this.path} was written by a newer restdojo, so it is left alone and your ${this.format.noun} is not being saved. Upgrade restdojo to use it.`,
    );
    return false;
  }

  #warnUnusable(error: unknown): void {
    this.#warn(
      `Your ${this.format.noun} cannot be saved in ${dirname(this.path)}: ${causeOf(error)}. You can continue, or set RESTDOJO_HOME to another folder.`,
    );
  }

  #warn(message: string): void {
    if (!this.#warned.has(message)) this.onWarning(message);
    this.#warned.add(message);
  }
}
