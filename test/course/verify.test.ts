import { expect, it } from 'vitest';
import { describeFault } from '../../src/course/course.ts';
import { loadCourse } from '../../src/course/load.ts';
import { verifyLesson } from '../../src/course/verify.ts';
import { createPlayer } from '../../src/session/player.ts';
import { CHALLENGES, LESSON, tinyCourse } from '../support/course.js';
import { useSessions } from '../support/dojo.js';

const open = useSessions();

async function faultsIn(files) {
  const { course, faults } = loadCourse(tinyCourse(files));
  expect(faults).toEqual([]);
  const player = createPlayer({ course, sandbox: open().dojo.bench.sandbox, userAgent: 'test' });
  return (await verifyLesson(course[0], player)).map(describeFault).join('\n');
}

it('finds nothing wrong with a sound lesson', async () => {
  expect(await faultsIn({})).toBe('');
});

it.each([
  ['/products/1', '/products/999', 'lesson.md:10: this example states 200 and gets 404.'],
  [
    '=200',
    '=200 watch=etag,json.cost',
    'lesson.md:10: this example watches json.cost, which neither message has.',
  ],
  [
    '## Try',
    '```http watch=json.cost\n:resend\n```\n\n## Try',
    'lesson.md:14: this example watches json.cost, which neither message has.',
  ],
  ['/products/1', '/products/1 stray', 'lesson.md:10: this example cannot be sent.'],
  ['/products/1', 'http://127.0.0.1:1/', 'A lesson can address only the sandbox'],
])('catches an example in which %s becomes %s', async (from, to, fault) => {
  expect(await faultsIn({ lesson: LESSON.replace(from, to) })).toContain(fault);
});

it.each([
  [
    'solution: GET /products/2',
    'solution: GET /products/3',
    'challenges.yaml:9: this solution does not pass.',
  ],
  ['lazy: [GET /products]', 'lazy: [GET /products/2?x=1]', 'this lazy attempt passes.'],
  ['lazy: [GET /products]', 'lazy: [":wait 1s"]', 'this lazy attempt sends nothing.'],
  [
    '  goals:',
    '  vary: { id: [2, 3] }\n  needs: [/products/__id__9999]\n  goals:',
    'is blocked from the start',
  ],
  [
    /path: \/products\/2(.*)hints/s,
    'path: /products/__id__$1vary: { id: [2, 2, 3] }\n  hints',
    'with seed 2, this solution does not pass.',
  ],
  [
    'example: GET /product/2',
    'example: GET /products/2',
    'challenges.yaml:13: this mistake passes the challenge.',
  ],
  [
    'example: GET /product/2',
    'example: GET /users/2',
    'challenges.yaml:13: this mistake does not draw its own coaching.',
  ],
  [
    /request: \{ method.*\n.*/,
    'state: { /products/2: present }',
    'challenges.yaml:4: doing nothing passes this challenge.',
  ],
  [
    '  goals:',
    '  needs: [/products/999]\n  goals:',
    'challenges.yaml:4: this challenge is blocked from the start.',
  ],
  [
    '  goals:',
    '  stage: [{ send: { method: DELETE, path: /nothing } }]\n  goals:',
    'challenges.yaml:4: The staged DELETE /nothing got a 404',
  ],
])('catches a challenge in which %s becomes %j', async (from, to, fault) => {
  expect(await faultsIn({ challenges: CHALLENGES.replace(from, to) })).toContain(fault);
});
