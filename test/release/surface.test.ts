import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { COMMANDS, GLOBAL_OPTIONS } from '../../src/cli/commands.ts';
import { COMMAND_NAMES } from '../../src/session/submit.ts';
import progress from '../cases/release-1/progress.json';
import released from '../cases/release-1/surface.json';
import { tinyCourse } from '../support/course.js';
import { scratch } from '../support/folders.js';
import { PROGRAM } from '../support/paths.js';
import { useShop } from '../support/shop.js';
import { describeRoute, FILES, grammarOf, shapeOfOutput, shapeOfServeEvents } from '../support/surface.js';

const shop = useShop();
const address = () => `http://127.0.0.1:${shop.port}`;
const missing = (then, now) => then.filter((line) => !now.includes(line));

it('has every command, argument and flag of the first release', () => {
  expect(missing(released.grammar, grammarOf(COMMANDS, GLOBAL_OPTIONS))).toEqual([]);
});

it('has every :command of the first release', () => {
  expect(missing(released.consoleCommands, COMMAND_NAMES)).toEqual([]);
});

it.each(Object.entries(released.json))('prints every field that `%s` did', async (line, shape) => {
  const cwd = scratch({ ...FILES, 'progress.json': JSON.stringify(progress) });
  cpSync(tinyCourse(), join(cwd, 'pack'), { recursive: true });
  expect(missing(shape, await shapeOfOutput(PROGRAM, line, { cwd, shop: address() }))).toEqual([]);
});

it('prints every field that `serve --json` did', async () => {
  expect(missing(released.serveEvents, await shapeOfServeEvents(PROGRAM, scratch()))).toEqual([]);
});

it.each(Object.entries(released.routes))('answers at %s as the first release did', async (route, then) => {
  expect(shop.routes).toContain(route);
  expect(missing(then, await describeRoute(address(), route))).toEqual([]);
});
