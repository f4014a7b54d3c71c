// Passes one made-up challenge after another, for ever, and prints each once it is saved.
import { withStatus } from '../../src/progress/progress.ts';
import { openProgress } from '../../src/progress/store.ts';

const [folder, name] = process.argv.slice(2);
const store = await openProgress(folder, (warning) => console.log(`warning: ${warning}`));
for (let number = 0; ; number++) {
  const id = `${name}/${number}`;
  if (await store.update((progress) => withStatus(progress, id, 'passed', new Date()))) console.log(id);
}
