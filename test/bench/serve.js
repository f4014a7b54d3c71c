import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { flood } from '../support/flood.js';
import { ROOT } from '../support/paths.js';
import { freePort } from '../support/ports.js';
import { folderIn, medians, PLAIN_NODE } from './measure.js';

const ROUNDS = 5;
const SECONDS = 4;

export async function rate(setup) {
  const ours = await serve(setup);
  const database = join(folderIn(setup.folder), 'db.json');
  const pages = [0, 100].map(async (offset) =>
    (await fetch(`${ours.origin}/products?limit=100&offset=${offset}`)).json(),
  );
  writeFileSync(
    database,
    JSON.stringify({ products: (await Promise.all(pages)).flatMap(({ data }) => data) }),
  );
  const peer = await listen(setup, setup.program('json-server'), '--quiet', '--host', '127.0.0.1', database);
  const bare = await listen(setup, join(ROOT, 'test/bench/bare-server.js'));
  try {
    const trial = (server) => async () => {
      const started = performance.now();
      const answered = await server.flood(() => performance.now() - started > SECONDS * 1000);
      return (answered * 1000) / (performance.now() - started);
    };
    const perSecond = await medians(ROUNDS, { ours: trial(ours), peer: trial(peer), bare: trial(bare) });
    const beside = { name: 'json-server --quiet', value: perSecond.peer, unit: 'req/s' };
    await ours.journalled();
    return [
      {
        name: 'GET /products/1 under serve',
        value: perSecond.ours,
        beside,
        reach: 3,
        aim: 8,
        moreIsBetter: true,
      },
      { name: 'For scale, node:http sending fixed bytes', value: perSecond.bare, beside },
    ];
  } finally {
    await Promise.all([ours.stop(), peer.stop(), bare.stop()]);
  }
}

export async function memory(setup) {
  if (process.platform !== 'linux') return [];
  const after = (amount) => async () => {
    const server = await serve(setup);
    try {
      await server.flood((sent) => sent >= amount);
      await server.journalled();
      const sandbox = Number(readFileSync(`/proc/${server.pid}/task/${server.pid}/children`, 'utf8'));
      return peakMegabytes(server.pid) + peakMegabytes(sandbox);
    } finally {
      await server.stop();
    }
  };
  const peak = await medians(ROUNDS, { many: after(100_000), few: after(10_000) });
  return [
    {
      name: 'Peak memory after 100,000 requests',
      value: peak.many,
      beside: { name: 'after 10,000', value: peak.few, unit: 'MB' },
      reach: 1.2,
      aim: 1.05,
    },
  ];
}

function peakMegabytes(pid) {
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
}

const serve = (setup) => listen(setup, setup.program('restdojo'), 'serve');

async function listen({ folder }, path, ...args) {
  const [port, home] = [await freePort(), folderIn(folder)];
  const [origin, log] = [`http://127.0.0.1:${port}`, join(home, 'output')];
  const child = spawn(process.execPath, [path, ...args, '--port', String(port)], {
    env: { ...process.env, ...PLAIN_NODE, RESTDOJO_HOME: home, NODE_ENV: 'production' },
    stdio: ['ignore', openSync(log, 'w'), 'inherit'],
  });
  const ended = once(child, 'exit');
  await until(() => fetch(origin).then(Boolean, () => false), `${path} did not start.`);
  let answered = 0;
  return {
    origin,
    pid: child.pid,
    async flood(isEnough) {
      const count = await flood(port, '/products/1', isEnough);
      answered += count;
      return count;
    },
    /** A rate counts only if every exchange went through the journal and was printed. */
    journalled: () =>
      until(
        () => readFileSync(log, 'utf8').split('GET /products/1 -> 200').length > answered,
        'The journal lacks some exchanges.',
      ),
    stop() {
      child.kill();
      return ended;
    },
  };
}

async function until(holds, failure) {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries === 100) throw new Error(failure);
    await sleep(100);
  }
}
