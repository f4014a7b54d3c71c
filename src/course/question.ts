/** The grammar of quiz.yaml. docs/writing-lessons.md describes it for authors. */
import * as z from 'zod';
import { challengeSchema, ID, prose, script } from '../grading/grammar.ts';

/** `text: 404` is a number to YAML. */
const label = z.preprocess((value) => (typeof value === 'number' ? String(value) : value), prose);
const commonFields = { id: ID, ask: prose, step: prose.optional() };
const options = z
  .array(z.strictObject({ text: label, correct: z.boolean().default(false), why: prose }))
  .min(2)
  .max(8);
const sandboxFields = {
  setup: script.default([]),
  stage: challengeSchema.shape.stage,
  request: prose,
  why: prose,
};

export const questionSchema = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({ ...commonFields, kind: z.literal('choice'), options }),
    z.strictObject({ ...commonFields, kind: z.literal('multiple'), options }),
    z.strictObject({
      ...commonFields,
      kind: z.literal('order'),
      items: z
        .array(z.strictObject({ text: label, why: prose }))
        .min(3)
        .max(8),
    }),
    z.strictObject({
      ...commonFields,
      ...sandboxFields,
      kind: z.literal('predict'),
      header: prose.optional(),
      answer: label,
      accept: z.array(label).default([]),
    }),
    z.strictObject({
      ...commonFields,
      ...sandboxFields,
      ...challengeSchema.pick({
        goals: true,
        needs: true,
        forbid: true,
        solution: true,
        alternatives: true,
        lazy: true,
        collect: true,
      }).shape,
      kind: z.literal('repair'),
      mistakes: z.array(challengeSchema.shape.mistakes.element).default([]),
    }),
    z.strictObject({
      ...commonFields,
      kind: z.literal('recall'),
      answer: prose,
      points: z.array(prose).min(1),
    }),
  ],
  { error: 'must be one of choice, multiple, order, predict, repair, recall' },
);

export type WrittenQuestion = z.infer<typeof questionSchema>;
