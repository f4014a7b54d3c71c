import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { loadCourse } from '../../src/course/load.ts';
import { watchFor } from '../../src/session/watch.ts';
import { LESSON, tinyCourse } from '../support/course.js';
import { useSessions } from '../support/dojo.js';
import { curl, start } from '../support/program.js';

const open = useSessions();
const NEVER = { when: { request: { path: '/never' } }, coach: 'Never.', example: 'GET /never' };
const fetching = (id, more = {}) => ({
  say: `Get product ${id}`,
  request: { method: 'GET', path: `/products/${id}` },
  response: { status: 200 },
  ...more,
});

function packWith(parts, lesson = LESSON) {
  const challenge = { id: 'second', title: 'T', task: 'Do it.', hints: ['A hint.'], solution: 'GET /' };
  const challenges = stringify([{ ...challenge, mistakes: [NEVER], debrief: 'Done.', ...parts }]);
  return tinyCourse({ lesson, challenges });
}

async function playing(parts, lesson, stepIndex = 1) {
  const { course, faults } = loadCourse(packWith(parts, lesson));
  expect(faults).toEqual([]);
  const session = open({ course });
  await session.dojo.openLesson(course[0], stepIndex);
  const passesWith = async (...inputs) => {
    await session.type(':reset', ...inputs);
    return session.dojo.challengeRun.passed;
  };
  return { ...session, passesWith };
}

describe('a verdict', () => {
  it('keeps only the order that `after` states', async () => {
    const { passesWith } = await playing({
      order: 'any',
      goals: [fetching(1), fetching(2), fetching(3, { after: [1] })],
    });
    const gets = (...ids) => ids.map((id) => `GET /products/${id}`);
    expect(await passesWith(...gets(1, 3, 2))).toBe(true);
    expect(await passesWith(...gets(2, 1, 3))).toBe(true);
    expect(await passesWith(...gets(3, 1, 2))).toBe(false);
  });

  it('refuses a value that any earlier request used', async () => {
    const request = { path: '/products/2', headers: { 'x-key': { notIn: '$keys' } } };
    const { passesWith } = await playing({
      collect: { keys: 'request.headers.x-key' },
      goals: [fetching(2, { request })],
    });
    const earlier = ['GET /users/1 X-Key: a', 'GET /users/1 X-Key: b'];
    expect(await passesWith(...earlier, 'GET /products/2 X-Key: a')).toBe(false);
    expect(await passesWith(...earlier, 'GET /products/2 X-Key: c')).toBe(true);
  });

  it('can refuse a request that the console sent to follow a redirect', async () => {
    const { passesWith } = await playing({
      goals: [fetching(2, { request: { path: '/products/2', followed: false } })],
    });
    expect(await passesWith('GET /products/2/ --follow')).toBe(false);
    expect(await passesWith('GET /products/2/', ':follow')).toBe(false);
    expect(await passesWith('GET /products/2')).toBe(true);
  });

  it('can tell a page that asked for credentials from one that did not', async () => {
    const { passesWith } = await playing({
      goals: [fetching(2, { request: { path: '/products/2', credentials: true } })],
    });
    expect(await passesWith(':browser https://app.test', 'GET /products/2')).toBe(false);
    expect(await passesWith(':browser https://app.test credentials', 'GET /products/2')).toBe(true);
  });

  it('can tell a header that the learner wrote from one that the console added', async () => {
    const { passesWith } = await playing({
      goals: [fetching(2, { unless: { request: { added: 'Accept' } } })],
    });
    expect(await passesWith('GET /products/2')).toBe(false);
    expect(await passesWith('GET /products/2 Accept: */*')).toBe(true);
  });

  it('cannot be earned with a variable from the step before', async () => {
    const lesson = LESSON.replace('## Try', '```http\n:set key old\n```\n\n## Try');
    const { type } = await playing({ goals: [fetching(2)] }, lesson, 0);
    await type('', '', ':set own 2', ':set mine {{$uuid}}');
    expect(await type(':vars')).toContain('old');
    await type(':next');
    expect(await type('GET /products/2 X-Key: {{key}}')).toContain('{{key}} has no value');
    expect(await type('GET /products/2 X-Key: {{mine}}')).toContain('{{mine}} has no value');
    expect(await type('GET /products/{{own}}')).toContain('Done.');
  });
});

describe('help', () => {
  it('skips the hints for a goal that is met', async () => {
    const hints = [
      { for: [1], text: 'About the first.' },
      { for: [2], text: 'About the second.' },
    ];
    const { type } = await playing({ goals: [fetching(1), fetching(2)], hints });
    expect(await type('GET /products/1', ':hint')).toContain('About the second.');
    expect(await type(':hint')).toContain('the last hint for the goals that are still open');
    expect(await type(':reset', ':hint')).toContain('About the first.');
  });

  it('names a hidden goal only once it is met', async () => {
    const { type } = await playing({ hideGoals: true, goals: [fetching(1), fetching(2)] });
    expect(await type(':reset')).not.toContain('Get product');
    expect(await type('GET /users/1')).not.toContain('Get product');
    const afterFirst = await type('GET /products/1');
    expect(afterFirst).toContain('Get product 1');
    expect(afterFirst).not.toContain('Get product 2');
  });

  it('says what the request that met a goal showed', async () => {
    const { type } = await playing({ goals: [fetching(1, { met: 'That is a pencil.' }), fetching(2)] });
    expect(await type('GET /products/1')).toContain('That is a pencil.');
  });

  it("gives only the server's reason for a malformed request", async () => {
    const { type } = await playing({ goals: [fetching(1, { otherwise: 'Next, fetch it.' })] });
    const said = await type(`PATCH /products/1 Content-Type: application/json --raw '{"a"'`);
    expect(said).toContain('The server answered 400:');
    expect(said).not.toContain('Next, fetch it.');
  });

  const WITH_EXAMPLES = LESSON.replace(
    '```challenge',
    '```http\n:set id 1\n```\n\n```http status=404\nGET /never\n```\n\n```challenge',
  );

  it("does not coach the step's own example, but does when the learner repeats it", async () => {
    const { type } = await playing({ goals: [fetching(1)] }, WITH_EXAMPLES);
    const shown = await type('', '');
    expect(shown).toContain('404');
    expect(shown).not.toContain('Never.');
    expect(await type('GET /never')).toContain('Never.');
  });

  it('gives a hint, and not an old example, after the learner has typed one of them', async () => {
    const { type } = await playing({ goals: [fetching(1)] }, WITH_EXAMPLES);
    expect(await type('', '', ':set id 1', '')).toContain('A hint.');
  });

  const TIPPED = { ...NEVER, console: 'Use the shorthand.', curl: 'Use the curl option.' };

  it('adds how to type it for the client in use', async () => {
    const { type } = await playing({ goals: [fetching(1)], mistakes: [TIPPED] });
    expect(await type('GET /never')).toContain('Never. Use the shorthand.');
    expect(await type('curl {{base}}/never')).toContain('Never. Use the curl option.');
  });

  it('has real addresses and no shorthand under serve', async () => {
    const task = 'Go through `{{gateway}}`.';
    const pack = packWith({ task, console: 'Use the shorthand.', goals: [fetching(1)], mistakes: [TIPPED] });
    const server = start(['serve', '--lessons', pack, '--port', '0', '--challenge', 'hello/second']);
    const [, url] = await server.sees(/sandbox is listening on (\S+)/);
    await server.sees(/Go through `?http:\/\/127\.0\.0\.1:\d+/);
    await curl(`${url}/never`);
    const { input: printed } = await server.sees(/Never\. Use the curl option\./);
    expect(printed).not.toContain('shorthand');
  });
});

describe('what is said beside a verdict', () => {
  it('stops :repeat at the request that ends the try', async () => {
    const forbid = [{ when: { response: { status: 429 } }, coach: 'Too fast.', example: 'GET /never' }];
    const { type } = await playing({ goals: [fetching(1)], forbid });
    const said = await type('GET /tracking', ':repeat 9');
    expect(said).toContain('The answers were 200 200 200 200 429. The rest were not sent.');
    expect(said).not.toContain('An earlier request');
  });

  it('does not blame an earlier request for the one whose redirect it followed', async () => {
    const forbid = [{ when: { response: { status: 308 } }, coach: 'Old path.', example: 'GET /never' }];
    const { type } = await playing({ goals: [fetching(1)], forbid });
    expect(await type('GET /customers/7 --follow')).not.toContain('An earlier request');
    expect(await type('GET /products/1')).toContain(
      'An earlier request ended this try. About that request: Old path.',
    );
  });

  it('does not mark a link because its URL has a word that the coaching names', async () => {
    const mistakes = [{ ...NEVER, when: { request: { path: '/products' } }, coach: 'Look at `name`.' }];
    const { type, dojo } = await playing({ goals: [fetching(1)], mistakes });
    expect(await type('GET /products?fields=id,name,price')).toContain('id,name,price');
    expect(watchFor(dojo, dojo.bench.traffic.log.last)).not.toContainEqual({ kind: 'header', name: 'link' });
  });

  it('drops coaching once time has passed', async () => {
    const { type, dojo } = await playing({ goals: [fetching(1)] });
    await type('GET /never');
    expect(dojo.challengeRun.verdict.coaching).toBe('Never.');
    await type(':wait 1m');
    expect(dojo.challengeRun.verdict).toBeUndefined();
  });

  it("says that an answer from the console's cache meets no goal", async () => {
    const { type } = await playing({ goals: [fetching(1)] });
    expect(await type(':cache on', 'GET /rates', 'GET /rates')).toContain('so no goal was met');
  });

  it("watches the usual parts of a request that has nothing of the challenge's `watch`", async () => {
    const { type, dojo } = await playing({ goals: [fetching(1)], watch: ['json.price'] });
    const watchedAfter = async (input) => {
      await type(input);
      return watchFor(dojo, dojo.bench.traffic.log.last);
    };
    const location = { kind: 'header', name: 'location' };
    expect(await watchedAfter('GET /customers/7')).toContainEqual(location);
    expect(await watchedAfter('POST /products name=Vase price:=1')).not.toContainEqual(location);
  });
});
