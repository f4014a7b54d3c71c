import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { scratch } from '../support/folders.js';
import { ROOT } from '../support/paths.js';
import { run } from '../support/program.js';

/** Lines, as `file:line`, that depend on a wrong result since corrected, each with its reason. */
const CORRECTED = {};

it("verifies the first release's course as a lesson pack", async () => {
  const cwd = scratch();
  await execa('tar', ['-xzf', join(ROOT, 'test/cases/release-1/lessons.tar.gz')], { cwd });
  const { faults, lessons } = JSON.parse((await run(['verify', 'lessons', '--json'], { cwd })).stdout);
  expect(lessons).toHaveLength(40);
  expect(faults.filter(({ file, line }) => !(`${file}:${line}` in CORRECTED))).toEqual([]);
}, 600_000);
