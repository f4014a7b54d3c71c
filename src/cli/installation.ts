import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';

/** This code is two folders down, both in src/cli and in dist/parts. */
const root = fileURLToPath(new URL('../..', import.meta.url));

export const VERSION = version;
export const USER_AGENT = `restdojo/${VERSION}`;
export const BUNDLED_LESSONS = join(root, 'lessons');
export const SANDBOX_SCRIPT = join(root, 'dist', 'parts', 'sandbox.js');
export const BUNDLED_INDEX = join(root, 'dist', 'course.jsonl');
/** Anything in here can be made again. A build, or a new installation, empties it. */
export const CACHE_FOLDER = join(root, 'dist', 'cache');
