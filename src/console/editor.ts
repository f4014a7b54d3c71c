import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { normalizeInput } from '../request/input.ts';
import { CommandError } from './events.ts';
import { readRequestFile } from './files.ts';

/** Opens text in the learner's editor, and gives what they saved. The caller hands over the terminal first. */
export async function openInEditor(text: string, env: NodeJS.ProcessEnv): Promise<string> {
  const { execa } = await import('execa');
  const setting = env.VISUAL || env.EDITOR || (process.platform === 'win32' ? 'notepad' : 'vi');
  const [editor = '', ...args] = Array.from(
    setting.matchAll(/"([^"]*)"|'([^']*)'|\S+/g),
    ([word, double, single]) => double ?? single ?? word,
  );
  const folder = await mkdtemp(join(tmpdir(), 'restdojo-'));
  try {
    const file = join(folder, 'request.http');
    await writeFile(file, `${text}\n`);
    const { failed, exitCode } = await execa(editor, [...args, file], { stdio: 'inherit', reject: false });
    if (failed && exitCode === undefined)
      throw new CommandError(
        `The editor "${editor}" could not be started. Set EDITOR to one that you have, or use :multi.`,
      );
    if (failed) throw new CommandError(`The editor ended with code ${exitCode}, so its text was not used.`);
    return normalizeInput(readRequestFile(file));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
