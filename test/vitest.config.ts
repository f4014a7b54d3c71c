import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const OUR_WIDTH = fileURLToPath(new URL('support/string-width.js', import.meta.url));

/** As in the bundle, wrap-ansi measures text with our `widthOf`, which is many times faster. */
const ourWidth = {
  name: 'our-width',
  enforce: 'pre' as const,
  resolveId: (id: string, importer = '') =>
    id === 'string-width' && importer.includes('wrap-ansi') ? OUR_WIDTH : undefined,
};

export default defineConfig({
  plugins: [ourWidth],
  // support/environment.js loads React's production build, which has no `jsxDEV`.
  oxc: { jsx: { development: false } },
  test: {
    setupFiles: ['test/support/environment.js'],
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/windows/**'],
    server: { deps: { inline: ['wrap-ansi'] } },
    // A worker keeps its modules from one file to the next.
    isolate: false,
    restoreMocks: true,
    // Much of the time goes on waiting for other processes, so more workers than cores are of use.
    maxWorkers: availableParallelism() + 1,
    // Tests wait for events. The timeout is only for one that never comes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
