import { expect, it } from 'vitest';
import { parseExport } from '../../src/progress/parse-export.ts';

const at = '2026-12-20T10:00:00.000Z';
const record = (fields) => JSON.stringify({ version: 1, challenges: {}, ...fields });

it.each([
  ['', 'It is empty.'],
  ['{"version":1,"chall', 'It is not valid JSON.'],
  ['null', 'It must be a JSON object.'],
  ['{"challenges":{}}', 'version is missing.'],
  ['{"version":1,"entries":[]}', 'challenges is missing.'],
  [record({ version: '1' }), 'version must be 1.'],
  [record({ challenges: [] }), 'challenges must be an object.'],
  [record({ lastLesson: 15 }), 'lastLesson must be a string.'],
  [record({ lessons: { a: { step: 'b', finished: 'yes' } } }), 'lessons.a.finished must be true or false.'],
  [
    record({ challenges: { 'a/b': { status: 'won', at } } }),
    'challenges["a/b"].status must be "passed" or "revealed".',
  ],
  [
    record({ answers: { 'a/b': [{ at: 'Monday', rating: 'good' }] } }),
    'answers["a/b"][0].at must be a time in UTC, such as "2026-12-20T10:00:00Z".',
  ],
])('says what is wrong with %j', (text, problem) => {
  expect(parseExport(text)).toEqual({ kind: 'invalid', problems: [problem] });
});

it('names the first five problems, and counts the rest', () => {
  const { problems } = parseExport(record({ answers: { a: Array(8).fill({ at }) } }));
  expect(problems.slice(4)).toEqual(['answers.a[4].rating is missing.', 'And 3 more problems.']);
});
