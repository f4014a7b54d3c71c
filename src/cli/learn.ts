import { findLesson } from '../course/find.ts';
import { lessonToContinue } from '../session/standing.ts';
import { ExitError } from './exit.ts';
import { runInteractive } from './interactive.ts';
import { type CommonOptions, foundOrExit, openCourse } from './open.ts';

export async function home(options: CommonOptions): Promise<void> {
  return runInteractive(options, await openCourse(options));
}

export async function learn(
  options: CommonOptions & { lesson?: string | undefined; step?: number | undefined },
): Promise<void> {
  const course = await openCourse(options);
  const named = options.lesson ? foundOrExit(findLesson(course, options.lesson)) : undefined;
  const index = options.step === undefined ? undefined : options.step - 1;
  if (named && index !== undefined && !named.steps[index])
    throw new ExitError(`${named.title} has steps 1 to ${named.steps.length}.`);
  return runInteractive(options, course, (dojo) => {
    const lesson = named ?? lessonToContinue(course, dojo.progress.value);
    return lesson ? dojo.openLesson(lesson, index) : dojo.showMap();
  });
}
