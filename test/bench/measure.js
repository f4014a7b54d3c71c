import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

/** Runs the trials in turn, round after round, so that a busy moment falls on all of them. Gives their medians. */
export async function medians(rounds, trials) {
  const results = Object.fromEntries(Object.keys(trials).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++)
    for (const [name, trial] of Object.entries(trials)) results[name].push(await trial());
  return Object.fromEntries(Object.entries(results).map(([name, values]) => [name, percentile(values, 0.5)]));
}

export async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export const folderIn = (parent) => mkdtempSync(join(parent, 'run-'));

/** Each of these adds the same time to the start of every Node program, which would flatter the ratios. */
export const PLAIN_NODE = { NODE_EXTRA_CA_CERTS: '', NODE_OPTIONS: '' };
