import { findLesson } from '../course/find.ts';
import { lessonToContinue } from '../session/standing.ts';
import { ExitError } from './exit.ts';
import { sit } from './interactive.ts';
import { type CommonOptions, mustFind, openCourse } from './open.ts';

export async function home(options: CommonOptions): Promise<void> {
  return sit(options, await openCourse(options));
}

export async function learn(
  options: CommonOptions & { lesson?: string | undefined; step?: number | undefined },
): Promise<void> {
  const course = await openCourse(options);
  const named = options.lesson ? mustFind(findLesson(course, options.lesson)) : undefined;
  const index = options.step === undefined ? undefined : options.step - 1;
  if (named && index !== undefined && !named.steps[index])
    throw new ExitError(`${named.title} has steps 1 to ${named.steps.length}.`);
  return sit(options, course, (dojo) => {
    const lesson = named ?? lessonToContinue(course, dojo.progress.value);
    return lesson ? dojo.openLesson(lesson, index) : dojo.showMap();
  });
}
