import * as z from 'zod';
import { inconsistencies } from './challenges-file.ts';
import type { Fault, Question, Step } from './course.ts';
import { questionSchema } from './question.ts';
import { repeatedIndexes } from './repeats.ts';
import type { SourceFile } from './source-file.ts';
import { readYaml } from './yaml-file.ts';

/** Each question's id is given in full, as `validators/no-body`. */
export function readQuiz(source: SourceFile, lessonId: string, steps: Step[], faults: Fault[]): Question[] {
  const yaml = readYaml(source, z.array(questionSchema), faults);
  const repeated = repeatedIndexes(yaml?.value.map(({ id }) => id) ?? []);
  return (yaml?.value ?? []).map((written, index) => {
    const placeOf = (path: PropertyKey[]) =>
      yaml?.placeOf([index, ...path]) ?? { file: source.file, line: 1 };
    const fail = (path: PropertyKey[], cause: string) => faults.push({ ...placeOf(path), cause });
    const stepIndex = steps.findIndex(({ id, title }) => id === written.step || title === written.step);
    const question = {
      ...written,
      id: `${lessonId}/${written.id}`,
      lessonId,
      stepIndex: stepIndex < 0 ? undefined : stepIndex,
      placeOf,
    };

    if (repeated.has(index)) fail(['id'], `another question is already called "${written.id}".`);
    if (written.step !== undefined && stepIndex < 0)
      fail(['step'], `lesson.md has no step called "${written.step}".`);
    if ('options' in written) {
      const right = written.options.filter(({ correct }) => correct).length;
      if (written.kind === 'choice' && right !== 1)
        fail(['options'], `a choice has exactly one correct option, and this has ${right}.`);
      if (written.kind === 'multiple' && right === 0) fail(['options'], 'no option is marked correct.');
    }
    if (written.kind === 'predict' && !written.header && !/^[1-5]\d\d$/.test(written.answer)) {
      fail(['answer'], 'the answer is a status, unless "header" names a header.');
    }
    if (written.kind === 'repair') for (const [path, cause] of inconsistencies(written)) fail(path, cause);
    return question;
  });
}
