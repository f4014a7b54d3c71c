/** Every command and what it takes, for the parser and for completion. Each one's code is loaded only when it runs. */
import type { InferredOptionTypes, Options, PositionalOptions } from 'yargs';

type ByName<Entry> = Record<string, Entry>;

interface CommandSyntax<Positionals, Flags> {
  usage: string;
  describe: string;
  positionals?: Positionals;
  options?: Flags;
  /** Its last positional takes the rest of the line, unquoted. */
  joinsExtraWords?: boolean;
}

export interface CliCommand extends CommandSyntax<ByName<PositionalOptions>, ByName<Options>> {
  /** If it resolves to a number, that is the exit code. */
  run(options: object): Promise<unknown>;
}

export interface Invocation {
  command: CliCommand;
  options: object;
}

function command<
  const Positionals extends ByName<PositionalOptions> = Record<never, never>,
  const Flags extends ByName<Options> = Record<never, never>,
>(
  syntax: CommandSyntax<Positionals, Flags>,
  load: () => Promise<
    (
      options: NoInfer<InferredOptionTypes<Positionals & Flags & typeof GLOBAL_OPTIONS> & { _: string[] }>,
    ) => Promise<unknown>
  >,
): CliCommand {
  return { ...syntax, run: async (options) => (await load())(options as never) };
}

const stringOption = (describe: string) => ({ type: 'string', requiresArg: true, describe }) as const;
const numberOption = (describe: string) => ({ type: 'number', requiresArg: true, describe }) as const;
const booleanOption = (describe: string) => ({ type: 'boolean', describe }) as const;
const stringPositional = (describe: string) => ({ type: 'string', describe }) as const;

export const GLOBAL_OPTIONS = {
  lessons: stringOption('Use the course in this folder'),
  plain: booleanOption('Use line mode, not the full screen'),
};

const json = booleanOption('Print JSON');
const base = stringOption('Send paths here, not to a sandbox');
const timeout = numberOption('How many seconds to wait for the server');

export const COMMANDS: CliCommand[] = [
  command({ usage: '$0', describe: 'Open the course' }, async () => (await import('./learn.ts')).home),
  command(
    {
      usage: 'learn [lesson] [step]',
      describe: 'Take one lesson',
      positionals: {
        lesson: stringPositional('Its id, its number or the start of its id'),
        step: { type: 'number' },
      },
    },
    async () => (await import('./learn.ts')).learn,
  ),
  command(
    { usage: 'play', describe: 'Open the free-play console', options: { base } },
    async () => (await import('./play.ts')).play,
  ),
  command(
    {
      usage: 'run <file>',
      describe: 'Send the requests in a file',
      positionals: {
        file: {
          ...stringPositional('Anything that the console reads; - is standard input'),
          demandOption: true,
        },
      },
      options: {
        base,
        view: {
          choices: ['pretty', 'wire', 'explain', 'flow'],
          describe: 'How to show requests and responses',
        },
        json,
      },
    },
    async () => (await import('./run.ts')).run,
  ),
  command(
    {
      usage: 'explain <term>',
      describe: 'Explain a status, method, header or directive',
      positionals: { term: { type: 'string', demandOption: true } },
      options: { json },
      joinsExtraWords: true,
    },
    async () => (await import('./explain.ts')).explain,
  ),
  command(
    {
      usage: 'quiz [topic]',
      describe: 'Test yourself',
      positionals: { topic: stringPositional('A lesson, a chapter, review, placement, exam or interview') },
      options: {
        count: numberOption('How many questions'),
        seed: stringOption('The same seed gives the same quiz'),
      },
    },
    async () => (await import('./quiz.ts')).quiz,
  ),
  command(
    {
      usage: 'progress [action] [target]',
      describe: 'Show, export, import or reset your record',
      positionals: {
        action: { choices: ['export', 'import', 'reset'] },
        target: stringPositional('A file, or for reset, one lesson'),
      },
      options: { yes: booleanOption('Reset without being asked'), json },
    },
    async () => (await import('./progress.ts')).progress,
  ),
  command(
    {
      usage: 'serve',
      describe: 'Run the sandbox alone, for any client',
      options: {
        port: numberOption('7357 if it is free; 0 picks a free one'),
        challenge: stringOption('Grade and record this challenge'),
        webhook: { ...stringOption('Let webhooks go to this URL, on this computer'), conflicts: 'upstream' },
        upstream: { ...stringOption('Put the caching gateway in front of this URL'), conflicts: 'challenge' },
        json,
      },
    },
    async () => (await import('./serve.ts')).serve,
  ),
  command(
    {
      usage: 'build [command..]',
      describe: 'Write an API, and have it graded',
      positionals: {
        command: {
          ...stringPositional('What starts your server. Put -- before it if it has options.'),
          array: true,
        },
      },
      options: {
        url: stringOption('Grade the server that is running here'),
        stage: stringOption('Go no further than this stage'),
        timeout,
        json,
      },
    },
    async () => (await import('./build.ts')).build,
  ),
  command(
    {
      usage: 'audit <url>',
      describe: 'Review any API, by reading only',
      positionals: { url: { type: 'string', demandOption: true } },
      options: {
        header: { ...stringOption('Send this too, as "Name: value"'), alias: 'H', array: true, nargs: 1 },
        timeout,
        json,
      },
    },
    async () => (await import('./audit.ts')).audit,
  ),
  command(
    { usage: 'list', describe: 'Show lessons, challenges and their state', options: { json } },
    async () => (await import('./list.ts')).list,
  ),
  command(
    {
      usage: 'verify [dir]',
      describe: 'Replay a course against the sandbox',
      positionals: { dir: stringPositional('A course other than the bundled one') },
      options: {
        strict: {
          type: 'boolean',
          describe: 'Also check for lazy attempts, fair quizzes and coaching for any client',
        },
        json,
      },
    },
    async () => (await import('./verify.ts')).verify,
  ),
  command(
    {
      usage: 'completion [shell]',
      describe: 'Print a script for Tab completion',
      positionals: { shell: { choices: ['bash', 'zsh', 'fish'] } },
      options: { json },
    },
    async () => (await import('./completion/script.ts')).completion,
  ),
];

export const nameOf = ({ usage }: CliCommand): string => usage.replace(/ .*/, '');

/** `restdojo` and `restdojo learn LESSON` are the usual ways to start, so they skip the 35 ms that loading yargs takes. */
export function parseFastPath([name = '$0', lesson, ...more]: string[]): Invocation | undefined {
  const command = COMMANDS.find((each) => nameOf(each) === name);
  const isHome = name === '$0' && !lesson;
  const isLearn =
    name === 'learn' && more.length === 0 && (lesson === undefined || /^(?!help$)\w/.test(lesson));
  return command && (isHome || isLearn) ? { command, options: { lesson } } : undefined;
}
