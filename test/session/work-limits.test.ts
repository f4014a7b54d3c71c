import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { queryJsonPath } from '../../src/console/json-path.ts';
import { readChallenges } from '../../src/course/challenges-file.ts';
import { readLessonText } from '../../src/course/lesson-text.ts';
import { playAll } from '../../src/course/verify.ts';
import { readYaml } from '../../src/course/yaml-file.ts';
import { grade, startAttempt } from '../../src/grading/grade.ts';
import { challengeSchema } from '../../src/grading/grammar.ts';
import { jsonSource } from '../../src/http/json-source.ts';
import { indexOfLineWith } from '../../src/http/watch.ts';
import { exchange } from '../support/exchanges.js';

const EXPONENTIAL = /^(\w+\s?)+$/;
const LONG_NAME = 'Extra large stainless steel kitchen mixing bowl with a lid and handles!';
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

describe("a lesson's regular expression", () => {
  const mistake = (when) => ({ when, coach: 'No.', example: 'x' });
  const parse = (parts) =>
    challengeSchema.parse({
      ...{ id: 'a', title: 'a', task: 'a', hints: ['a'], solution: 'a', debrief: 'a' },
      mistakes: [mistake({ request: { path: '/never' } })],
      ...parts,
    });
  const send = (challenge, attempt, body) =>
    grade(challenge, attempt, exchange('POST /a', 201, { body }), {});

  it('that runs out of time neither passes nor blames, and verify reports it', async () => {
    const challenge = parse({
      goals: [{ say: 'a', response: { status: 201 } }],
      forbid: [mistake({ request: { body: { matches: EXPONENTIAL.source } } })],
    });
    const { attempt, verdict } = send(challenge, startAttempt(challenge, {}), LONG_NAME);
    expect(verdict).toMatchObject({ kind: 'blocked', isUngraded: true });
    expect(send(challenge, attempt, '!').verdict).toEqual(verdict);
    expect(send(challenge, startAttempt(challenge, {}), '!').verdict.kind).toBe('passed');
    const { error } = await playAll(['POST /a'], { play: async () => ({ verdicts: [verdict] }) });
    expect(error).toContain('cannot be graded');
  });

  it.each([
    [String.raw`^(?=.*lamp)(\w+) \1`, 'big big lamp', 'big red lamp'],
    [EXPONENTIAL.source, 'Desk lamp', 'Lamp!'],
  ])('such as %s is still graded', (matches, right, wrong) => {
    const challenge = parse({ goals: [{ say: 'a', request: { body: { matches } } }] });
    const kinds = [right, wrong].map(
      (body) => send(challenge, startAttempt(challenge, {}), body).verdict.kind,
    );
    expect(kinds).toEqual(['passed', 'missed']);
  });

  it('marks nothing once it has run out of time', () => {
    expect(indexOfLineWith(['!', 'lamp'], EXPONENTIAL)).toBe(1);
    expect(indexOfLineWith([LONG_NAME, 'lamp'], EXPONENTIAL)).toBe(-1);
  });
});

describe(':filter', () => {
  const filter = (path, body) => queryJsonPath(path, body, JSON.stringify(body)).matches;

  it('takes a long array and an object with many keys', () => {
    expect(filter('data[*].name', { data: times(160_000, (name) => ({ name })) }).at(-1)).toBe('159999');
    expect(filter('$.*', Object.fromEntries(times(100_000, (n) => [`k${n}`, n])))).toHaveLength(100_000);
  });

  it.each(['x[]y', 'a.[b', "it's []"])('leaves the string %s as it was typed', (text) => {
    const body = { data: [[text, 'other']] };
    expect(filter(`.data.[][?@ == "${text}"]`, body)).toEqual([JSON.stringify(text)]);
    expect(filter(`['${text.replace("'", "\\'")}']`, { [text]: 1 })).toEqual(['1']);
  });

  it('stops a match() that backtracks without end', () => {
    expect(filter("$[?match(@, '([a-z]+ ?)+')]", ['desk lamp', '!'])).toEqual(['"desk lamp"']);
    expect(() => filter("$[?match(@, '([A-z]+ ?)+')]", [LONG_NAME])).toThrow('takes more than 2 s');
  });

  it('reads past nesting of any depth, and says how far two dots go', () => {
    const text = `{"deep": ${'['.repeat(50_000)}${']'.repeat(50_000)}, "a": 1.0}`;
    expect(queryJsonPath('a', JSON.parse(text), text).matches).toEqual(['1.0']);
    expect(() => queryJsonPath('$..a', JSON.parse(text), text)).toThrow('more than 100 levels');
  });

  it('finds each value as it was written', () => {
    const source = jsonSource(' { "a": 1, "": [ "]", {"b\\u0021": [ ]}, 2e0], "a": ",:" }\n');
    const paths = [['a'], ['', 0], ['', 1, 'b!'], ['', '-1'], ['', 3], ['a', 0]];
    expect(paths.map(source)).toEqual(['",:"', '"]"', '[ ]', '2e0', undefined, undefined]);
  });
});

describe('a lesson file', () => {
  const faultsOf = (read, text) => {
    const faults = [];
    read({ file: 'file', text }, faults);
    return faults.map(({ line, cause }) => `${line}: ${cause}`);
  };
  const yaml = (source, faults) => readYaml(source, z.strictObject({}), faults);
  const challenges = (source, faults) => readChallenges(source, 'lesson', faults);
  const HEAD = '---\ntitle: a\nsummary: a\nminutes: 1\nsources: [a]\n---\n## a\n';

  it('with 30,000 wrong keys has the first 100 listed', () => {
    const faults = faultsOf(yaml, times(30_000, (n) => `k${n}: 1`).join('\n'));
    expect(faults.slice(99)).toEqual([
      '100: "k99" is not a key that belongs here.',
      '1: this file has 30000 faults. Only the first 100 are shown.',
    ]);
  });

  it.each([
    ['2: this is not valid YAML. Map keys must be unique.', yaml, 'a: 1\na: 2'],
    ['1: *a is inside the value', yaml, 'a: &a [*a]'],
    ['1: this is nested more than 64', yaml, `${'['.repeat(65)}${']'.repeat(65)}`],
    ['1001: a file has at most 1000 aliases', yaml, times(1001, () => '- [&a 1, *a]').join('\n')],
    [
      'add more than 1 MB',
      challenges,
      `- vary: {a: [${'x'.repeat(2000)}, y]}\n  task: ${'__a__ '.repeat(2000)}`,
    ],
    ['at most 2000 headings', readLessonText, HEAD + times(2000, (n) => `## s${n}\n`).join('')],
    ['too deeply nested', readLessonText, HEAD + '>'.repeat(20_000)],
  ])('is refused with "%s"', (cause, read, text) => {
    expect(faultsOf(read, text)).toEqual([expect.stringContaining(cause)]);
  });
});
