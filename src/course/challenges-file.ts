import * as z from 'zod';
import { conditionsOf } from '../grading/conditions.ts';
import { type Challenge, challengeSchema, type Pattern } from '../grading/grammar.ts';
import { variablesIn } from '../grading/remembered.ts';
import type { Json } from '../http/body.ts';
import type { Fault, PlacedChallenge } from './course.ts';
import { repeatedIndexes } from './repeats.ts';
import type { SourceFile } from './source-file.ts';
import { coveringSeeds, expandTemplate } from './variation.ts';
import { describeIssue, readYaml } from './yaml-file.ts';

const MAX_CHOICES = 12;

const range = z
  .strictObject({ min: z.int(), max: z.int(), step: z.int().min(1).default(1) })
  .refine(({ min, max }) => min < max, 'needs a min that is less than its max');
const variation = z.looseObject({
  vary: z
    .record(z.string().regex(/^[a-z][a-z\d]*$/i), z.union([z.array(z.json()).min(2).max(MAX_CHOICES), range]))
    .optional(),
});

/** Validates a challenge with each of its `vary` choices, and outputs the instance for the first seed. */
const variedChallenge = variation.transform(({ vary, ...rest }, context) => {
  const template = vary && Object.keys(vary).length > 0 ? { vary, written: rest as Json } : undefined;
  const instances = template
    ? coveringSeeds(template.vary).map((seed) => expandTemplate(template, seed))
    : [rest];
  const results = instances.map((instance) => challengeSchema.safeParse(instance, { error: describeIssue }));
  const failure = results.find(({ success }) => !success);
  const first = results[0]?.data;
  for (const issue of failure?.error?.issues ?? []) context.addIssue({ ...issue });
  return first && !failure ? { ...first, template } : z.NEVER;
});

export function readChallenges(
  source: SourceFile,
  lessonId: string,
  faults: Fault[],
): PlacedChallenge[] | undefined {
  const yaml = readYaml(source, z.array(variedChallenge), faults);
  const repeated = repeatedIndexes(yaml?.value.map(({ id }) => id) ?? []);
  return yaml?.value.map((challenge, index) => {
    const placeOf = (path: PropertyKey[]) => yaml.placeOf([index, ...path]);
    if (repeated.has(index)) {
      faults.push({ ...placeOf(['id']), cause: `another challenge is already called "${challenge.id}".` });
    }
    for (const [path, cause] of inconsistencies(challenge)) faults.push({ ...placeOf(path), cause });
    return { ...challenge, id: `${lessonId}/${challenge.id}`, placeOf };
  });
}

/** Cross-field validation: the errors that the schema cannot see, because they span several parts of a challenge. */
export function* inconsistencies(
  challenge: Pick<Challenge, 'goals' | 'mistakes' | 'forbid' | 'collect'> & Partial<Pick<Challenge, 'hints'>>,
): Generator<[path: PropertyKey[], cause: string]> {
  const known = new Set(Object.keys(challenge.collect));
  const unknownIn = (pattern: Pattern) => variablesIn(conditionsOf(pattern)).find((name) => !known.has(name));

  for (const [index, goal] of challenge.goals.entries()) {
    const name = unknownIn(goal);
    if (name) yield [['goals', index], `goal ${index + 1} uses $${name}, which no earlier goal remembers.`];
    if (!conditionsOf(goal).some((part) => part.request ?? part.response ?? part.state ?? part.count))
      yield [['goals', index], `goal ${index + 1} needs a request, a response or a state.`];
    if (goal.after?.some((number) => number > index))
      yield [['goals', index, 'after'], 'after names earlier goals.'];
    for (const remembered of Object.keys(goal.remember)) known.add(remembered);
  }
  for (const [index, hint] of (challenge.hints ?? []).entries()) {
    const missingGoal = hint.for?.find((number) => number > challenge.goals.length);
    if (missingGoal) yield [['hints', index], `there is no goal ${missingGoal}.`];
  }
  for (const list of ['mistakes', 'forbid'] as const) {
    for (const [index, { when, at }] of challenge[list].entries()) {
      const name = unknownIn(when);
      if (name) yield [[list, index], `this uses $${name}, which no goal remembers.`];
      const missingGoal = at?.find((number) => number > challenge.goals.length);
      if (missingGoal) yield [[list, index, 'at'], `there is no goal ${missingGoal}.`];
    }
  }
}
