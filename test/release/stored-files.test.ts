import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openHistory } from '../../src/progress/history.ts';
import { withStatus } from '../../src/progress/progress.ts';
import { openProgress } from '../../src/progress/store.ts';
import { lessonToContinue, stepToResume } from '../../src/session/standing.ts';
import history from '../cases/release-1/history.json';
import progress from '../cases/release-1/progress.json';
import { course } from '../support/dojo.js';
import { scratch } from '../support/folders.js';
import { run, statuses } from '../support/program.js';

const releasedHome = () =>
  scratch({ 'progress.json': JSON.stringify(progress), 'history.json': JSON.stringify(history) });
const stored = (home, name) => JSON.parse(readFileSync(join(home, name), 'utf8'));

it("shows the first release's passes, and exports its whole record", async () => {
  const home = releasedHome();
  expect(await statuses(home)).toMatchObject({
    'validators/not-modified': 'passed',
    'first-request/fetch-a-product': 'revealed',
  });
  const { stdout, stderr } = await run(['progress', 'export'], { home });
  expect([JSON.parse(stdout), stderr]).toMatchObject([progress, '']);
});

it.each([
  ['validators', 4],
  ['first-request', 4],
  ['oauth', 6],
])('resumes %s at step %i, where the first release left it', async (id, number) => {
  const { value } = await openProgress(releasedHome(), expect.unreachable);
  const lesson = course.find((each) => each.id === id);
  expect(stepToResume(lesson, value) + 1).toBe(number);
});

it('goes on after the lesson that was finished last', async () => {
  const { value } = await openProgress(releasedHome(), expect.unreachable);
  expect(lessonToContinue(course, value).id).toBe('deletion');
});

it("keeps all of the first release's files when it adds to them", async () => {
  const home = releasedHome();
  const progressStore = await openProgress(home, expect.unreachable);
  await progressStore.update((value) => withStatus(value, 'methods/create', 'passed', new Date()));
  expect(stored(home, 'progress.json')).toMatchObject(progress);
  expect(stored(home, 'progress.json').challenges).toHaveProperty(['methods/create']);

  const historyStore = await openHistory(home, expect.unreachable);
  await historyStore.update((value) => ({ ...value, entries: [...value.entries, 'GET /'] }));
  expect(stored(home, 'history.json').entries).toEqual([...history.entries, 'GET /']);
});
