import { dirname } from 'node:path';
import { execa } from 'execa';
import { folderIn, medians, timed } from './measure.js';
import { LEARNYOUNODE } from './setup.js';

const ROUNDS = 3;

/** Each run has an empty npm cache. Our tarball is read from disk, and the peer's come from the registry. */
export async function npx({ folder, tarball }) {
  const cold = (source, name) => () => {
    // Outside the folder of the peers, where npx would find them installed.
    const cwd = folderIn(dirname(folder));
    const args = ['--yes', '--cache', folderIn(cwd), '--package', source, name, '--version'];
    // learnyounode writes into the home folder. `npm run` passes the user's npm settings on regardless.
    return timed(async () => {
      const { stdout } = await execa('npx', args, { cwd, env: { HOME: cwd } });
      if (!/\d+\.\d+\.\d+/.test(stdout)) throw new Error(`${name} printed no version: ${stdout}`);
    });
  };
  const ms = await medians(ROUNDS, {
    ours: cold(tarball, 'restdojo'),
    peer: cold(LEARNYOUNODE, 'learnyounode'),
  });
  return [
    {
      name: 'Cold npx to --version',
      value: ms.ours,
      beside: { name: 'learnyounode', value: ms.peer, unit: 'ms' },
      reach: 0.5,
      aim: 0.25,
    },
  ];
}
