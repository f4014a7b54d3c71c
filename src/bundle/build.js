import { execFileSync } from 'node:child_process';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { licenceNotices } from './licences.js';
import { plugins } from './plugins.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const dist = join(root, 'dist');

/** Set RESTDOJO_DEBUG to build a bundle that a profile or a stack can be read from. */
const output = /** @type {const} */ ({
  platform: 'node',
  target: 'node20.19',
  minify: !process.env.RESTDOJO_DEBUG,
  legalComments: 'none',
  logLevel: 'warning',
});

await rm(dist, { recursive: true, force: true });
await mkdir(join(dist, 'parts'), { recursive: true });

const { metafile, outputFiles } = await build({
  ...output,
  absWorkingDir: root,
  entryPoints: {
    main: 'src/cli/main.ts',
    sandbox: 'sandbox-server/main.ts',
    'string-width': 'string-width',
    'write-index': 'src/cli/write-index.ts',
  },
  outdir: 'dist/parts',
  bundle: true,
  splitting: true,
  format: 'esm',
  // jsonc-parser's "main" is UMD, which hides its imports from a bundler.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  define: { 'process.env.NODE_ENV': '"production"' },
  inject: ['src/bundle/lazy-segmenter.ts'],
  plugins,
  metafile: true,
  write: false,
});

// esbuild splits only ES modules, and Node 20 can cache the code only of scripts.
for (const { path, text } of outputFiles) {
  const usesUrl = text.includes('import.meta.url');
  const { code } = await transform(text, {
    ...output,
    format: 'cjs',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__fileUrl' },
    banner: `"use strict";${usesUrl ? 'var __fileUrl=require("node:url").pathToFileURL(__filename).href;' : ''}`,
  });
  await writeFile(path, code);
}
await writeFile(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
await writeFile(join(dist, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(root, Object.keys(metafile.inputs)));

const indexer = join(dist, 'parts/write-index.js');
execFileSync(process.execPath, [indexer], { stdio: 'inherit' });
await rm(indexer);

// Last, since ready.js takes this file to mean that the build is complete.
await build({
  ...output,
  entryPoints: [join(root, 'src/bundle/launch.ts')],
  outfile: join(dist, 'restdojo.js'),
  format: 'cjs',
  bundle: true,
  // An old Node must be able to parse it, to reach the version check.
  target: 'es2019',
});
