import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PROGRAM = join(ROOT, 'dist/restdojo.js');
export const SANDBOX = join(ROOT, 'dist/parts/sandbox.js');
export const LESSONS = join(ROOT, 'lessons');
