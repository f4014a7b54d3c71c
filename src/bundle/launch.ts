#!/usr/bin/env node
// The program's entry. It runs the bundle's parts with V8's code cache, which Node 20 offers only this way.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

/** By then the functions that a start needs have been compiled. */
const SETTLED_MS = 1500;

// Each of these compiles different functions of the parts that it shares with the others.
const [first = 'home'] = process.argv.slice(2);
const command = /^(home|learn|play|quiz|serve)$/.test(first) ? first : 'other';
const cacheFile = join(__dirname, 'cache', `${command}-${process.version}-${process.arch}`);
const cached = readCache();
const modules = new Map<string, { exports: unknown }>();
const uncached = new Map<string, Script>();
const saving = setTimeout(saveCache, SETTLED_MS).unref();

function load(name: string): unknown {
  if (!name.startsWith('./')) return require(name);
  let module = modules.get(name);
  if (module) return module.exports;
  module = { exports: {} };
  modules.set(name, module);

  const filename = join(__dirname, 'parts', name);
  const source = readFileSync(filename);
  // V8 checks only the length of the source that a cache was made from.
  const key = `${name} ${crc32(source)}`;
  const cachedData = cached.get(key);
  const script = new Script(`(function(module,require,__filename){${source}\n})`, { filename, cachedData });
  if (cachedData === undefined || script.cachedDataRejected) {
    uncached.set(key, script);
    saving.refresh();
  }
  script.runInThisContext()(module, load, filename);
  return module.exports;
}

/** V8 trusts what it is given, so a damaged file must not reach it. */
function readCache(): Map<string, Buffer> {
  try {
    const bytes = readFileSync(cacheFile);
    if (bytes.readUInt32BE() === crc32(bytes.subarray(4))) return deserialize(bytes.subarray(4));
  } catch {
    // There is none yet.
  }
  return new Map();
}

function saveCache(): void {
  if (uncached.size === 0) return;
  const unfinished = `${cacheFile}.${process.pid}.part`;
  try {
    mkdirSync(dirname(cacheFile), { recursive: true });
    for (const [key, script] of uncached) cached.set(key, script.createCachedData());
    const content = serialize(cached);
    const checksum = Buffer.alloc(4);
    checksum.writeUInt32BE(crc32(content));
    try {
      writeFileSync(unfinished, Buffer.concat([checksum, content]));
      renameSync(unfinished, cacheFile);
    } finally {
      rmSync(unfinished, { force: true });
    }
  } catch {
    // A read-only installation works, and starts more slowly.
  }
  uncached.clear();
}

process.on('exit', saveCache);
load('./main.js');
