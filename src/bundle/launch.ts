#!/usr/bin/env node
// The program's entry. It runs the bundle's parts with V8's code cache, which Node 20 offers only this way.
import './check-node.cjs';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { Script } from 'node:vm';

/** By then V8 has compiled the functions that start-up needs. */
const SAVE_CACHE_DELAY_MS = 1500;
const DIGEST_BYTES = 32;
const digestOf = (bytes: Buffer) => createHash('sha256').update(bytes).digest();

// Each of these commands has its own cache, since each compiles different functions of the shared parts.
const [first = 'home'] = process.argv.slice(2);
const command = /^(home|learn|play|quiz|serve)$/.test(first) ? first : 'other';
const cacheFile = join(__dirname, 'cache', `${command}-${process.version}-${process.arch}`);
const cached = readCache();
const modules = new Map<string, { exports: unknown }>();
const uncached = new Map<string, Script>();
const saveTimer = setTimeout(saveCache, SAVE_CACHE_DELAY_MS).unref();

function load(name: string): unknown {
  if (!name.startsWith('./')) return require(name);
  let module = modules.get(name);
  if (module) return module.exports;
  module = { exports: {} };
  modules.set(name, module);

  const filename = join(__dirname, 'parts', name);
  const source = readFileSync(filename);
  // V8 checks only the length of the source that a cache was made from.
  const key = `${name} ${digestOf(source).toString('hex')}`;
  const cachedData = cached.get(key);
  const script = new Script(`(function(module,require,__filename){${source}\n})`, { filename, cachedData });
  if (cachedData === undefined || script.cachedDataRejected) {
    uncached.set(key, script);
    saveTimer.refresh();
  }
  script.runInThisContext()(module, load, filename);
  return module.exports;
}

/** V8 trusts what it is given, so a damaged file must not reach it. */
function readCache(): Map<string, Buffer> {
  try {
    const bytes = readFileSync(cacheFile);
    const content = bytes.subarray(DIGEST_BYTES);
    if (digestOf(content).equals(bytes.subarray(0, DIGEST_BYTES))) return deserialize(content);
  } catch {
    // There is none yet.
  }
  return new Map();
}

function saveCache(): void {
  if (uncached.size === 0) return;
  const temporaryFile = `${cacheFile}.${process.pid}.part`;
  try {
    mkdirSync(dirname(cacheFile), { recursive: true });
    for (const [key, script] of uncached) cached.set(key, script.createCachedData());
    const content = serialize(cached);
    try {
      writeFileSync(temporaryFile, Buffer.concat([digestOf(content), content]));
      renameSync(temporaryFile, cacheFile);
    } finally {
      rmSync(temporaryFile, { force: true });
    }
  } catch {
    // A read-only installation works, and starts more slowly.
  }
  uncached.clear();
}

process.on('exit', saveCache);
load('./main.js');
