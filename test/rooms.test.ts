import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/paths.js';

const architecture = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');

function roomsOf(tree) {
  const [table] = new RegExp(`\\| Folder in \`${tree}/\`.*?\\n\\n`, 's').exec(architecture);
  return Array.from(table.matchAll(/^\| `(\w+)` /gm), ([, room]) => room);
}

function importsUnder(folder) {
  const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) =>
    /(?<!\.d)\.tsx?$/.test(name),
  );
  return files.flatMap((name) => {
    const file = join(ROOT, folder, name);
    const steps = (path) => relative(ROOT, path).split(sep);
    return Array.from(
      readFileSync(file, 'utf8').matchAll(/^(?:im|ex)port (type )?[^;]*?from '(.+?)'|\bimport\('(.+?)'\)/gm),
      ([, typeOnly, still, lazy]) => {
        const specifier = still ?? lazy;
        return {
          from: steps(file),
          to: specifier.startsWith('.') ? steps(join(dirname(file), specifier)) : [specifier],
          typeOnly,
        };
      },
    );
  });
}

const imports = importsUnder('src');

it.each([
  ['src', []],
  ['sandbox-server', ['main.ts', 'app.ts']],
])('imports only down the list of rooms that the architecture page gives for %s', (tree, entryPoints) => {
  const rooms = [...entryPoints, ...roomsOf(tree)];
  const inner = importsUnder(tree).filter(({ to }) => to[0] === tree);
  expect(inner.length).toBeGreaterThan(100);
  expect(
    inner.filter(({ from, to }) => !rooms.includes(from[1]) || rooms.indexOf(to[1]) < rooms.indexOf(from[1])),
  ).toEqual([]);
});

it('keeps Ink and React inside tui/', () => {
  expect(imports.filter(({ from, to }) => ['ink', 'react'].includes(to[0]) && from[1] !== 'tui')).toEqual([]);
});

it('shares only the types of the IPC messages with the server', () => {
  expect(importsUnder('sandbox-server').filter(({ to }) => to[0] === 'src')).toEqual([]);
  expect(
    imports.filter(
      ({ to, typeOnly }) => to[0] === 'sandbox-server' && !(typeOnly && to.at(-1) === 'messages.ts'),
    ),
  ).toEqual([]);
});
