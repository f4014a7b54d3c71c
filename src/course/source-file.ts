import { lstatSync, readFileSync } from 'node:fs';
import { decodeFile } from '../text/decode-file.ts';
import { escapeCharacter, firstUnprintable } from '../text/printable.ts';
import { causeOf } from '../text/system-error.ts';
import { WorkLimitError, withTimeLimit } from '../text/time-limit.ts';
import type { Fault } from './course.ts';

const MAX_BYTES = 1024 * 1024;
const PARSE_TIMEOUT_MS = 5000;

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
    // A symlink could lead to any file of the learner's, and a pipe or a device might never end.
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

/** Some Markdown and YAML takes its parser far more time or stack than its size suggests. That is a fault too. */
export function parseWithinLimits<T>(
  { file }: SourceFile,
  faults: Fault[],
  parse: (faults: Fault[]) => T,
): T | undefined {
  try {
    const { result, found } = withTimeLimit(PARSE_TIMEOUT_MS, () => {
      const found: Fault[] = [];
      return { result: parse(found), found };
    });
    faults.push(...found);
    return result;
  } catch (error) {
    if (!(error instanceof WorkLimitError)) throw error;
    return void faults.push({ file, line: 1, cause: `this file cannot be read: it ${error.message}.` });
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
