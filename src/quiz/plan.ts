import type { Course, Lesson, Question } from '../course/course.ts';
import { type Found, findLesson } from '../course/find.ts';
import type { Progress } from '../progress/progress.ts';
import { didYouMean } from '../text/nearest.ts';
import { dueAt, isDue, strength } from './schedule.ts';
import { shuffled } from './shuffle.ts';

export interface Plan {
  title: string;
  questions: Question[];
  seed: string;
  /** `exam` and `placement` show no feedback until the end. */
  style: 'practice' | 'exam' | 'placement';
}

export interface QuizRequest {
  topic: string;
  count?: number | undefined;
  seed: string;
  /** A seed that the learner gave must give the same run every time, so their record is not consulted. */
  repeatable: boolean;
}

export const SPECIAL_TOPICS = ['review', 'placement', 'exam', 'interview'];

/** How many questions a run has, unless the learner gives a count. */
const DEFAULT_COUNTS = { mixed: 10, chapter: 15, review: 20, placement: 10, exam: 20, interview: 8 };

/** Chooses the questions of one run. */
export function planQuiz(
  course: Course,
  progress: Progress,
  { topic, count, seed, repeatable }: QuizRequest,
  now: number,
): Found<Plan> {
  const shuffle = (questions: Question[]) => shuffled(questions, seed, ({ id }) => id);
  const questionsByLesson = (lessons: Lesson[], ...kinds: Question['kind'][]) =>
    lessons.map(({ questions }) =>
      shuffle(questions.filter(({ kind }) => kinds.length === 0 || kinds.includes(kind))),
    );
  const plan = (title: string, questions: Question[], style: Plan['style'] = 'practice'): Found<Plan> => ({
    kind: 'found',
    value: { title, questions, seed, style },
  });
  const practice = (title: string, lessons: Lesson[], defaultCount: number) => {
    const all = shuffle(questionsByLesson(lessons).flat());
    // Questions that are due come first, then the weakest.
    const rank = ({ id }: Question) =>
      repeatable || isDue(progress, id, now) ? -1 : strength(progress, id, now);
    return plan(title, all.toSorted((a, b) => rank(a) - rank(b)).slice(0, count ?? defaultCount));
  };

  const wanted = topic.trim().toLowerCase();
  switch (wanted) {
    case '': {
      const finishedLessons = course.filter(({ id }) => !repeatable && progress.lessons[id]?.finished);
      return practice(
        'Mixed quiz',
        finishedLessons.length > 0 ? finishedLessons : course,
        DEFAULT_COUNTS.mixed,
      );
    }
    case 'review': {
      const due = questionsByLesson(course)
        .flat()
        .filter(({ id }) => isDue(progress, id, now));
      const oldestFirst = due.sort((a, b) => (dueAt(progress, a.id) ?? 0) - (dueAt(progress, b.id) ?? 0));
      return plan('Review', shuffle(oldestFirst.slice(0, count ?? DEFAULT_COUNTS.review)));
    }
    case 'placement': {
      // These are placeholders that fix the count. The run chooses each question from the answers before it.
      const pool = questionsByLesson(course, 'choice', 'predict');
      return plan('Placement test', sampleEvenly(pool, count ?? DEFAULT_COUNTS.placement), 'placement');
    }
    case 'exam': {
      const pool = questionsByLesson(course, 'choice', 'multiple', 'order', 'predict', 'repair');
      return plan('Mock exam', shuffle(sampleEvenly(pool, count ?? DEFAULT_COUNTS.exam)), 'exam');
    }
    case 'interview': {
      const total = count ?? DEFAULT_COUNTS.interview;
      const recall = sampleEvenly(questionsByLesson(course, 'recall'), total);
      const predictions = sampleEvenly(questionsByLesson(course, 'predict'), total - recall.length);
      return plan('Mock interview', shuffle([...recall, ...predictions]), 'exam');
    }
  }

  const inChapter = (matches: (name: string) => boolean) =>
    course.filter(({ chapterId, chapter }) => matches(chapterId) || matches(chapter.toLowerCase()));
  const exact = inChapter((name) => name === wanted);
  const lesson = findLesson(course, topic);
  if (lesson.kind === 'found' && (exact.length === 0 || lesson.value.id === wanted))
    return practice(lesson.value.title, [lesson.value], Number.POSITIVE_INFINITY);
  const lessons = exact.length > 0 ? exact : inChapter((name) => name.startsWith(wanted));
  if (new Set(lessons.map(({ chapter }) => chapter)).size === 1)
    return practice(lessons[0]?.chapter ?? '', lessons, DEFAULT_COUNTS.chapter);

  const names = [...SPECIAL_TOPICS, ...course.flatMap(({ id, chapterId }) => [id, chapterId])];
  return {
    kind: 'unknown',
    why: `No lesson or chapter is called "${topic}".${didYouMean(wanted, names)} The other topics are ${SPECIAL_TOPICS.join(', ')}.`,
  };
}

/** `count` questions from all over the course, evenly, in course order. */
function sampleEvenly(byLesson: Question[][], count: number): Question[] {
  const taken = new Set<Question>();
  for (let round = 0; taken.size < count; round++) {
    const row = byLesson.flatMap((questions) => questions[round] ?? []);
    const wanted = Math.min(count - taken.size, row.length);
    if (wanted === 0) break;
    for (let index = 0; index < wanted; index++)
      taken.add(row[Math.round((index * (row.length - 1)) / Math.max(1, wanted - 1))] as Question);
  }
  return byLesson.flat().filter((question) => taken.has(question));
}
