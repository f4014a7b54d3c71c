import { expect, it } from 'vitest';
import { loadCourse } from '../../src/course/load.ts';
import { withAnswers } from '../../src/progress/progress.ts';
import { startQuiz } from '../../src/session/quiz/commands.ts';
import { executeInput } from '../../src/session/submit.ts';
import { tinyCourse } from '../support/course.js';
import { useSessions } from '../support/dojo.js';
import { QUIZ } from '../support/quiz.js';

const open = useSessions();

async function quiz(ids, style = 'practice') {
  const { course } = loadCourse(tinyCourse({ 'quiz.yaml': QUIZ }));
  const session = open({ course });
  const questions = ids.map((id) => course[0].questions.find((question) => question.id === `hello/${id}`));
  await startQuiz(session.dojo, { title: 'Quiz', questions, seed: '1', style }, executeInput);
  const ratings = () =>
    Object.values(session.dojo.progress.value.answers).flatMap((answers) =>
      answers.map(({ rating }) => rating),
    );
  return { ...session, ratings };
}

it('gives the reason for every option, and links a miss to its step', async () => {
  const { type, ratings } = await quiz(['choice']);
  expect(await type('maybe')).toContain('Type one letter');
  const feedback = await type('410');
  for (const part of [
    'Not quite',
    'Nothing is there.',
    'That is a fault.',
    '410 Gone (your answer)',
    'Taught in Hello, step 1: `:learn hello 1`',
  ])
    expect(feedback).toContain(part);
  expect(await type(':reread')).toContain('GET /products/1');
  expect(await type('')).toMatch(
    /Score: 0 of 1.*What you missed.*nothing is there.*:learn hello 1.*:quiz review/s,
  );
  expect(ratings()).toEqual(['again']);
});

it('runs a prediction for real, and only after the answer', async () => {
  const { type, dojo } = await quiz(['predict', 'header']);
  expect(dojo.bench.traffic.log.entries).toEqual([]);
  expect(await type('404 not found')).toMatch(/204 No Content.*HTTP\/1.1 404.*Right\./s);
  expect(await type('', 'options, get, head')).toMatch(/allow: GET, HEAD, OPTIONS.*Right\./s);
});

it('grades a repair on the wire, and records it as no challenge', async () => {
  const { type, ratings, dojo, events } = await quiz(['repair']);
  expect(events).toContainEqual({ type: 'suggest', text: 'GET /product/2' });
  expect(await type('GET /product/2')).toContain('Not yet');
  expect(await type('curl {{base}}/products/2')).toContain('Right. It is plural.');
  expect([ratings(), dojo.progress.value.challenges]).toEqual([['good'], {}]);
});

it('says why a request ended a repair', async () => {
  const { type, dojo } = await quiz(['repair']);
  dojo.bench.run.challenge.needs.push('/products/2');
  await type(':reset');
  expect(await type('DELETE /products/2')).toMatch(
    /Not repaired\. This challenge needs .*deleted.*It is plural/s,
  );
});

it('shows a repair to one who gives up', async () => {
  const { type, ratings } = await quiz(['repair']);
  expect(await type(':skip')).toMatch(/Not repaired.*GET \/products\/2/s);
  expect(ratings()).toEqual(['again']);
});

it("shows a model answer, and takes the learner's own rating", async () => {
  const { type, ratings } = await quiz(['recall']);
  expect(await type('a *fact*')).toMatch(/You wrote: a \*fact\*.*A named fact.*It has a name/s);
  expect(await type('7')).toContain('from 1 to 4');
  expect(await type('2')).toContain('Score: 0.5 of 1');
  expect(ratings()).toEqual(['hard']);
});

it('holds every answer of an exam until the end', async () => {
  const { type, ratings } = await quiz(['recall', 'choice', 'predict', 'repair', 'multiple'], 'exam');
  const during = [];
  for (const input of ['mine', '404', '200', 'GET /product/2', 'GET /products/2', ''])
    during.push(await type(input));
  expect(during.join('\n')).not.toMatch(/Right\.|Not quite|Not yet|✓|model answer|It is gone/);
  expect(await type(':finish')).toContain('A model answer');
  expect(await type('3')).toMatch(/Score: 3 of 4 \(75%\), with 1 not reached.*Question 3.*It is `404`/s);
  expect(ratings()).toEqual(['good', 'again', 'good', 'good']);
});

it('recommends where to start after a placement test, and keeps that advice', async () => {
  const { dojo, type } = await quiz(['choice'], 'placement');
  expect(await type(':skip')).toContain('Start with lesson 1, Hello: `:learn hello`');
  expect(dojo.progress.value.placement.lesson).toBe('hello');
});

it("follows a lesson's last step with its quiz", async () => {
  expect(await (await quiz(['choice'])).type(':learn hello 2', ':next')).toContain('Hello, question 1/7');
});

it('puts the misses of an exam ahead of what was known', async () => {
  const { type } = await quiz(['choice', 'predict'], 'exam');
  expect(await type('404', '500')).toMatch(
    /Score: 1 of 2.*What you missed\n\nQuestion 2.*What you knew\n\nQuestion 1/s,
  );
});

it('says nothing of weaknesses or mastery after a perfect run, whatever was missed before', async () => {
  const { type, dojo } = await quiz(['choice']);
  await dojo.progress.update((progress) =>
    withAnswers(progress, 'hello/order', [{ at: new Date().toISOString(), rating: 'again' }]),
  );
  const results = await type('404', '');
  expect(results).toContain('Every answer was right');
  expect(results.replace('100%', '')).not.toMatch(/Weakest|Reread|missed|%/);
});
