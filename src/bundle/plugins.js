import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

/** @param {string} path */
const source = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Changes a library as it is bundled, and stops the build if an upgrade has taken the text away. @param {string} from @param {string} to */
function patchSource(from, to) {
  return async (/** @type {{ path: string }} */ { path }) => {
    const text = await readFile(path, 'utf8');
    if (!text.includes(from)) throw new Error(`${path} no longer has "${from}".`);
    return { contents: text.replaceAll(from, to) };
  };
}

/** `import text from './file.md?raw'`, as Vitest reads it. @type {import('esbuild').Plugin} */
const rawText = {
  name: 'raw-text',
  setup(bundle) {
    bundle.onResolve({ filter: /\?raw$/ }, async ({ path, resolveDir, kind }) => ({
      path: (await bundle.resolve(path.slice(0, -'?raw'.length), { resolveDir, kind })).path,
      suffix: '?raw',
    }));
    bundle.onLoad({ filter: /\.(md|yaml|html|css|txt)$|swagger-ui-bundle\.js$/ }, async ({ path }) => ({
      contents: await readFile(path),
      loader: 'text',
    }));
  },
};

/**
 * Imports that our libraries make for features we switch off: marked-terminal's code highlighter, tables
 * and emoji. They would add megabytes to parse at every start.
 * @type {import('esbuild').Plugin}
 */
const unusedFeatures = {
  name: 'unused-features',
  setup(bundle) {
    const filter = /^(cli-highlight|cli-table3|node-emoji)$/;
    bundle.onResolve({ filter }, ({ path }) => ({ path, namespace: 'unused' }));
    bundle.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {}' }));
  },
};

/**
 * Ink waits for its devtools, and for Yoga, at the top level, which a script cannot. Yoga would also load
 * Node's whole HTTP client, only to decode a data: URL.
 * @type {import('esbuild').Plugin}
 */
const patchInk = {
  name: 'patch-ink',
  setup(bundle) {
    bundle.onResolve({ filter: /^yoga-layout$/ }, () => ({ path: source('tui/yoga.ts') }));
    bundle.onLoad({ filter: /ink.build.reconciler\.js$/ }, patchSource('isDev()', 'false'));
    bundle.onLoad({ filter: /yoga-wasm-base64-esm\.js$/ }, patchSource('typeof fetch', '"undefined"'));
  },
};

/**
 * string-width takes a fifth of our start-up time to compile its emoji patterns. So every library gets our `widthOf`,
 * which loads the real one, a part of its own, when a text first needs it.
 * @type {import('esbuild').Plugin}
 */
const lazyWidth = {
  name: 'lazy-width',
  setup(bundle) {
    const ours = source('render/width.ts');
    bundle.onResolve({ filter: /^string-width$/ }, ({ importer, kind }) =>
      kind === 'entry-point' ? undefined : { path: importer === ours ? 'real' : 'ours', namespace: 'width' },
    );
    bundle.onResolve({ filter: /^\.\/string-width\.js$/ }, ({ path }) => ({ path, external: true }));
    bundle.onLoad({ filter: /./, namespace: 'width' }, ({ path }) => ({
      contents:
        path === 'ours'
          ? "export { widthOf as default } from './render/width.ts';"
          : "export default (text) => require('./string-width.js').default(text);",
      resolveDir: source('.'),
    }));
  },
};

export const plugins = [rawText, unusedFeatures, patchInk, lazyWidth];
