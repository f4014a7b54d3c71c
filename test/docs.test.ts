import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { execa } from 'execa';
import { Lexer, walkTokens } from 'marked';
import { describe, expect, it } from 'vitest';
import manifest from '../package.json';
import { COMMANDS } from '../src/cli/commands.ts';
import { COMMAND_NAMES } from '../src/session/submit.ts';
import { tinyCourse } from './support/course.js';
import { course } from './support/dojo.js';
import { scratch } from './support/folders.js';
import { notesApi, notesProgram } from './support/notes-api.js';
import { PROGRAM, ROOT } from './support/paths.js';
import { run } from './support/program.js';
import { server } from './support/server.js';
import { useShop } from './support/shop.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

function tokensIn(pages, type) {
  const found = [];
  for (const page of pages)
    walkTokens(Lexer.lex(textOf(page)), (token) => void (token.type === type && found.push(token)));
  return found;
}
const blocks = (lang, pages = PAGES) =>
  tokensIn(pages, 'code')
    .filter((token) => token.lang === lang)
    .map(({ text }) => text);
const spans = tokensIn(PAGES, 'codespan').map(({ text }) => text);
const shown = [
  ...new Set(
    [...spans, ...blocks('sh').flatMap((block) => block.split('\n'))].map((line) =>
      line.replace(/ +#.*/, ''),
    ),
  ),
];

const shop = useShop();

/** A folder with `restdojo` on its PATH, and the files and servers that the manual takes for granted. */
async function desk() {
  const cwd = scratch({
    'requests.http': blocks('http', ['docs/console.md'])[0],
    'record.json': blocks('json', ['docs/quizzes.md'])[0],
    'server.mjs': notesProgram(),
  });
  cpSync(tinyCourse(), join(cwd, 'my-course'), { recursive: true });
  symlinkSync(PROGRAM, join(cwd, 'restdojo'));
  const own = await server(notesApi({}));
  const env = {
    RESTDOJO_HOME: join(cwd, 'home'),
    PATH: [cwd, dirname(process.execPath), process.env.PATH].join(delimiter),
    SHELL: 'bash',
  };
  return (line) => {
    const here = line
      .replace(/http:\/\/(localhost|127\.0\.0\.1):3000/, own.url)
      .replaceAll('7357', shop.port)
      .replaceAll('7359', shop.frontPort);
    return execa('bash', ['-ec', here], {
      cwd,
      env,
      input: line.includes('run ') ? '' : ':quit\n',
      reject: false,
      all: true,
    });
  };
}

/** The commands that a line of usage stands for: with none of its optional parts, and with each in turn. */
function instancesOf(usage) {
  const values = {
    '[lesson] [step]': '[lesson] [15 2]',
    '[lesson]': '[validators]',
    '[topic]': '[caching]',
    '[shell]': '[zsh]',
    '[export|import|reset]': '[export] [import record.json] [reset]',
    'export [FILE]': 'export [copy.json]',
    'import FILE': 'import record.json',
    'audit URL': 'audit URL/notes',
    '[DIR]': 'my-course',
    FILE: 'requests.http',
    '--base URL': '--base http://127.0.0.1:7357',
    URL: 'http://127.0.0.1:3000',
    TERM: '304',
    COMMAND: 'node server.mjs',
    ' N]': ' 0]',
    ID: 'validators/not-modified',
  };
  const filled = Object.entries(values).reduce((text, [name, value]) => text.replaceAll(name, value), usage);
  const bare = filled.replace(/ \[.*?\]/g, '');
  return [bare, ...Array.from(filled.matchAll(/\[(.*?)\]/g), ([, part]) => `${bare} ${part}`)];
}

describe('the commands in the manual', () => {
  // Alone, this is a command's name and not a command.
  const NAMES = ['restdojo run', 'restdojo audit'];
  const lines = shown.filter((line) => /^(eval "\$\()?restdojo( |$)/.test(line) && !NAMES.includes(line));

  // The lines for zsh and fish are run in those shells, by completion.test.ts.
  it.each([...new Set(lines.filter((line) => !/zsh\)|\| source/.test(line)).flatMap(instancesOf))])(
    '%s',
    async (line) => {
      const { exitCode, all } = await (await desk())(line);
      expect(exitCode, all).toBe(0);
    },
  );

  it('fetch over TLS with curl', async () => {
    const { stdout } = await (await desk())(blocks('sh').find((block) => block.startsWith('curl')));
    expect(JSON.parse(stdout).name).toBe('Desk lamp');
  });

  it('start, build, pack and install from a clone', async () => {
    const clone = scratch();
    for (const name of ['package.json', 'src', 'sandbox-server', 'lessons', 'tsconfig.json'])
      cpSync(join(ROOT, name), join(clone, name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'));
    mkdirSync(join(clone, 'global'));
    const env = {
      RESTDOJO_HOME: join(clone, 'home'),
      npm_config_prefix: join(clone, 'global'),
      npm_config_offline: 'true',
    };
    // package.test.ts installs from a git URL.
    const steps = shown.filter((line) => /^npm (start|run build|pack|install)(?!.*git\+)/.test(line));
    const printed = [];
    for (const line of steps)
      printed.push((await execa('bash', ['-c', line], { cwd: clone, env, input: '' })).stdout);
    expect(printed.join('\n')).toContain('validators/not-modified');
    expect((await execa(join(clone, 'global/bin/restdojo'), ['--version'])).stdout).toBe(manifest.version);
  });

  it('name only scripts and :commands that exist', () => {
    const named = (pattern) => shown.flatMap((line) => pattern.exec(line)?.[1] ?? []);
    expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(named(/^npm run (\S+)/)));
    expect(COMMAND_NAMES).toEqual(expect.arrayContaining(named(/^:([a-z]+)/)));
  });

  it('cover every command and option', () => {
    const manual = PAGES.map(textOf).join('\n');
    const words = COMMANDS.flatMap(({ usage, options = {} }) => [
      `restdojo ${usage.split(' ')[0]}`.replace(' $0', ''),
      ...Object.entries(options).map(([name, { alias }]) => (alias ? `-${alias}` : `--${name}`)),
    ]);
    expect(words.filter((word) => !manual.includes(word))).toEqual([]);
  });
});

it('shows a lesson, a challenge, a question and staged events that pass verify', async () => {
  const page = ['docs/writing-lessons.md'];
  const [challenges, mistake, variation, stage, quiz] = blocks('yaml', page);
  const indented = (text, cells) => text.replace(/^/gm, ' '.repeat(cells));
  const folder = tinyCourse({
    lesson: blocks('markdown', page)[0],
    challenges: [
      challenges
        .replace(/ {2}task.*\n {2}needs.*/, indented(variation, 2))
        .replace('  debrief', `${indented(mistake, 4)}\n  debrief`),
      indented(stage, 2),
    ].join('\n'),
    'quiz.yaml': quiz,
  });
  expect((await run(['verify', folder])).stdout).toContain('1 lesson verified.');
});

it('shows a batch that the sandbox takes', async () => {
  const { status, json } = await shop.send('POST /batch', {
    json: JSON.parse(blocks('json', ['docs/sandbox.md'])[0]),
  });
  expect([status, json.succeeded + json.failed]).toEqual([200, 1]);
});

it('lists the chapters as the course has them', () => {
  const rows = Array.from(textOf('docs/course.md').matchAll(/^\| (\d+)–(\d+) +\| (.+?) +\|/gm));
  const chapterOf = (number) => rows.find(([, first, last]) => first <= number && number <= last)?.[3];
  expect(course.map(({ number }) => chapterOf(number))).toEqual(course.map(({ chapter }) => chapter));
});

it.each(PAGES)('links only to pages and headings that exist, in %s', (page) => {
  const anchorOf = ({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const isBroken = ({ href }) => {
    const [path, anchor] = href.split('#');
    const target = path === '' ? page : join(dirname(page), path);
    return (
      !existsSync(join(ROOT, target)) ||
      (anchor && !tokensIn([target], 'heading').map(anchorOf).includes(anchor))
    );
  };
  expect(
    tokensIn([page], 'link')
      .filter(isBroken)
      .map(({ href }) => href),
  ).toEqual([]);
});
