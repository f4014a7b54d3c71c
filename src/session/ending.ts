/** What is said at the end of a lesson, a chapter, the course and a session. */
import type { Course, Lesson } from '../course/course.ts';
import type { CourseContent } from '../course/index.ts';
import { type Progress, statusOf } from '../progress/progress.ts';
import { isDue } from '../quiz/schedule.ts';
import { count, escapeMarkdown, joinWith } from '../text/phrases.ts';
import type { TextPage } from './events.ts';
import { lessonToContinue, standingIn, stepToResume } from './standing.ts';

export interface Ending {
  /** Whether every challenge of the lesson has been passed. */
  isComplete: boolean;
  /** Each is Markdown. */
  headline: string;
  details: string[];
}

const isDone = (lesson: Lesson, progress: Progress) => standingIn(lesson, progress).state === 'done';
const lessonsInChapter = ({ chapterId }: Lesson, course: Course) =>
  course.filter((lesson) => lesson.chapterId === chapterId);
const lessonLabel = ({ number, title }: Lesson) => `lesson ${number}, ${escapeMarkdown(title)}`;

/** Whether completing this lesson also completes its chapter, or the whole course. */
export function milestoneOf(
  lesson: Lesson,
  course: Course,
  progress: Progress,
): 'chapter' | 'course' | undefined {
  const areDone = (lessons: Lesson[]) => lessons.every((each) => isDone(each, progress));
  if (!areDone(lessonsInChapter(lesson, course))) return undefined;
  return areDone(course) ? 'course' : 'chapter';
}

/** For the last step of a lesson. */
export function lessonEnding(lesson: Lesson, course: Course, progress: Progress): Ending {
  const { passed } = standingIn(lesson, progress);
  const total = lesson.challengeIds.length;
  const score = total === 0 ? '' : ` You passed ${passed} of ${count(total, 'challenge')}.`;
  const following = lessonToContinue(course, progress);
  const ahead = [
    ...(lesson.questions.length > 0 ? [`a quiz of ${count(lesson.questions.length, 'question')}`] : []),
    ...(following && following !== lesson ? [lessonLabel(following)] : []),
  ];
  const next = ahead.length > 0 ? [`Next: ${ahead.join(', then ')}.`] : [];

  if (passed < total) {
    const open = lesson.steps.flatMap(({ challenge }, index) =>
      challenge && statusOf(progress, challenge.id) !== 'passed' ? `\`:step ${index + 1}\`` : [],
    );
    return {
      isComplete: false,
      headline: `**This is the end of lesson ${lesson.number}.**${score}`,
      details: [`To complete it, go back with ${joinWith('and', open)}.`, ...next],
    };
  }
  const milestone = milestoneOf(lesson, course, progress);
  const also = milestone ? `, and so is the ${milestone}` : '';
  return {
    isComplete: true,
    headline: `**Lesson ${lesson.number} is complete${also}.**${score}`,
    details: [...(lesson.outcome ? [`You can now ${lesson.outcome}`] : []), ...next],
  };
}

export function milestonePage(lesson: Lesson, content: CourseContent, progress: Progress): TextPage {
  return milestoneOf(lesson, content.course, progress) === 'course'
    ? coursePage(content)
    : chapterPage(lesson, content.course, progress);
}

function countLessonsAndChallenges(lessons: Lesson[]): string {
  const challenges = lessons.flatMap(({ challengeIds }) => challengeIds).length;
  return `${count(lessons.length, 'lesson')} and ${count(challenges, 'challenge')}`;
}

function chapterPage(lesson: Lesson, course: Course, progress: Progress): TextPage {
  const lessons = lessonsInChapter(lesson, course);
  const chapters = [...new Set(course.map(({ chapterId }) => chapterId))];
  const complete = chapters.filter((id) =>
    course.every((each) => each.chapterId !== id || isDone(each, progress)),
  );
  const bar = chapters.map((id) => (complete.includes(id) ? '●' : '○')).join(' ');
  const following = lessonToContinue(course, progress);
  const hasOutcomes = lessons.every(({ outcome }) => outcome);
  const skills = lessons.map(({ outcome, title }) => `- ${hasOutcomes ? outcome : escapeMarkdown(title)}`);
  const hasQuestions = lessons.some(({ questionIds }) => questionIds.length > 0);
  const next = [
    ...(following
      ? [`**Next:** ${lessonLabel(following)}, in the chapter ${escapeMarkdown(following.chapter)}.`]
      : []),
    ...(hasQuestions ? [`To test yourself on this whole chapter, type \`:quiz ${lesson.chapterId}\`.`] : []),
  ];
  const parts = [
    `**✓ You have completed the chapter ${escapeMarkdown(lesson.chapter)}:** ${countLessonsAndChallenges(lessons)}.`,
    `${bar} ${complete.length} of ${count(chapters.length, 'chapter')}`,
    [hasOutcomes ? 'You can now:' : 'You have worked through:', ...skills].join('\n'),
    next.join(' '),
  ];
  return { title: 'Chapter complete', markdown: parts.join('\n\n') };
}

function coursePage({ course, stages }: CourseContent): TextPage {
  const lastLessons = course.filter((lesson, index) => lesson.chapterId !== course[index + 1]?.chapterId);
  const chapters = lastLessons.map(
    (lesson) =>
      `| ✓ ${escapeMarkdown(lesson.chapter)} | ${countLessonsAndChallenges(lessonsInChapter(lesson, course))} |`,
  );
  const hasQuestions = course.some(({ questionIds }) => questionIds.length > 0);
  const next = [
    ...(stages.length > 0 ? ['- `:build` grades an API that you write yourself, in any language.'] : []),
    ...(hasQuestions ? ['- `:quiz exam` and `:quiz interview` ask about the whole course.'] : []),
    '- `:base URL` points this console at an API of your own.',
  ];
  const parts = [
    `**✓ You have completed the course:** ${countLessonsAndChallenges(course)}, each passed with real requests. Well done.`,
    ['| You can now work with | |', '|---|---|', ...chapters].join('\n'),
    ['**Next:**', ...next].join('\n'),
  ];
  return { title: 'Course complete', markdown: parts.join('\n\n') };
}

/** Plain text: where the learner stands. */
export function progressSummaryLines(course: Course, progress: Progress, now: number): string[] {
  const challenges = course.flatMap(({ challengeIds }) => challengeIds);
  const passed = challenges.filter((id) => statusOf(progress, id) === 'passed').length;
  const done = course.filter((lesson) => isDone(lesson, progress)).length;
  const due = course
    .flatMap(({ questionIds }) => questionIds)
    .filter((id) => isDue(progress, id, now)).length;
  const next = lessonToContinue(course, progress);
  const place = next && `lesson ${next.number}, ${next.title}, step ${stepToResume(next, progress) + 1}`;
  return [
    `You have completed ${done} of ${count(course.length, 'lesson')}, and passed ${passed} of ${count(challenges.length, 'challenge')}.`,
    ...(place ? [`Next: ${place}.`] : []),
    ...(due > 0 ? [`You have ${count(due, 'quiz question')} to review.`] : []),
  ];
}
