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
  /** `exam` and `placement` hold the answers until the end. */
  style: 'practice' | 'exam' | 'placement';
}

export interface QuizRequest {
  topic: string;
  count?: number | undefined;
  seed: string;
  /** A seed that the learner gave must give the same run every time, so their record is not consulted. */
  repeatable: boolean;
}

export const WAYS_IN = ['review', 'placement', 'exam', 'interview'];

/** Chooses the questions of one run. */
export function planQuiz(
  course: Course,
  progress: Progress,
  { topic, count, seed, repeatable }: QuizRequest,
  now: number,
): Found<Plan> {
  const mixed = (questions: Question[]) => shuffled(questions, seed, ({ id }) => id);
  const of = (lessons: Lesson[], ...kinds: Question['kind'][]) =>
    lessons.map(({ questions }) =>
      mixed(questions.filter(({ kind }) => kinds.length === 0 || kinds.includes(kind))),
    );
  const plan = (title: string, questions: Question[], style: Plan['style'] = 'practice'): Found<Plan> => ({
    kind: 'found',
    value: { title, questions, seed, style },
  });
  const practice = (title: string, lessons: Lesson[], usual: number) => {
    const all = mixed(of(lessons).flat());
    const need = ({ id }: Question) =>
      repeatable || isDue(progress, id, now) ? -1 : strength(progress, id, now);
    return plan(title, all.toSorted((a, b) => need(a) - need(b)).slice(0, count ?? usual));
  };

  const wanted = topic.trim().toLowerCase();
  switch (wanted) {
    case '': {
      const started = course.filter(({ id }) => !repeatable && progress.lessons[id]?.finished);
      return practice('Mixed quiz', started.length > 0 ? started : course, 10);
    }
    case 'review': {
      const due = of(course)
        .flat()
        .filter(({ id }) => isDue(progress, id, now));
      return plan(
        'Review',
        mixed(
          due
            .sort((a, b) => (dueAt(progress, a.id) ?? 0) - (dueAt(progress, b.id) ?? 0))
            .slice(0, count ?? 20),
        ),
      );
    }
    case 'placement':
      // These only say how many there will be. The run chooses each by the answers before it.
      return plan('Placement test', spread(of(course, 'choice', 'predict'), count ?? 10), 'placement');
    case 'exam':
      return plan(
        'Mock exam',
        mixed(spread(of(course, 'choice', 'multiple', 'order', 'predict', 'repair'), count ?? 20)),
        'exam',
      );
    case 'interview': {
      const spoken = spread(of(course, 'recall'), count ?? 8);
      return plan(
        'Mock interview',
        mixed([...spoken, ...spread(of(course, 'predict'), (count ?? 8) - spoken.length)]),
        'exam',
      );
    }
  }

  const inChapter = (fits: (name: string) => boolean) =>
    course.filter(({ chapterId, chapter }) => fits(chapterId) || fits(chapter.toLowerCase()));
  const exact = inChapter((name) => name === wanted);
  const lesson = findLesson(course, topic);
  if (lesson.kind === 'found' && (exact.length === 0 || lesson.value.id === wanted))
    return practice(lesson.value.title, [lesson.value], Number.POSITIVE_INFINITY);
  const lessons = exact.length > 0 ? exact : inChapter((name) => name.startsWith(wanted));
  if (new Set(lessons.map(({ chapter }) => chapter)).size === 1)
    return practice(lessons[0]?.chapter ?? '', lessons, 15);

  const names = [...WAYS_IN, ...course.flatMap(({ id, chapterId }) => [id, chapterId])];
  return {
    kind: 'unknown',
    why: `No lesson or chapter is called "${topic}".${didYouMean(wanted, names)} The other topics are ${WAYS_IN.join(', ')}.`,
  };
}

/** `count` questions from all over the course, evenly, in course order. */
function spread(byLesson: Question[][], count: number): Question[] {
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
