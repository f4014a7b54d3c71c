import { createHash } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { describeFault } from '../course/course.ts';
import { type CourseContent, courseIndex, fingerprintOf, readCourseIndex } from '../course/index.ts';
import { replaceFile } from '../progress/replace-file.ts';
import { ExitError } from './exit.ts';
import { BUNDLED_INDEX, BUNDLED_LESSONS, CACHE_FOLDER } from './installation.ts';

/** The bundled course is indexed by the build, and another one the first time that it is opened. */
export async function readContent(folder: string | undefined): Promise<CourseContent> {
  if (folder === undefined) return readCourseIndex(BUNDLED_INDEX) ?? load(BUNDLED_LESSONS);
  const name = createHash('sha256').update(resolve(folder)).digest('hex').slice(0, 16);
  const path = join(CACHE_FOLDER, `course-${name}.jsonl`);
  let fingerprint: string;
  try {
    fingerprint = fingerprintOf(folder);
  } catch {
    // Loading it says what cannot be read.
    return load(folder);
  }
  const indexed = readCourseIndex(path, fingerprint);
  if (indexed) return indexed;

  const content = await load(folder);
  await mkdir(CACHE_FOLDER, { recursive: true })
    .then(() => replaceFile(path, courseIndex(content, fingerprint)))
    // A read-only installation reads the files each time.
    .catch(() => {});
  return content;
}

async function load(folder: string): Promise<CourseContent> {
  const { faults, ...content } = (await import('../course/load.ts')).loadCourse(folder);
  if (faults.length > 0) throw new ExitError(faults.map(describeFault).join('\n'));
  return content;
}
