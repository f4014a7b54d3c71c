import type { Course, Lesson, Question } from '../course/course.ts';
import { type Progress, statusOf } from '../progress/progress.ts';
import { CREDIT, dueAt, isDue, strength } from './schedule.ts';

export interface ChapterMastery {
  chapter: string;
  /** From 0 to 1, over all its questions. One never answered counts as 0. */
  mastery: number;
  questions: { answered: number; total: number };
  challenges: { passed: number; total: number };
}

export interface WeakTopic {
  lesson: Lesson;
  missed: number;
  answered: number;
  /** The step that teaches the first of the misses. */
  stepIndex: number | undefined;
}

export interface Overview {
  chapters: ChapterMastery[];
  weakest: WeakTopic[];
  due: number;
  /** When the next question falls due, if none is now. */
  nextDue: number | undefined;
}

const MAX_WEAK_TOPICS = 3;

export function overview(course: Course, progress: Progress, now: number): Overview {
  const latestAnswer = ({ id }: Question) => progress.answers[id]?.at(-1);
  const wasMissed = (question: Question) => CREDIT[latestAnswer(question)?.rating ?? 'good'] < 1;
  const allQuestions = course.flatMap(({ questions }) => questions);

  const chapters = [...new Set(course.map(({ chapter }) => chapter))].map((chapter) => {
    const lessons = course.filter((lesson) => lesson.chapter === chapter);
    const questions = lessons.flatMap((lesson) => lesson.questions);
    const challenges = lessons.flatMap((lesson) => lesson.challenges);
    const totalStrength = questions.reduce((sum, { id }) => sum + strength(progress, id, now), 0);
    return {
      chapter,
      mastery: totalStrength / Math.max(1, questions.length),
      questions: { answered: questions.filter(latestAnswer).length, total: questions.length },
      challenges: {
        passed: challenges.filter(({ id }) => statusOf(progress, id) === 'passed').length,
        total: challenges.length,
      },
    };
  });

  const weakest = course
    .map((lesson) => {
      const misses = lesson.questions.filter(wasMissed);
      return {
        lesson,
        missed: misses.length,
        answered: lesson.questions.filter(latestAnswer).length,
        stepIndex: misses[0]?.stepIndex,
      };
    })
    .filter(({ missed }) => missed > 0)
    .sort((a, b) => b.missed / b.answered - a.missed / a.answered || b.missed - a.missed)
    .slice(0, MAX_WEAK_TOPICS);

  const due = allQuestions.filter(({ id }) => isDue(progress, id, now)).length;
  const dueTimes = allQuestions.flatMap(({ id }) => dueAt(progress, id) ?? []);
  return {
    chapters,
    weakest,
    due,
    nextDue: due === 0 && dueTimes.length > 0 ? Math.min(...dueTimes) : undefined,
  };
}
