import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execaNode } from 'execa';
import { ROOT } from '../support/paths.js';
import { openTerminal } from '../support/terminal.js';
import { folderIn, medians, PLAIN_NODE, timed } from './measure.js';

const ROUNDS = 15;

/** From the start of the process to a screen that shows the lesson and has echoed a key. */
export async function start({ folder, installed, program }) {
  async function open(path, args, ready, { home = folderIn(folder), stayMs = 0 } = {}) {
    let terminal;
    const ms = await timed(() => {
      const env = { ...PLAIN_NODE, HOME: home };
      terminal = openTerminal(args, { home, env, command: [process.execPath, path] });
      return ready(terminal);
    });
    await sleep(stayMs);
    terminal.kill('SIGTERM');
    await terminal.exited;
    return ms;
  }
  const usable = async (terminal) => {
    await terminal.sees('step 1/', 'Enter send');
    terminal.press('G');
    await terminal.sees('› G');
  };
  const lesson = (path, options, ...args) => open(path, ['learn', '15', ...args], usable, options);
  const menu = () => open(program('learnyounode'), [], (terminal) => terminal.sees('HELLO WORLD'));

  const [usual, unused] = [program('restdojo'), copyOf(installed('restdojo'), folder)];
  const small = ['--lessons', copyOf(join(ROOT, 'lessons'), folder)];
  const large = ['--lessons', tenfoldCourse(folder)];
  const veteran = await longRecord(usual, folder);
  // The first start leaves the caches that every later one finds.
  for (const args of [[], small, large]) await lesson(usual, { stayMs: 4000 }, ...args);
  const ms = await medians(ROUNDS, {
    ours: () => lesson(usual),
    peer: menu,
    first() {
      rmSync(join(unused, 'dist/cache'), { recursive: true, force: true });
      return lesson(join(unused, 'dist/restdojo.js'));
    },
    fewLessons: () => lesson(usual, {}, ...small),
    lessons: () => lesson(usual, {}, ...large),
    history: () => lesson(usual, { home: copyOf(veteran, folder) }),
  });
  const beside = (name, value) => ({ name, value, unit: 'ms' });
  const peer = beside("learnyounode's menu", ms.peer);
  const usualStart = beside('the usual start', ms.ours);
  return [
    { name: 'First usable frame of a lesson', value: ms.ours, beside: peer, reach: 1.5, aim: 1 },
    { name: 'The same on the first start ever', value: ms.first, beside: peer },
    {
      name: 'The same with 400 lessons, by --lessons',
      value: ms.lessons,
      beside: beside('40 lessons that way', ms.fewLessons),
    },
    { name: 'The same with a long record', value: ms.history, beside: usualStart },
  ];
}

function copyOf(source, folder) {
  const copy = folderIn(folder);
  cpSync(source, copy, { recursive: true });
  return copy;
}

function tenfoldCourse(folder) {
  const course = copyOf(join(ROOT, 'lessons'), folder);
  for (const chapter of readdirSync(course).filter((name) => /^\d/.test(name))) {
    for (const name of readdirSync(join(course, chapter))) {
      if (!existsSync(join(course, chapter, name, 'lesson.md'))) continue;
      for (let copy = 1; copy < 10; copy++)
        cpSync(join(course, chapter, name), join(course, chapter, `${copy}${name}-${copy}`), {
          recursive: true,
        });
    }
  }
  return course;
}

/** Every challenge passed, ten answers to each question of the course, and a full history. */
async function longRecord(path, folder) {
  const home = folderIn(folder);
  const listed = await execaNode(path, ['list', '--json'], { env: { RESTDOJO_HOME: home } });
  const { lessons } = JSON.parse(listed.stdout);
  const at = (day) => new Date(Date.UTC(2026, 0, day)).toISOString();
  const answers = Array.from({ length: 10 }, (_, day) => ({ at: at(day), rating: 'good' }));
  const progress = {
    version: 1,
    challenges: Object.fromEntries(
      lessons.flatMap(({ challenges }) => challenges.map(({ id }) => [id, { status: 'passed', at: at(1) }])),
    ),
    answers: Object.fromEntries(
      lessons.flatMap(({ id, questions }) =>
        Array.from({ length: questions }, (_, n) => [`${id}/${n}`, answers]),
      ),
    ),
  };
  const entries = Array.from({ length: 1000 }, (_, n) => `PUT /products/${n} name="Desk lamp" price:=${n}`);
  writeFileSync(join(home, 'progress.json'), JSON.stringify(progress, null, 2));
  writeFileSync(join(home, 'history.json'), JSON.stringify({ version: 1, entries }, null, 2));
  return home;
}
