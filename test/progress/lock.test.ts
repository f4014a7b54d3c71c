import { mkdirSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { withStatus } from '../../src/progress/progress.ts';
import { openProgress } from '../../src/progress/store.ts';
import { scratch } from '../support/folders.js';

it('takes over a lock that is dated in the future, once its holder has had time to finish', async () => {
  const folder = scratch();
  const lock = join(folder, 'progress.json.lock');
  const tomorrow = new Date(Date.now() + 86_400_000);
  mkdirSync(lock);
  utimesSync(lock, tomorrow, tomorrow);

  const store = await openProgress(folder, () => {});
  const saved = store.update((progress) => withStatus(progress, 'a/b', 'passed', new Date()));
  await vi.waitUntil(() => statSync(lock).mtimeMs <= Date.now(), { timeout: 30_000 });
  expect(readdirSync(folder)).toEqual(['progress.json.lock']);

  vi.setSystemTime(Date.now() + 60_000);
  onTestFinished(() => void vi.useRealTimers());
  expect(await saved).toBe(true);
  expect(readdirSync(folder)).toEqual(['progress.json']);
});
