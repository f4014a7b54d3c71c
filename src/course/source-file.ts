import { lstatSync, readFileSync } from 'node:fs';
import { decodeFile } from '../text/decode-file.ts';
import { escapeCharacter, firstUnprintable } from '../text/printable.ts';
import { causeOf } from '../text/system-error.ts';
import type { Fault } from './course.ts';

const MAX_BYTES = 1024 * 1024;

export interface SourceFile {
  /** As it is shown to the author. */
  file: string;
  text: string;
}

/** Everything that reads lessons adds to one list of faults, so that an author sees them all at once. */
export function readSource(path: string, file: string, faults: Fault[]): SourceFile | undefined {
  const fail = (line: number, cause: string) => void faults.push({ file, line, cause });
  let bytes: Buffer;
  try {
    const stats = lstatSync(path);
    // A link could lead to any file of the learner's, and a pipe or a device might never end.
    if (!stats.isFile())
      return fail(1, 'this has to be an ordinary file, and not a link, a folder or a device.');
    if (stats.size > MAX_BYTES) return fail(1, 'this is larger than 1 MB, the limit for a lesson file.');
    bytes = readFileSync(path);
  } catch (error) {
    return fail(1, `this file cannot be read: ${causeOf(error)}.`);
  }
  const decoded = decodeFile(bytes);
  if (decoded.kind === 'unclear') return fail(decoded.line, decoded.cause);
  const { text } = decoded;
  const control = firstUnprintable(text);
  if (control < 0) return { file, text };
  return fail(
    lineAt(text, control),
    `this line has the control character ${escapeCharacter(text.charAt(control))}.`,
  );
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
