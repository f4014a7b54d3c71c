import { baseOption } from './base-option.ts';
import { runInteractive } from './interactive.ts';
import { type CommonOptions, openCourse } from './open.ts';

export async function play(options: CommonOptions & { base?: string | undefined }): Promise<void> {
  const base = baseOption(options.base);
  return runInteractive(options, await openCourse(options), (dojo) => dojo.play(base), base);
}
