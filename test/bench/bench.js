// `npm run bench`, or `npm run bench -- start echo` for some of it. docs/figures.md has the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { echo } from './echo.js';
import { folderIn } from './measure.js';
import { npx } from './npx.js';
import { memory, rate } from './serve.js';
import { setUp } from './setup.js';
import { start } from './start.js';

const BENCHES = { start, echo, rate, npx, memory };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHES);
if (!names.every((name) => Object.hasOwn(BENCHES, name))) {
  console.error(`Choose from ${Object.keys(BENCHES).join(', ')}.`);
  process.exit(2);
}

function row({ name, value, beside, reach, aim, moreIsBetter }) {
  const ratio = value / beside.value;
  const meets = (target) => (moreIsBetter ? ratio >= target : ratio <= target);
  const against = (target) => (target ? `${target}x ${meets(target) ? 'met' : 'missed'}` : '');
  const figure = (amount) => `${amount.toFixed(amount < 100 ? 1 : 0)} ${beside.unit}`;
  if (reach && !meets(reach)) process.exitCode = 1;
  const cells = [name, figure(value), `${beside.name}: ${figure(beside.value)}`, `${ratio.toFixed(2)}x`];
  return `| ${[...cells, against(reach), against(aim)].join(' | ')} |`;
}

const scratch = mkdtempSync(join(tmpdir(), 'restdojo-bench-'));
try {
  console.error('Installing the peers into a temporary folder.');
  const setup = await setUp(folderIn(scratch));
  console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} x ${cpus()[0].model}\n`);
  console.log('| Measure | Figure | Beside | Ratio | Reach | Aim |\n| --- | --- | --- | --- | --- | --- |');
  for (const name of names) for (const result of await BENCHES[name](setup)) console.log(row(result));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
