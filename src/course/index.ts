/**
 * Parsing and checking the lessons takes over a second, so it is done once and stored. The first line outlines the
 * course. Each lesson has a line after it, which is parsed when something first asks for its content.
 */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import type { Block, Course, Lesson, Step } from './course.ts';
import type { BuildStage } from './stages.ts';

export interface CourseContent {
  course: Course;
  stages: BuildStage[];
}

type LessonBody = Pick<Lesson, 'steps' | 'questions'>;

interface Outline {
  fingerprint: string;
  stages: BuildStage[];
  lessons: { about: Omit<Lesson, keyof LessonBody | 'challenges'>; bytes: number }[];
}

export function courseIndex({ course, stages }: CourseContent, fingerprint = ''): string {
  const jsonLine = (value: unknown) => `${JSON.stringify(value)}\n`;
  // Only `verify` needs to know where things are written, and it reads the files themselves.
  const withoutPlace = (block: Block) =>
    block.kind === 'example'
      ? { ...block, example: { ...block.example, file: '' } }
      : { ...block, place: undefined };
  const parts = course.map(({ steps, questions, challenges: _, ...about }) => {
    const body = jsonLine({
      steps: steps.map((step) => ({ ...step, blocks: step.blocks.map(withoutPlace), examples: [] })),
      questions,
    });
    return { about, body };
  });
  const lessons = parts.map(({ about, body }) => ({ about, bytes: Buffer.byteLength(body) }));
  return (
    jsonLine({ fingerprint, stages, lessons } satisfies Outline) + parts.map(({ body }) => body).join('')
  );
}

/** The stored course, or undefined if there is none, or it is truncated, or it has another fingerprint. */
export function readCourseIndex(path: string, fingerprint = ''): CourseContent | undefined {
  try {
    const index = readFileSync(path);
    let end = index.indexOf('\n') + 1;
    const outline: Outline = JSON.parse(index.toString('utf8', 0, end));
    const course = outline.lessons.map(({ about, bytes }) => {
      end += bytes;
      return lazyLesson(about, index.subarray(end - bytes, end));
    });
    const isValid = outline.fingerprint === fingerprint && end === index.length;
    return isValid ? { course, stages: outline.stages } : undefined;
  } catch {
    return undefined;
  }
}

function lazyLesson(about: Outline['lessons'][number]['about'], line: Buffer): Lesson {
  let parsed: LessonBody | undefined;
  const withExamples = (step: Step): Step => ({
    ...step,
    examples: step.blocks.flatMap((block) => (block.kind === 'example' ? [block.example] : [])),
  });
  function body(): LessonBody {
    if (parsed) return parsed;
    const { steps, questions }: LessonBody = JSON.parse(line.toString());
    parsed = { steps: steps.map(withExamples), questions };
    return parsed;
  }
  return {
    ...about,
    get steps() {
      return body().steps;
    },
    get challenges() {
      return body().steps.flatMap((step) => step.challenge ?? []);
    },
    get questions() {
      return body().questions;
    },
  };
}

/** Changes whenever a file of the course does. It goes no deeper than a lesson's files. */
export function fingerprintOf(folder: string, depth = 2): string {
  const parts = readdirSync(folder).map((name) => {
    const path = `${folder}/${name}`;
    if (/\.(md|yaml)$/.test(name)) return `${name}=${statSync(path).ctimeMs}`;
    return depth > 0 && /^(\d+-[\w-]+|build)$/.test(name)
      ? `${name}(${fingerprintOf(path, depth - 1)})`
      : name;
  });
  return parts.join();
}
