import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT } from './paths.js';

/** Packs a copy without scripts, since `prepare` would rebuild dist/ under whatever else is running. */
export async function pack(folder) {
  for (const name of ['dist', 'lessons', 'README.md', 'LICENSE'])
    cpSync(join(ROOT, name), join(folder, name), {
      recursive: true,
      // Other copies of the program may be writing there.
      filter: (path) => path !== join(ROOT, 'dist/cache'),
    });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ filename }] = JSON.parse((await execa('npm', ['pack', '--json'], { cwd: folder })).stdout);
  return join(folder, filename);
}
