/** The stages of `restdojo build`. docs/building.md describes the format. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { pattern, prose, selectors } from '../grading/grammar.ts';
import type { Fault } from './course.ts';
import { readSource } from './source-file.ts';
import { readYaml } from './yaml-file.ts';

const probe = z.strictObject({
  send: z.strictObject({
    method: z.string().regex(/^[A-Z]+$/, 'must be a method, in capitals'),
    path: z.string().regex(/^(\/|\$\w+$)[!-~]*$/, 'must start with / or be a $name'),
    headers: z.record(z.string(), z.string()).default({}),
    json: z.record(z.string(), z.json()).optional(),
    text: z.string().optional(),
  }),
  expect: pattern,
  remember: selectors,
  /** Follows `next` links to the end, and expects the same of each page. */
  walk: z.boolean().default(false),
  why: prose,
});
const schema = z.strictObject({
  title: prose,
  lesson: z.string(),
  brief: prose,
  probes: z.array(probe).min(1),
});

export type Probe = z.infer<typeof probe>;

export interface BuildStage extends z.infer<typeof schema> {
  /** As it is recorded in progress: `build/create`. */
  id: string;
  number: number;
}

/** Reads `build/NN-stage-id.yaml`. A course need have none. */
export function loadStages(root: string): { stages: BuildStage[]; faults: Fault[] } {
  const folder = join(root, 'build');
  const faults: Fault[] = [];
  const stages = (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const [, number, id] = /^(\d+)-([a-z\d-]+)\.yaml$/.exec(name) ?? [];
    const source = id === undefined ? undefined : readSource(join(folder, name), join(folder, name), faults);
    const file = source && readYaml(source, schema, faults);
    return file ? { ...file.value, id: `build/${id}`, number: Number(number) } : [];
  });
  return { stages: stages.sort((a, b) => a.number - b.number), faults };
}
