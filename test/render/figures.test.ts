import { expect, it } from 'vitest';
import { describeFault } from '../../src/course/course.ts';
import { loadCourse } from '../../src/course/load.ts';
import { figureFaults } from '../../src/render/figures.ts';
import { markdownRows } from '../../src/render/markdown.ts';
import { createStyle, PLAIN } from '../../src/render/style.ts';
import { transliterate } from '../../src/render/transliterate.ts';
import { widthOf } from '../../src/render/width.ts';
import { CHALLENGES, LESSON, tinyCourse } from '../support/course.js';
import { run } from '../support/program.js';

const fence = (language, ...lines) => [`\`\`\`${language}`, ...lines, '```'].join('\n');
const mermaid = (...lines) => fence('mermaid', 'sequenceDiagram', ...lines);
const RETRY = mermaid(
  '%% a comment',
  'actor you',
  'participant s as shop',
  'you->>+s: POST /pay',
  's--xyou: 201',
  'Note over you,s: later',
  'loop until it answers',
  'you->>s: POST /pay',
  'end',
  's-->>-you: 201#59; replayed',
);
const drawn = (markdown, width = 40) => markdownRows(markdown, width, createStyle(0));

it('draws a sequence diagram', () => {
  expect(drawn(RETRY)).toEqual([
    ' you                          shop',
    '  │── POST /pay ───────────────▶│',
    '  │ lost ✗ ◀────────────── 201 ─│',
    '  ┊            later            ┊',
    '  ┊  repeat until it answers:   ┊',
    '  │── POST /pay ───────────────▶│',
    '  ┊             end             ┊',
    '  │◀──────────── 201; replayed ─│',
  ]);
});

it('has an ASCII form', () => {
  expect(
    drawn(RETRY)
      .slice(1, 4)
      .map((row) => transliterate(row, 0x7f)),
  ).toEqual([
    '  |-- POST /pay --------------->|',
    '  | lost x <-------------- 201 -|',
    '  :            later            :',
  ]);
});

it('reads as sentences in line mode', () => {
  expect(markdownRows(RETRY, 80, PLAIN).slice(0, 3)).toEqual([
    '- You send shop: POST /pay.',
    '- Shop answers you: 201. That is lost on the way.',
    '- Later.',
  ]);
});

it.each([30, 58, 76])('keeps long and wide text within %i columns, and loses none of it', (width) => {
  const rows = drawn(
    mermaid(
      `a->>b: ${'long word '.repeat(12)}`,
      'b->>c: 日本語のラベル',
      'Note right of c: at the far right',
    ),
    width,
  );
  expect(rows.filter((row) => widthOf(row) > width)).toEqual([]);
  expect(rows.join(' ').match(/word|日本語のラベル|at the far right/g)).toHaveLength(14);
});

it('shows a diagram fence as it is written', () => {
  expect(drawn(fence('diagram', 'GET /a', '─┬─', ' └── *method*'))).toEqual([
    'GET /a',
    '─┬─',
    ' └── *method*',
  ]);
});

const lessonWith = (figure) => LESSON.replace('## Look\n', `## Look\n\n${figure}\n`);
const faultsIn = (files) =>
  figureFaults(loadCourse(tinyCourse(files)).course[0])
    .map(describeFault)
    .join('\n');

it.each([
  [fence('mermaid', 'graph TD', 'a --> b'), 'lesson.md:11: a mermaid fence holds a sequenceDiagram.'],
  [mermaid('a->>b: hi', 'a => b'), 'lesson.md:13: this line is not a participant'],
  [mermaid('a->>b: hit; ttl=5'), 'lesson.md:12: Mermaid gives ; and #'],
  [mermaid('loop twice', 'a->>b: hi'), 'lesson.md:12: this block has no end.'],
  [mermaid('participant a'), 'lesson.md:11: this diagram has no message.'],
  [mermaid(...Array(16).fill('a->>b: hi')), 'lesson.md:10: this diagram takes 17 rows, and 16 fit.'],
  [
    mermaid(`${'a'.repeat(40)}->>${'b'.repeat(40)}: hi`),
    'lesson.md:10: the names in this diagram do not fit',
  ],
  [
    mermaid(...[...'bcdefghi'].map((name) => `a->>${name}: hi`)),
    'lesson.md:19: a diagram has 8 participants',
  ],
  [fence('diagram', 'short', '─'.repeat(77)), 'lesson.md:12: this line takes 77 columns'],
])('reports the line of a figure that cannot be read or does not fit (%#)', (figure, fault) => {
  expect(faultsIn({ lesson: lessonWith(figure) })).toContain(fault);
});

it('checks a figure in a debrief too', () => {
  const debrief = `debrief: |\n${mermaid('nonsense').replace(/^/gm, '    ')}`;
  expect(faultsIn({ challenges: CHALLENGES.replace('debrief: Done.', debrief) })).toContain(
    'challenges.yaml:17: this line',
  );
});

it('fails verify for such a figure, and still plays the lesson, showing its source', async () => {
  const folder = tinyCourse({ lesson: lessonWith(fence('mermaid', 'graph TD', 'a --> b')) });
  expect(await run(['verify', folder])).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining('lesson.md:11:'),
  });
  expect((await run(['--lessons', folder, 'learn', '1'], { input: '' })).stdout).toContain('a --> b');
});
