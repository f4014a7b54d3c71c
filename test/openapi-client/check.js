// Generates a client from /openapi.json in a temporary folder, compiles it, and runs it against the built program.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { execa, execaNode } from 'execa';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The first event that `serve --json` prints has its address. */
async function listeningUrl({ stdout }) {
  const [line] = await once(createInterface(stdout), 'line', { signal: AbortSignal.timeout(60_000) });
  return JSON.parse(line).url;
}

const folder = await mkdtemp(join(tmpdir(), 'restdojo-openapi-client-'));
const run = execa({ cwd: folder, localDir: folder, preferLocal: true, stdio: 'inherit' });
const server = execaNode(beside('../../dist/restdojo.js'), ['serve', '--port', '0', '--json'], {
  env: { RESTDOJO_HOME: join(folder, 'home') },
  stderr: 'inherit',
  ipc: false,
  reject: false,
});

try {
  const url = await listeningUrl(server);
  await writeFile(join(folder, 'openapi.json'), await (await fetch(`${url}/openapi.json`)).text());
  for (const name of ['package.json', 'client.ts']) await copyFile(beside(name), join(folder, name));
  await run`npm install --no-audit --no-fund --ignore-scripts`;
  await run`openapi-typescript openapi.json --output shop.ts`;
  await run`tsc --strict --target es2022 --module nodenext client.ts`;

  const { useShop } = await import(pathToFileURL(join(folder, 'client.js')).href);
  assert.deepEqual(await useShop(url), {
    write: { price: 2500, refused: 412 },
    payment: { ids: [4, 4], replayed: 'true' },
    order: ['Ada Example', 'Desk lamp'],
  });
  console.log('The generated client compiles, and works.');
} finally {
  server.kill();
  await server;
  await rm(folder, { recursive: true, force: true });
}
