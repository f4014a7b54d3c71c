import { parseFastPath } from './commands.ts';
import { EXIT, fail, installExitHandlers, shutDown } from './exit.ts';
import { adaptToLocale } from './locale.ts';

installExitHandlers();
adaptToLocale();

async function main(words: string[]): Promise<unknown> {
  // The completion scripts call this, with words that are not yet a command.
  if (words[0] === '--complete') return (await import('./completion/words.ts')).completeWords(words.slice(1));
  const invocation = parseFastPath(words) ?? (await import('./parse.ts')).parse(words);
  return invocation?.command.run(invocation.options);
}

main(process.argv.slice(2)).then((result) => shutDown(typeof result === 'number' ? result : EXIT.done), fail);
