import { join } from 'node:path';
import * as z from 'zod';
import { type FileFormat, VersionedFile } from './versioned-file.ts';

const schema = z.looseObject({ version: z.literal(1), entries: z.array(z.string()) });
const HISTORY: FileFormat<z.infer<typeof schema>> = {
  noun: 'history',
  version: 1,
  schema,
  empty: () => ({ version: 1, entries: [] }),
};

export type HistoryStore = VersionedFile<z.infer<typeof schema>>;

export async function openHistory(
  folder: string,
  onWarning: (message: string) => void,
): Promise<HistoryStore> {
  const store = new VersionedFile(join(folder, 'history.json'), HISTORY, onWarning);
  await store.load();
  return store;
}
