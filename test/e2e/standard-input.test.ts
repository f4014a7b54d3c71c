import { expect, it } from 'vitest';
import { MAX_REQUEST_FILE_BYTES } from '../../src/console/files.ts';
import { run } from '../support/program.js';

it('refuses to import more from standard input than a file may hold', async () => {
  const input = Buffer.alloc(MAX_REQUEST_FILE_BYTES + 1, ' ');
  const { exitCode, stderr } = await run(['progress', 'import', '-'], { input });
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/^Standard input is .*MB/)]);
});
