import type { StoredFile } from './records.ts';

const numberedLines = (count: number, line: (number: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join('');

/** One pixel. */
const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==';
const TEXT = 'text/plain; charset=utf-8';

const SAMPLES: [name: string, type: string, content: Buffer][] = [
  [
    'terms.txt',
    TEXT,
    Buffer.from(numberedLines(10, (n) => `Rule ${String(n).padStart(2, '0')}: ${'be kind.'.padEnd(10)}`)),
  ],
  [
    'manual.txt',
    TEXT,
    Buffer.from(
      numberedLines(40_000, (n) => `Sample manual, line ${String(n).padStart(5, '0')}`.padEnd(49, '.')),
    ),
  ],
  [
    'stock-report.csv',
    'text/csv; charset=utf-8',
    Buffer.from(`id,stock\n${numberedLines(120, (id) => `${id},${(id * 12) % 47}`)}`),
  ],
  ['logo.png', 'image/png', Buffer.from(PNG, 'base64')],
  ['café menu.txt', TEXT, Buffer.from('Café au lait 3.20\nCrème brûlée 5.50\n')],
  ['50% off?.txt', TEXT, Buffer.from('Half price on lanterns.\n')],
  ['greeting-latin1.txt', 'text/plain; charset=iso-8859-1', Buffer.from('Bienvenue au café\n', 'latin1')],
];

export const FILES: StoredFile[] = SAMPLES.map(([id, type, content]) => ({ id, type, size: content.length }));
export const FILE_CONTENTS = Object.fromEntries(SAMPLES.map(([id, , content]) => [id, content]));
