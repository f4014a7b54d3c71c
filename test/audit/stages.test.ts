import { expect, it } from 'vitest';
import { runStage } from '../../src/build/stage-run.ts';
import { loadCourse } from '../../src/course/load.ts';
import { notesApi } from '../support/notes-api.js';
import { LESSONS } from '../support/paths.js';
import { server } from '../support/server.js';

const { course, stages } = loadCourse(LESSONS);
const caller = { userAgent: 'test', timeoutMs: 60_000 };

async function firstFailure(url) {
  for (const stage of stages) {
    const failure = await runStage(stage, url, caller);
    if (failure) return [stage.id, failure.what];
  }
}

const FAULTS = [
  ['bare-list', 'read', '`data`'],
  ['no-location', 'create', 'location'],
  ['canned', 'create', 'Shopping'],
  ['plain-error', 'not-found', 'Content-Type'],
  ['all-400', 'bad-input', '400'],
  ['put-merges', 'replace-and-delete', '`text`'],
  ['deletes-all', 'replace-and-delete', '404'],
  ['patch-replaces', 'patch', '`text`'],
  ['no-allow', 'head', 'Allow'],
  ['fixed-tag', 'etag', '304'],
  ['title-tag', 'etag', '304'],
  ['conflict', 'if-match', '409'],
  ['weak-match', 'if-match', '412'],
  ['overlap', 'paging', 'data.0.id'],
  ['endless', 'paging', 'still a `next` link'],
  ['no-keys', 'idempotency', '`id`'],
  ['same-title', 'idempotency', '422'],
  ['forbids-strangers', 'auth', '403'],
  ['token-prefix', 'auth', '401'],
  ['any-origin', 'cors', 'Access-Control-Allow-Origin'],
  ['origin-prefix', 'cors', 'Access-Control-Allow-Origin'],
];

it('has a lesson and a faulty server for each stage', () => {
  expect(stages.length).toBeGreaterThanOrEqual(12);
  expect(stages.filter(({ lesson }) => !course.some(({ id }) => id === lesson))).toEqual([]);
  expect([...new Set(FAULTS.map(([, id]) => `build/${id}`))]).toEqual(stages.map(({ id }) => id));
});

it.each([false, true])(
  'passes a right server twice over, with other values (other choices: %s)',
  async (other) => {
    const { url, seen } = await server(notesApi({ other }));
    expect([await firstFailure(url), await firstFailure(url)]).toEqual([undefined, undefined]);
    expect(seen[2].url).not.toBe(seen.findLast((request) => /^\/w/.test(request.url)).url);
  },
);

it.each(FAULTS)('fails %s at the stage %s', async (fault, stage, said) => {
  const { url } = await server(notesApi({ fault }));
  expect(await firstFailure(url)).toEqual([`build/${stage}`, expect.stringContaining(said)]);
});
