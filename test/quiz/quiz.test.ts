import { expect, it } from 'vitest';
import { PROGRESS, withAnswers, withStatus } from '../../src/progress/progress.ts';
import { mergeProgress, resetProgress } from '../../src/progress/transfer.ts';
import { displayOrder, markListed, markPrediction } from '../../src/quiz/marking.ts';
import { overview } from '../../src/quiz/mastery.ts';
import { planQuiz } from '../../src/quiz/plan.ts';
import { dueAt, isDue } from '../../src/quiz/schedule.ts';
import { course } from '../support/dojo.js';

const DAY = 86_400_000;
const NOW = Date.UTC(2026, 11, 20);
const options = ['404 Not Found', '410 Gone', 'Try again'].map((text, index) => ({
  text,
  correct: index === 0,
}));
const verdict = (marking) => (marking.kind === 'unclear' ? 'unclear' : marking.right);
const answered = (progress, id, ...answers) =>
  withAnswers(
    progress,
    id,
    answers.map(([rating, at]) => ({ rating, at: new Date(at).toISOString() })),
  );

it.each([
  ['c', true],
  [' C) ', true],
  ['3', true],
  ['404', true],
  ['not   FOUND', true],
  ['a', false],
  ['410 gone', false],
  ['try again.', false],
  ['d', 'unclear'],
  ['a c', 'unclear'],
  ['', 'unclear'],
])('marks %j for a choice whose right option is shown third', (typed, result) =>
  expect(verdict(markListed({ kind: 'choice', options }, [1, 2, 0], typed))).toBe(result),
);

it.each([
  ['a c', true],
  ['C,A', true],
  ['a and c', true],
  ['404, 410', true],
  ['a', false],
  ['abc', false],
  ['x', 'unclear'],
])('marks %j for a multiple', (typed, result) => {
  const question = {
    kind: 'multiple',
    options: options.map((option, index) => ({ ...option, correct: index < 2 })),
  };
  expect(verdict(markListed(question, [1, 2, 0], typed))).toBe(result);
});

it.each([
  ['c a b', true],
  ['312', true],
  ['c -> a -> b', true],
  ['a b c', false],
  ['c a', 'unclear'],
  ['c a a', 'unclear'],
])('marks %j for an order', (typed, result) => {
  expect(verdict(markListed({ kind: 'order', items: options }, [1, 2, 0], typed))).toBe(result);
});

it.each([
  ['404', true],
  ['404 Not Found', true],
  ['HTTP/1.1 404', true],
  ['not found', true],
  ['200', false],
  ['404 or 410', 'unclear'],
  ['dunno', 'unclear'],
])('marks %j for a status', (typed, result) => {
  expect(verdict(markPrediction({ answer: '404', accept: [] }, typed))).toBe(result);
});

it.each([
  ['get,head', true],
  ['Allow: HEAD, GET', true],
  ['GET', false],
  ['none', false],
])('marks %j for a header', (typed, result) => {
  expect(verdict(markPrediction({ header: 'Allow', answer: 'GET, HEAD', accept: [] }, typed))).toBe(result);
});

it.each([
  [{ header: 'Content-Length', answer: '10' }, '10 bytes', true],
  [{ header: 'Content-Length', answer: '10' }, '10 KB', false],
  [{ header: 'Age', answer: 'none' }, 'not sent', true],
  [{ answer: '200', accept: ['204'] }, '204 No Content', true],
])('for %j marks %j', (question, typed, result) => {
  expect(verdict(markPrediction({ accept: [], ...question }, typed))).toBe(result);
});

it('shuffles options by the seed, and never shows items already in order', () => {
  const seeds = Array.from({ length: 60 }, (_, seed) => String(seed));
  expect(
    new Set(seeds.map((seed) => displayOrder({ id: 'a', kind: 'choice', options }, seed).join())).size,
  ).toBe(6);
  expect(
    seeds.map((seed) => displayOrder({ id: 'a', kind: 'order', items: options }, seed).join()),
  ).not.toContain('0,1,2');
});

it('brings a miss straight back, and spaces right answers further and further', () => {
  const empty = PROGRESS.empty();
  expect([isDue(empty, 'a', NOW), isDue(answered(empty, 'a', ['again', NOW]), 'a', NOW)]).toEqual([
    false,
    true,
  ]);
  const once = answered(empty, 'a', ['good', NOW]);
  const first = dueAt(once, 'a');
  expect(first - NOW).toBeGreaterThanOrEqual(DAY);
  expect(dueAt(answered(once, 'a', ['good', first]), 'a') - first).toBeGreaterThan(first - NOW);
});

const plan = (topic, { progress = PROGRESS.empty(), ...wish } = {}) =>
  planQuiz(course, progress, { topic, seed: '1', repeatable: true, ...wish }, NOW).value;
const ids = ({ questions }) => questions.map(({ id }) => id);

it('gives the same run for a seed whatever the record, and what was missed first without one', () => {
  const [first, , , last] = ids(plan('validators', { count: 4 }));
  const progress = answered(answered(PROGRESS.empty(), first, ['good', NOW]), last, ['again', NOW]);
  expect(ids(plan('validators', { count: 4, progress }))).toEqual(ids(plan('validators', { count: 4 })));
  expect(ids(plan('validators', { count: 4, seed: '2' }))).not.toEqual(ids(plan('validators', { count: 4 })));
  const adaptive = ids(plan('validators', { progress, repeatable: false }));
  expect([adaptive[0], adaptive.at(-1)]).toEqual([last, first]);
  expect(ids(plan('review', { progress }))).toEqual([last]);
});

it('takes a chapter by name, and spreads an exam over the whole course', () => {
  const chapters = ({ questions }) =>
    new Set(questions.map(({ lessonId }) => course.find(({ id }) => id === lessonId).chapterId));
  expect([...chapters(plan('caching'))]).toEqual(['caching']);
  expect([plan('exam').questions.length, chapters(plan('exam')).size]).toEqual([
    20,
    new Set(course.map(({ chapterId }) => chapterId)).size,
  ]);
  expect(plan('interview', { count: 3 }).questions.map(({ kind }) => kind)).toEqual([
    'recall',
    'recall',
    'recall',
  ]);
});

it('measures mastery over all of a chapter, lets it fade, and names the weakest lesson', () => {
  const [known, weak] = course;
  const progress = [...known.questions.map(({ id }) => [id, 'good']), [weak.questions[0].id, 'again']].reduce(
    (record, [id, rating]) => answered(record, id, [rating, NOW]),
    PROGRESS.empty(),
  );
  const {
    chapters: [chapter],
    weakest,
  } = overview(course, progress, NOW);
  expect(chapter.mastery).toBeCloseTo(known.questions.length / chapter.questions.total);
  expect(overview(course, progress, NOW + 90 * DAY).chapters[0].mastery).toBeLessThan(chapter.mastery);
  expect(weakest.map(({ lesson }) => lesson.id)).toEqual([weak.id]);
});

it('merges two records without loss, and resets one lesson alone', () => {
  const own = withStatus(
    answered(PROGRESS.empty(), 'a/q', ['good', NOW + DAY]),
    'a/c',
    'passed',
    new Date(NOW),
  );
  const other = withStatus(
    withStatus(answered(PROGRESS.empty(), 'a/q', ['again', NOW]), 'a/c', 'revealed', new Date(NOW)),
    'ab/c',
    'passed',
    new Date(NOW),
  );
  const both = mergeProgress(own, other);
  expect([both.answers['a/q'].map(({ rating }) => rating), both.challenges['a/c'].status]).toEqual([
    ['again', 'good'],
    'passed',
  ]);
  expect(mergeProgress(both, other)).toEqual(both);
  expect([Object.keys(resetProgress(both, 'a').challenges), resetProgress(both, 'a').answers]).toEqual([
    ['ab/c'],
    {},
  ]);
});
