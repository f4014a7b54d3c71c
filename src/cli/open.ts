/** What commands have in common: opening the course, the progress store and the sandbox. */
import type { Course } from '../course/course.ts';
import type { Found } from '../course/find.ts';
import type { CourseContent } from '../course/index.ts';
import { dataFolder, openProgress, type ProgressStore } from '../progress/store.ts';
import type { ExternalUrls } from '../sandbox/process.ts';
import { Sandbox } from '../sandbox/sandbox.ts';
import { readContent } from './content.ts';
import { beforeExit, ExitError, warn } from './exit.ts';
import { SANDBOX_SCRIPT } from './installation.ts';

export interface CommonOptions {
  lessons?: string | undefined;
  plain?: boolean | undefined;
  json?: boolean | undefined;
}

let content: Promise<CourseContent> | undefined;

export async function openCourse(options: CommonOptions): Promise<Course> {
  content ??= readContent(options.lessons);
  return (await content).course;
}

export async function openStages(options: CommonOptions): Promise<CourseContent['stages']> {
  content ??= readContent(options.lessons);
  return (await content).stages;
}

export async function openProgressStore(onWarning = warn): Promise<ProgressStore> {
  const store = await openProgress(dataFolder(process.env), onWarning);
  beforeExit(() => store.settled());
  return store;
}

export function openSandbox(port?: number, externalUrls?: ExternalUrls): Sandbox {
  const sandbox = new Sandbox(SANDBOX_SCRIPT, port, externalUrls);
  beforeExit(() => sandbox.stop());
  return sandbox;
}

export function foundOrExit<T>(found: Found<T>): T {
  if (found.kind === 'unknown') throw new ExitError(`${found.why} \`restdojo list\` shows them all.`);
  return found.value;
}
