import { expect, it } from 'vitest';
import { loadCourse } from '../../src/course/load.ts';
import { withStatus } from '../../src/progress/progress.ts';
import { startQuiz } from '../../src/session/quiz/commands.ts';
import { executeInput, submit } from '../../src/session/submit.ts';
import { LESSON, tinyCourse } from '../support/course.js';
import { course, useSessions } from '../support/dojo.js';
import { QUIZ } from '../support/quiz.js';
import { openScreen } from '../support/screen.js';

const open = useSessions();

const STEP = `## Look

Before.

\`\`\`http status=200
GET /products/2
\`\`\`

The \`stock\` is 24, and \`last-modified\` says since when.

\`\`\`http status=304 watch=if-none-match,etag predict
GET /products/2 If-None-Match: {{last.headers.etag}}
\`\`\`

No body came.
`;

async function inStep(step = STEP, files = {}) {
  const lesson = LESSON.replace(/## Look.*?(?=\n## Try)/s, step);
  const { dojo } = open({ course: loadCourse(tinyCourse({ lesson, ...files })).course });
  const screen = await openScreen(dojo);
  return { dojo, screen, first: await screen.type(':learn 1') };
}

it('unfolds a step as its examples are sent, with Enter alone', async () => {
  const { screen, first } = await inStep();
  expect(first).toMatch(/Before\.\s+→ GET \/products\/2\s+─/);
  const second = await screen.press('enter');
  expect(second).toMatch(/The stock is 24.*→ GET \/products\/2 If-None-Match.*Which status do you expect/s);
  expect(second).not.toContain('No body came');
  const third = await screen.press('enter');
  expect(third).toMatch(/No body came.*▸If-None-Match: "\w+".*304 Not Modified\s+▸etag/s);
  expect(third).not.toContain('You expected');
  expect(await screen.press('enter')).toContain('Challenge: Another');
});

it('watches what the text names and what the next example takes, where an example does not say', async () => {
  const { screen } = await inStep();
  const marked = (await screen.press('enter')).match(/^▸ *"?[\w-]+/gm);
  expect(marked).toEqual(['▸etag', '▸last-modified', '▸  "stock']);
});

it.each([
  ['304', '✓ You expected 304.'],
  ['not modified', '✓ You expected 304.'],
  ['3xx', '✓ You expected 3xx.'],
  ['200 OK', '» You expected 200. The status is 304.'],
])('takes %s for a guess, sends the example, and stores nothing of it', async (guess, said) => {
  const { dojo, screen } = await inStep();
  await screen.press('enter');
  const before = structuredClone(dojo.progress.value);
  expect(await screen.type(guess)).toContain(said);
  expect(dojo.progress.value).toEqual(before);
  expect(dojo.history.entries).not.toContain(guess);
});

it('asks again for a guess that it cannot read, and just sends a typed request', async () => {
  const { screen } = await inStep();
  await screen.press('enter');
  expect(await screen.type('no idea')).toMatch(/Request 1\/1.*Type a status/s);
  expect(await screen.type('GET /users/1')).toMatch(/Which status do you expect.*GET \/users\/1 HTTP/s);
});

it('unfolds for a request that is the example in other words, and not for another', async () => {
  const { screen } = await inStep();
  const [, tag] = /etag: ("\w+")/.exec(await screen.type('curl {{base}}/products/2'));
  expect(await screen.type('GET /products/2 If-None-Match: "other"')).not.toContain('No body came');
  expect(await screen.type(`get products/2 if-none-match: ${tag}`)).toContain('No body came');
});

it('lets a reader unfold a step, and the next, without sending', async () => {
  const { dojo, screen } = await inStep(
    `${STEP}\n${STEP.replace('Look', 'Again').replace('No body', 'Nothing')}`,
  );
  expect(await screen.press('ctrl+x')).toMatch(/Before.*The stock is 24.*No body came/s);
  expect(await screen.press('ctrl+n')).toContain('Nothing came');
  expect(await screen.press('escape')).not.toContain('Nothing came');
  expect(dojo.bench.traffic.log.entries).toEqual([]);
});

it('gives each pane the whole screen in turn, and opens the folded headers', async () => {
  const { screen } = await inStep();
  expect(await screen.press('enter')).toMatch(/\+ 4 headers/);
  const exchange = await screen.press('ctrl+o');
  expect(exchange).toMatch(/User-Agent.*content-length/s);
  expect(exchange).not.toContain('The stock is');
  const lesson = await screen.press('ctrl+o');
  expect([lesson.includes('Before.'), lesson.includes('HTTP/1.1'), lesson.includes('No body')]).toEqual([
    true,
    false,
    false,
  ]);
  expect(await screen.press('ctrl+o')).toMatch(/The stock is.*HTTP\/1.1 200/s);
});

it('pages text that does not fit with Enter, and keeps the next example in view meanwhile', async () => {
  const long = Array.from({ length: 12 }, (_, n) => `Paragraph ${n}.`).join('\n\n');
  const { dojo, screen } = await inStep(STEP.replace(/The `stock`.*/, long));
  const read = new Set();
  let shown = await screen.press('enter');
  for (let page = 0; page < 12; page++) {
    expect(shown).toMatch(/→ GET \/products\/2 If-None-Match.*HTTP\/1.1 200/s);
    for (const paragraph of shown.match(/Paragraph \d+/g)) read.add(paragraph);
    if (!shown.includes('Press Enter to read on')) break;
    shown = await screen.press('enter');
  }
  expect([read.size, dojo.bench.traffic.log.entries.length]).toEqual([12, 1]);
});

async function inCourse(...inputs) {
  const { dojo } = open();
  const screen = await openScreen(dojo);
  return { dojo, screen, first: await screen.type(...inputs) };
}

it("keeps a challenge's examples one named key away, and offers them again after a reset", async () => {
  const { screen } = await inCourse(':learn oauth 7');
  const sent = await screen.press('enter', 'enter', 'enter');
  expect([sent.includes(':pkce'), sent.includes('^X whole step')]).toEqual([false, true]);
  await screen.write('GET /half');
  expect(await screen.press('ctrl+x')).toMatch(/:pkce.*\/oauth\/authorize.*› GET \/half/s);
  await screen.press('ctrl+u');
  expect(await screen.type(':reset')).toMatch(/→ :pkce.*Press Enter to run/s);
});

it('gives a hint for Enter in a challenge, and never skips it', async () => {
  const { screen } = await inCourse(':learn 1 4');
  expect(await screen.press('enter')).toContain('Hint 1/3');
  expect(await screen.press('enter', 'enter', 'enter', 'enter')).toMatch(
    /step 4\/.*:solution shows an answer/s,
  );
});

it('shows a long solution whole, even beside an exchange', async () => {
  const { screen } = await inCourse(':learn oauth 5', 'GET /products');
  expect(await screen.type(':solution')).toMatch(/One solution.*:pkce.*GET \/me\/orders/s);
});

it('takes a command typed into the prefilled prompt of a repair', async () => {
  const { dojo, screen } = await inStep(STEP, { 'quiz.yaml': QUIZ });
  const questions = dojo.course[0].questions.filter(({ kind }) => kind === 'repair');
  await startQuiz(dojo, { title: 'Quiz', questions, seed: '1', style: 'practice' }, executeInput);
  expect(await screen.settled()).toContain('› GET /product/2');
  expect(await screen.type(':skip')).toContain('Not repaired.');
  expect(dojo.bench.traffic.log.entries).toEqual([]);
});

async function atEndOf(number, passed) {
  const { dojo, screen } = await inCourse();
  for (const id of passed.flatMap(({ challengeIds }) => challengeIds))
    await dojo.progress.update((progress) => withStatus(progress, id, 'passed', new Date()));
  const last = await screen.type(`:learn ${number} ${course[number - 1].steps.length}`);
  while (screen.view.hasUnreadText) await screen.press('enter');
  return { screen, last };
}

it('says at the end of a lesson what is left to pass, and does not call it complete', async () => {
  const { last } = await atEndOf(2, []);
  expect(last).toMatch(/end of lesson 2\. You passed 0 of 3.*:step 4, :step 8 and :step 9/s);
  expect(last).not.toContain('You can now');
});

it('marks the end of a chapter with what the learner can now do, and what is next', async () => {
  const { screen, last } = await atEndOf(6, course.slice(0, 6));
  expect(last).toContain('Lesson 6 is complete, and so is the chapter.');
  expect(await screen.press('enter')).toMatch(
    /completed the chapter First requests.*1 of 8 chapters.*send a GET request.*follow a redirect.*Next: lesson 7/s,
  );
  expect(await screen.press('enter', 'enter')).toContain('Quiz › Redirects');
});

it('marks the end of the course', async () => {
  const { screen } = await atEndOf(course.length, course);
  expect(await screen.press('enter')).toMatch(/completed the course: 40 lessons.*✓ Design.*:quiz exam/s);
});

it('offers only what works while a response is still arriving', async () => {
  const { dojo, screen } = await inStep();
  const isReceiving = new Promise((resolve) => dojo.listen(({ type }) => type === 'receiving' && resolve()));
  const sent = submit(dojo, 'GET /events/stream');
  await isReceiving;
  expect((await screen.settled()).split('\n').at(-1)).toMatch(/^ Esc cancel/);
  dojo.console.cancel();
  await sent;
  expect((await screen.settled()).split('\n').at(-1)).toMatch(/^ Enter /);
});
