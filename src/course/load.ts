import { existsSync, readdirSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import * as z from 'zod';
import { capitalize } from '../text/phrases.ts';
import { causeOf } from '../text/system-error.ts';
import { readChallenges } from './challenges-file.ts';
import { type Course, type Fault, type Lesson, type PlacedChallenge, placeIn, type Step } from './course.ts';
import { readLessonText, type WrittenStep } from './lesson-text.ts';
import { readQuiz } from './quiz-file.ts';
import { readSource } from './source-file.ts';
import { type BuildStage, loadStages } from './stages.ts';
import { readYaml } from './yaml-file.ts';

const NUMBERED_FOLDER = /^(\d+)-([a-z\d]+(?:-[a-z\d]+)*)$/;

interface Folder {
  path: string;
  number: number;
  name: string;
}

/** Reads `NN-chapter/NN-lesson-id/`. A lesson with a fault is left out of the course. */
export function loadCourse(root: string): { course: Course; stages: BuildStage[]; faults: Fault[] } {
  const { stages, faults } = loadStages(root);
  const course: Course = [];
  for (const chapter of numberedFolders(resolve(root), faults)) {
    const title = chapterTitle(chapter, faults);
    for (const folder of numberedFolders(chapter.path, faults)) {
      const faultCount = faults.length;
      const duplicate = course.find(({ id, number }) => id === folder.name || number === folder.number);
      if (duplicate)
        faults.push({
          file: displayPath(folder.path),
          line: 1,
          cause: `lesson ${duplicate.number}, "${duplicate.id}", has the same id or number.`,
        });
      const lesson = loadLesson(folder, { chapterId: chapter.name, chapter: title }, faults);
      if (lesson && faults.length === faultCount) course.push(lesson);
    }
  }
  if (course.length === 0 && faults.length === 0) {
    faults.push({
      file: displayPath(resolve(root)),
      line: 1,
      cause: 'there is no lesson here. A course is laid out as 01-chapter/01-lesson-id/lesson.md.',
    });
  }
  return { course, stages, faults };
}

/** Relative to the working directory, if it is inside that. */
function displayPath(path: string): string {
  const relativePath = relative(process.cwd(), path);
  return relativePath.startsWith('..') || isAbsolute(relativePath) ? path : relativePath || '.';
}

function numberedFolders(parent: string, faults: Fault[]): Folder[] {
  let names: string[];
  try {
    names = readdirSync(parent);
  } catch (error) {
    faults.push({
      file: displayPath(parent),
      line: 1,
      cause: `this folder cannot be read: ${causeOf(error)}.`,
    });
    return [];
  }
  return names
    .flatMap((entry) => {
      const path = join(parent, entry);
      const [, number, name] = NUMBERED_FOLDER.exec(entry) ?? [];
      if (name !== undefined && statSync(path, { throwIfNoEntry: false })?.isDirectory())
        return [{ path, number: Number(number), name }];
      if (existsSync(join(path, 'lesson.md'))) {
        faults.push({
          file: displayPath(path),
          line: 1,
          cause: 'a lesson folder is named with its number and id, as 01-first-request.',
        });
      }
      return [];
    })
    .sort((a, b) => a.number - b.number);
}

function readFileIn(folder: Folder, name: string, faults: Fault[]) {
  return readSource(join(folder.path, name), displayPath(join(folder.path, name)), faults);
}

function chapterTitle(chapter: Folder, faults: Fault[]): string {
  const source = existsSync(join(chapter.path, 'chapter.yaml'))
    ? readFileIn(chapter, 'chapter.yaml', faults)
    : undefined;
  const about = source && readYaml(source, z.strictObject({ title: z.string().min(1) }), faults);
  return about?.value.title ?? capitalize(chapter.name.replaceAll('-', ' '));
}

function loadLesson(
  folder: Folder,
  chapter: Pick<Lesson, 'chapterId' | 'chapter'>,
  faults: Fault[],
): Lesson | undefined {
  const id = folder.name;
  const markdown = readFileIn(folder, 'lesson.md', faults);
  const text = markdown && readLessonText(markdown, faults);
  const yaml = readFileIn(folder, 'challenges.yaml', faults);
  const written = yaml && readChallenges(yaml, id, faults);
  if (!text || !written) return undefined;

  const steps = assembleSteps(text.steps, written, id, faults);
  const challenges = steps.flatMap((step) => step.challenge ?? []);
  for (const unplaced of written.filter((challenge) => !challenges.some(({ id }) => id === challenge.id))) {
    faults.push({ ...placeIn(unplaced, ['id']), cause: `no step of lesson.md places "${unplaced.id}".` });
  }
  const quiz = existsSync(join(folder.path, 'quiz.yaml'))
    ? readFileIn(folder, 'quiz.yaml', faults)
    : undefined;
  const questions = quiz ? readQuiz(quiz, id, steps, faults) : [];
  const renames = Object.entries(text.renamed).map(([from, to]) => [stepIdOf(from), stepIdOf(to)] as const);
  for (const [from, to] of renames.filter(([, to]) => !steps.some((step) => step.id === to)))
    faults.push({
      file: markdown.file,
      line: 1,
      cause: `"${from}" is renamed to "${to}", and no step is called that.`,
    });
  const ids = { challengeIds: challenges.map(({ id }) => id), questionIds: questions.map(({ id }) => id) };
  return {
    ...text,
    ...chapter,
    ...ids,
    renamed: Object.fromEntries(renames),
    id,
    number: folder.number,
    steps,
    challenges,
    questions,
  };
}

function stepIdOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, '-')
    .replace(/^-|-$/g, '');
}

function assembleSteps(
  written: WrittenStep[],
  challenges: PlacedChallenge[],
  lessonId: string,
  faults: Fault[],
): Step[] {
  const steps: Step[] = [];
  for (const { title, blocks, challenge: placed, file, line } of written) {
    const id = stepIdOf(title);
    if (steps.some((step) => step.id === id))
      faults.push({ file, line, cause: `another step is already called "${title}".` });
    const challenge = challenges.find((candidate) => candidate.id === `${lessonId}/${placed?.id}`);
    if (placed && (!challenge || steps.some((step) => step.challenge === challenge))) {
      const cause = challenge
        ? `"${placed.id}" is already placed by another step.`
        : `challenges.yaml has no challenge "${placed.id}".`;
      faults.push({ file, line: placed.line, cause });
    }
    const examples = blocks.flatMap((block) => (block.kind === 'example' ? [block.example] : []));
    steps.push({ id, title, blocks, examples, challenge });
  }
  return steps;
}
