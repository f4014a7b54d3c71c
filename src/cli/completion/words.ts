import type { Options } from 'yargs';
import { COMMANDS, GLOBAL_OPTIONS, nameOf } from '../commands.ts';
import { type CommonOptions, openCourse, openStages } from '../open.ts';
import { printLines } from '../output.ts';

type WordSource = (options: CommonOptions) => Promise<string[]>;

const lessons: WordSource = async (options) => (await openCourse(options)).map(({ id }) => id);

/** What can follow an option, or a command's words, beyond any fixed choices. */
const VALUE_SOURCES = new Map<string, WordSource>([
  ['--challenge', async (options) => (await openCourse(options)).flatMap(({ challengeIds }) => challengeIds)],
  ['--stage', async (options) => (await openStages(options)).map(({ id }) => id.replace('build/', ''))],
  ['learn', lessons],
  [
    'quiz',
    async (options) => [
      ...(await import('../../quiz/plan.ts')).SPECIAL_TOPICS,
      ...(await openCourse(options)).flatMap(({ chapterId, id }) => [chapterId, id]),
    ],
  ],
  ['explain', async () => (await import('../../explain/glossary.ts')).allTerms()],
  ['progress reset', async (options) => [...(await lessons(options)), 'build', 'all']],
]);

/** Prints what the last of `words` could be. With nothing to offer, the shell offers file names. */
export async function completeWords(words: string[]): Promise<void> {
  const typed = words.at(-1) ?? '';
  const offered = new Set(await candidates(words.slice(0, -1), typed.startsWith('-')));
  printLines([...offered].filter((word) => word.toLowerCase().startsWith(typed.toLowerCase())));
}

async function candidates(before: string[], wantsOption: boolean): Promise<string[]> {
  const commandName = before.find((word, at) => !word.startsWith('-') && before[at - 1] !== '--lessons');
  const command = COMMANDS.find((each) => nameOf(each) === commandName);
  const options: Record<string, Options> = {
    ...command?.options,
    ...GLOBAL_OPTIONS,
    help: { type: 'boolean' },
  };
  if (before.includes('--')) return [];
  if (wantsOption) return Object.keys(options).map((name) => `--${name}`);

  const optionWithValue = (word: string | undefined) =>
    Object.entries(options).find(
      ([name, { type, alias }]) => type !== 'boolean' && [`--${name}`, `-${alias}`].includes(word ?? ''),
    )?.[1];
  const path = before.filter((word, at) => !word.startsWith('-') && !optionWithValue(before[at - 1]));
  const option = optionWithValue(before.at(-1));
  if (!option && path.length === 0) return COMMANDS.map(nameOf).filter((name) => name !== '$0');

  const source = VALUE_SOURCES.get(option ? (before.at(-1) ?? '') : path.join(' '));
  const folder = before.includes('--lessons') ? before[before.indexOf('--lessons') + 1] : undefined;
  const { choices = [] } = option ?? Object.values(command?.positionals ?? {})[path.length - 1] ?? {};
  return source ? source({ lessons: folder }) : choices.map(String);
}
