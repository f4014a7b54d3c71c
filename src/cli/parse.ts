import yargs, { type Argv } from 'yargs';
import { type CliCommand, COMMANDS, GLOBAL_OPTIONS, type Invocation } from './commands.ts';
import { ExitError } from './exit.ts';
import { VERSION } from './installation.ts';

/** Parses the command line. Undefined if it asked for the help or the version, which have then been printed. */
export function parse(words: string[]): Invocation | undefined {
  let invocation: Invocation | undefined;
  const parser = yargs(words)
    .scriptName('restdojo')
    .locale('en')
    .parserConfiguration({ 'populate--': true, 'parse-positional-numbers': false })
    .usage('Learn REST and HTTP by doing it.\n\nUsage: $0 [command]')
    .options(GLOBAL_OPTIONS)
    .epilogue('RESTDOJO_HOME moves the folder that holds your progress. NO_COLOR turns colour off.')
    .version(VERSION)
    .alias({ h: 'help', v: 'version' })
    .strict()
    .exitProcess(false)
    .fail((message, error) => {
      throw error && error.name !== 'YError'
        ? error
        : new ExitError(`${message ?? error.message}. \`restdojo --help\` shows what it takes.`);
    });
  for (const command of COMMANDS) {
    parser.command(
      command.usage,
      command.describe,
      (args) => declareArguments(command, args),
      (options) => {
        invocation = { command, options };
      },
    );
  }
  parser.parseSync();
  return invocation;
}

function declareArguments(
  { positionals = {}, options = {}, joinsExtraWords }: CliCommand,
  args: Argv<unknown>,
): Argv<unknown> {
  for (const [name, positional] of Object.entries(positionals)) args.positional(name, positional);
  // yargs makes a list of an option that is given twice. Unless it is meant to be one, the last one wins.
  const singleValued = Object.entries({ ...GLOBAL_OPTIONS, ...options, ...positionals }).filter(
    ([, each]) => !('array' in each),
  );
  args.options(options).middleware((given) => {
    for (const [name] of singleValued) if (Array.isArray(given[name])) given[name] = given[name].at(-1);
  }, true);
  return joinsExtraWords ? args.strict(false).strictOptions() : args;
}
