import type { CourseContent } from '../course/index.ts';
import type { Progress } from '../progress/progress.ts';
import { isDue } from '../quiz/schedule.ts';
import { count } from '../text/phrases.ts';
import { isPassed, stageTally } from './build-track.ts';
import { advisedLesson, lessonToContinue, stepToResume } from './standing.ts';

export interface MenuEntry {
  text: string;
  about: string | undefined;
  command: string;
}

const EXTRAS: MenuEntry[] = [
  {
    text: 'Free play',
    about: 'Send anything, to the sandbox or your own API, and have it explained.',
    command: ':play',
  },
  { text: 'Mixed quiz', about: 'Ten questions, starting with what you know least well.', command: ':quiz' },
  {
    text: 'Placement test',
    about: 'Ten questions that follow your answers, and find where you should start.',
    command: ':quiz placement',
  },
  {
    text: 'Mock exam',
    about: 'Twenty questions from the whole course, with the answers at the end.',
    command: ':quiz exam',
  },
  {
    text: 'Mock interview',
    about: 'Explain things in your own words, then compare with model answers.',
    command: ':quiz interview',
  },
  {
    text: 'Your progress',
    about: 'Mastery by chapter, your weakest topics and what to do next.',
    command: ':progress',
  },
];

/** What the course map offers above and below its lessons. */
export function menu(
  { course, stages }: CourseContent,
  progress: Progress,
): { above: MenuEntry[]; below: MenuEntry[] } {
  const next = lessonToContinue(course, progress);
  const due = course
    .flatMap(({ questionIds }) => questionIds)
    .filter((id) => isDue(progress, id, Date.now())).length;
  const resume = next
    ? {
        text: `Continue: ${next.title}, step ${stepToResume(next, progress) + 1}/${next.steps.length}`,
        about: next.summary,
        command: ':learn',
      }
    : {
        text: 'You have passed every challenge',
        about: 'Take a lesson again, or a mock exam.',
        command: ':progress',
      };
  const review = {
    text: `Review: ${count(due, 'question')} due`,
    about: 'What you missed, and what you may be about to forget.',
    command: ':quiz review',
  };
  const advised = advisedLesson(course, progress);
  const advice: MenuEntry[] = [];
  if (advised && advised !== next)
    advice.push({
      text: `Placement advice: start with lesson ${advised.number}, ${advised.title}`,
      about: advised.summary,
      command: `:learn ${advised.id}`,
    });
  const stageMarks = stages.map((stage) => (isPassed(stage, progress) ? '✓' : '○')).join('');
  const build = {
    text: `Build your own API  ${stageMarks}  ${stageTally(stages, progress)}`,
    about: 'Write a notes API in any language, and have it graded stage by stage.',
    command: ':build',
  };
  return {
    above: [resume, ...advice, ...(due > 0 ? [review] : [])],
    below: stages.length > 0 ? [build, ...EXTRAS] : EXTRAS,
  };
}
