// What a program offers to scripts, in a form that two releases can be compared by.
import { execa, execaNode } from 'execa';
import { notesProgram } from './notes-api.js';

/** Every path in a JSON value, with its type, as `lessons.*.id: string`. */
export function shapeOf(value, path = '$') {
  if (value === null) return [];
  if (Array.isArray(value))
    return [...new Set([`${path}: array`, ...value.flatMap((item) => shapeOf(item, `${path}.*`))])];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([name, member]) => shapeOf(member, `${path}.${name}`));
}

/** A line for each command, argument, option and choice. */
export function grammarOf(commands, globalOptions) {
  const linesOf = (prefix, table = {}) =>
    Object.entries(table).flatMap(([name, { type = 'string', alias, choices = [] }]) => [
      `${prefix}${name}: ${type}`,
      ...(alias ? [`${prefix}${name} is also -${alias}`] : []),
      ...choices.map((choice) => `${prefix}${name} takes ${choice}`),
    ]);
  return commands.flatMap(({ usage, positionals, options }) => {
    const [name, ...words] = usage.split(' ');
    return [
      ...words.map((word, index) => `${name} argument ${index + 1} is ${word}`),
      ...linesOf(`${name} `, positionals),
      ...linesOf(`${name} --`, { ...globalOptions, ...options }),
    ];
  });
}

/** The files that `JSON_COMMANDS` need in their folder, besides a course in `pack`. */
export const FILES = {
  'requests.http':
    'GET /products/1\n\n###\n\nPOST /products name=Vase price:=1\n\n###\n\nGET /flawed/store/product?id=999',
  'server.mjs': notesProgram({ fault: 'no-location' }),
};

/** SHOP stands for the address of a sandbox. */
export const JSON_COMMANDS = [
  'list --json',
  'progress --json',
  'progress export',
  'explain 304 --json',
  'explain etag --json',
  'run requests.http --json',
  'audit SHOP/flawed/store/catalog --json',
  'build --stage 3 --json node server.mjs',
  'verify pack --json',
  'completion bash --json',
];

export async function shapeOfOutput(program, line, { cwd, shop }) {
  const options = { cwd, env: { RESTDOJO_HOME: cwd }, ipc: false, nodeOptions: [], reject: false };
  const { stdout } = await execaNode(program, line.replace('SHOP', shop).split(' '), options);
  return shapeOf(JSON.parse(stdout));
}

/** Of the events that `serve` prints for a miss and then a pass. */
export async function shapeOfServeEvents(program, cwd) {
  const args = ['serve', '--json', '--port', '0', '--challenge', 'validators/not-modified'];
  const child = execa(process.execPath, [program, ...args], { env: { RESTDOJO_HOME: cwd }, reject: false });
  const shape = new Set();
  let url = '';
  try {
    for await (const line of child) {
      const event = JSON.parse(line);
      for (const path of shapeOf(event, event.event)) shape.add(path);
      if (event.event === 'listening') url = event.url;
      if (event.event === 'passed') child.kill('SIGKILL');
      if (event.event !== 'challenge') continue;
      await fetch(`${url}/nothing`);
      const etag = (await fetch(`${url}/products/1`)).headers.get('etag');
      await fetch(`${url}/products/1`, { headers: { 'if-none-match': etag, 'cache-control': 'max-age=60' } });
    }
  } finally {
    child.kill('SIGKILL');
  }
  return [...shape];
}

/** What a route allows, and the status, type and fields of a GET, with 1 for each parameter. */
export async function describeRoute(shop, route) {
  const url = shop + route.replace(/:\w+/g, '1');
  const allowed = (await fetch(url, { method: 'OPTIONS', redirect: 'manual' })).headers.get('allow');
  const response = await fetch(`${url}${route === '/events/stream' ? '?live=false' : ''}`, {
    redirect: 'manual',
  });
  const type = response.headers.get('content-type')?.split(';')[0] ?? 'nothing';
  const text = await response.text();
  const hasFields = type.endsWith('json') && route !== '/openapi.json';
  return [
    ...(allowed?.split(', ') ?? []).map((method) => `allows ${method}`),
    `GET gets ${response.status} with ${type}`,
    ...(hasFields ? shapeOf(JSON.parse(text)) : []),
  ];
}
