import { didYouMean } from '../text/nearest.ts';
import { joinWith } from '../text/phrases.ts';
import type { Course, Lesson, PlacedChallenge } from './course.ts';

export type Found<T> = { kind: 'found'; value: T } | { kind: 'unknown'; why: string };

/** By id, number or unique prefix. */
export function findLesson(course: Course, typed: string): Found<Lesson> {
  const wanted = typed.trim().toLowerCase();
  const exact = course.find(
    ({ id, number, title }) => id === wanted || number === Number(wanted) || title.toLowerCase() === wanted,
  );
  const matches = exact ? [exact] : course.filter(({ id }) => id.startsWith(wanted));
  const [value] = matches;
  if (value && matches.length === 1) return { kind: 'found', value };
  if (value) {
    const quotedIds = matches.map(({ id }) => `"${id}"`);
    return { kind: 'unknown', why: `"${typed}" could be ${joinWith('or', quotedIds)}.` };
  }
  if (/^\d+$/.test(wanted)) return { kind: 'unknown', why: `This course has no lesson ${wanted} yet.` };
  const ids = course.map(({ id }) => id);
  return { kind: 'unknown', why: `No lesson is called "${typed}".${didYouMean(wanted, ids)}` };
}

export function findChallenge(course: Course, typed: string): Found<PlacedChallenge> {
  const challenges = course.flatMap((lesson) => lesson.challenges);
  const value = challenges.find(({ id }) => id === typed);
  if (value) return { kind: 'found', value };
  const ids = challenges.map(({ id }) => id);
  const partialMatch = ids.find((id) => id.split('/').includes(typed));
  return {
    kind: 'unknown',
    why: `No challenge is called "${typed}".${didYouMean(partialMatch ?? typed, ids)}`,
  };
}

/** Looks up the name by which Explain refers to a lesson. A lesson that the course lacks has none. */
export function lessonNames(course: Course): (id: string) => string | undefined {
  return (id) => {
    const lesson = course.find((candidate) => candidate.id === id);
    return lesson && `lesson ${lesson.number}, ${lesson.title}`;
  };
}
