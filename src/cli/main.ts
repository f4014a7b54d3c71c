import { shortCut } from './commands.ts';
import { EXIT, fail, handleEndings, leave } from './exit.ts';
import { suitLocale } from './locale.ts';

handleEndings();
suitLocale();

async function main(words: string[]): Promise<unknown> {
  // The completion scripts call this, with words that are not yet a command.
  if (words[0] === '--complete') return (await import('./completion/words.ts')).completeWords(words.slice(1));
  const invocation = shortCut(words) ?? (await import('./parse.ts')).parse(words);
  return invocation?.command.run(invocation.options);
}

main(process.argv.slice(2)).then((result) => leave(typeof result === 'number' ? result : EXIT.done), fail);
