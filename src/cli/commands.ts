import yargs from 'yargs';
import { EXIT, fail, handleEndings, leave, Stop } from './exit.ts';
import { VERSION } from './installation.ts';

handleEndings();

let exitCode: number = EXIT.done;

/** Each command's code is loaded only when it runs. */
function lazy<Options>(load: () => Promise<(options: Options) => Promise<unknown>>) {
  return async (options: Options) => {
    const result = await (await load())(options);
    if (typeof result === 'number') exitCode = result;
  };
}

const json = { json: { type: 'boolean', describe: 'Print JSON' } } as const;

const base = {
  base: { type: 'string', requiresArg: true, describe: 'Send paths here, not to a sandbox' },
} as const;

const timeout = {
  timeout: { type: 'number', requiresArg: true, describe: 'How many seconds to wait for the server' },
} as const;

const PARSING = { 'duplicate-arguments-array': false, 'populate--': true, 'parse-positional-numbers': false };

const cli = yargs(process.argv.slice(2))
  .scriptName('restdojo')
  .locale('en')
  .parserConfiguration(PARSING)
  .usage('Learn REST and HTTP by doing it.\n\nUsage: $0 [command]')
  .option('lessons', { type: 'string', requiresArg: true, describe: 'Use the course in this folder' })
  .option('plain', { type: 'boolean', describe: 'Use line mode, not the full screen' })
  .command(
    '$0',
    'Open the course',
    (args) => args,
    lazy(async () => (await import('./learn.ts')).home),
  )
  .command(
    'learn [lesson] [step]',
    'Take one lesson',
    (args) =>
      args
        .positional('lesson', { type: 'string', describe: 'Its id, its number or the start of its id' })
        .positional('step', { type: 'number' }),
    lazy(async () => (await import('./learn.ts')).learn),
  )
  .command(
    'play',
    'Open the free-play console',
    (args) => args.options(base),
    lazy(async () => (await import('./play.ts')).play),
  )
  .command(
    'run <file>',
    'Send the requests in a file',
    (args) =>
      args
        .positional('file', {
          type: 'string',
          demandOption: true,
          describe: 'Anything that the console reads; - is standard input',
        })
        .options({
          ...base,
          view: { choices: ['pretty', 'wire', 'explain'] as const, describe: 'How to show each exchange' },
          ...json,
        }),
    lazy(async () => (await import('./run.ts')).run),
  )
  .command(
    'explain <term>',
    'Explain a status, method, header or directive',
    (args) =>
      args
        .positional('term', { type: 'string', demandOption: true })
        .strict(false)
        .strictOptions()
        .options(json),
    lazy(async () => (await import('./explain.ts')).explain),
  )
  .command(
    'quiz [topic]',
    'Test yourself',
    (args) =>
      args
        .positional('topic', {
          type: 'string',
          describe: 'A lesson, a chapter, review, placement, exam or interview',
        })
        .options({
          count: { type: 'number', requiresArg: true, describe: 'How many questions' },
          seed: { type: 'string', requiresArg: true, describe: 'The same seed gives the same quiz' },
        }),
    lazy(async () => (await import('./quiz.ts')).quiz),
  )
  .command(
    'progress [action] [target]',
    'Show, export, import or reset your record',
    (args) =>
      args
        .positional('action', { choices: ['export', 'import', 'reset'] as const })
        .positional('target', { type: 'string', describe: 'A file, or for reset, one lesson' })
        .options({ yes: { type: 'boolean', describe: 'Reset without being asked' }, ...json }),
    lazy(async () => (await import('./progress.ts')).progress),
  )
  .command(
    'serve',
    'Run the sandbox alone, for any client',
    (args) =>
      args.options({
        port: { type: 'number', requiresArg: true, describe: '7357 if it is free; 0 picks a free one' },
        challenge: { type: 'string', requiresArg: true, describe: 'Grade and record this challenge' },
        webhook: {
          type: 'string',
          requiresArg: true,
          conflicts: 'upstream',
          describe: 'Let webhooks go to this URL, on this computer',
        },
        upstream: {
          type: 'string',
          requiresArg: true,
          conflicts: 'challenge',
          describe: 'Put the caching gateway in front of this URL',
        },
        ...json,
      }),
    lazy(async () => (await import('./serve.ts')).serve),
  )
  .command(
    'build [command..]',
    'Write an API, and have it graded',
    (args) =>
      args
        .parserConfiguration({ ...PARSING, 'duplicate-arguments-array': true })
        .positional('command', {
          type: 'string',
          array: true,
          describe: 'What starts your server. Put -- before it if it has options.',
        })
        .options({
          url: { type: 'string', requiresArg: true, describe: 'Grade the server that is running here' },
          stage: { type: 'string', requiresArg: true, describe: 'Go no further than this stage' },
          ...timeout,
          ...json,
        }),
    lazy(async () => (await import('./build.ts')).build),
  )
  .command(
    'audit <url>',
    'Review any API, by reading only',
    (args) =>
      args
        .parserConfiguration({ ...PARSING, 'duplicate-arguments-array': true, 'greedy-arrays': false })
        .positional('url', { type: 'string', demandOption: true })
        .options({
          header: {
            alias: 'H',
            type: 'string',
            array: true,
            requiresArg: true,
            describe: 'Send this too, as "Name: value"',
          },
          ...timeout,
          ...json,
        }),
    lazy(async () => (await import('./audit.ts')).audit),
  )
  .command(
    'list',
    'Show lessons, challenges and their state',
    (args) => args.options(json),
    lazy(async () => (await import('./list.ts')).list),
  )
  .command(
    'verify [dir]',
    'Replay a course against the sandbox',
    (args) =>
      args
        .positional('dir', { type: 'string', describe: 'A course other than the bundled one' })
        .options(json),
    lazy(async () => (await import('./verify.ts')).verify),
  )
  .epilogue('RESTDOJO_HOME moves the folder that holds your progress. NO_COLOR turns colour off.')
  .version(VERSION)
  .alias({ h: 'help', v: 'version' })
  .strict()
  .exitProcess(false)
  .fail((message, error) => {
    throw error && error.name !== 'YError'
      ? error
      : new Stop(`${message ?? error.message}. \`restdojo --help\` shows what it takes.`);
  });

// Not a top-level await: the commands' chunks import this one, and would wait for it for ever.
Promise.resolve()
  .then(() => cli.parseAsync())
  .then(() => leave(exitCode), fail);
