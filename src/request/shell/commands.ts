import type { Draft } from '../../http/draft.ts';
import { type Bytes, bytesToText, toBytes } from '../bytes.ts';
import { parseCurl } from '../curl/curl.ts';
import { parseHttpie } from '../httpie.ts';
import { errorAt } from '../input-error.ts';
import { readFileOrThrow, type Scope } from '../scope.ts';
import type { Scanner } from '../shorthand/scanner.ts';
import { bashTokens } from './bash.ts';
import { cmdTokens, isForCmd } from './cmd.ts';
import { literalOf, resolve, type ShellToken, type Word } from './words.ts';

const HTTP_CLIENT = /^(curl(\.exe)?|https?|xhs?)$/;

/** What starts a command line that the console can read without a shell. */
export const SHELL_COMMAND = /(?:curl(?:\.exe)?|https?|xhs?|echo|cat)(?=\s|$)/y;

interface PipelineCommand {
  words: Word[];
  heredoc?: Word;
  inputFile?: Word;
}

/** The requests on one command line, each still to be built. The scanner is left after that line. */
export function readCommandLine(scanner: Scanner): ((scope: Scope) => Draft)[] {
  const pipelines: PipelineCommand[][] = [[{ words: [] }]];
  let previous: ShellToken | undefined;
  for (const token of isForCmd(scanner) ? cmdTokens(scanner) : bashTokens(scanner)) {
    const stage = pipelines.at(-1)?.at(-1) ?? { words: [] };
    if (token.kind === 'end') pipelines.push([{ words: [] }]);
    else if (token.kind === 'pipe') pipelines.at(-1)?.push({ words: [] });
    else if (token.kind === 'heredoc') stage.heredoc = token.word;
    else if (token.kind === 'word' && previous?.kind === 'input') stage.inputFile = token.word;
    else if (token.kind === 'word' && previous?.kind !== 'output') stage.words.push(token.word);
    previous = token;
  }
  return pipelines
    .filter(([first]) => first?.words.length)
    .map((stages) => (scope) => evaluatePipeline(stages, scope));
}

function evaluatePipeline(stages: PipelineCommand[], scope: Scope): Draft {
  let input: Bytes | undefined;
  let name: Word | undefined;
  for (const [index, { words, heredoc, inputFile }] of stages.entries()) {
    name = words[0] ?? name;
    const program = words[0] ? literalOf(words[0]) : '';
    const args = words.slice(1).map((word) => resolve(word, scope));
    if (heredoc) input = resolve(heredoc, scope).bytes;
    if (inputFile)
      input = toBytes(readFileOrThrow(bytesToText(resolve(inputFile, scope).bytes), inputFile.span, scope));
    if (name && HTTP_CLIENT.test(program)) {
      const draft = program.startsWith('curl')
        ? parseCurl(args, input, name.span, scope)
        : parseHttpie(program, args, input, name.span, scope);
      const pipeNotes =
        index < stages.length - 1
          ? ['What follows the | was left out, since no shell runs here. `:filter` picks from JSON.']
          : [];
      return { ...draft, notes: [...draft.notes, ...pipeNotes] };
    }

    // The ways that documentation feeds a body to a client.
    const [first, ...others] = args;
    if (program === 'echo' && first?.bytes === '-n') input = others.map(({ bytes }) => bytes).join(' ');
    else if (program === 'echo' && !/^-\w+$/.test(first?.bytes ?? ''))
      input = `${args.map(({ bytes }) => bytes).join(' ')}\n`;
    else if (program === 'base64' && /^(-d|--decode)$/.test(first?.bytes ?? ''))
      input = toBytes(Buffer.from(input ?? '', 'base64'));
    else if (program !== 'cat') break;
    else if (first)
      input = args
        .map(({ bytes, span }) => toBytes(readFileOrThrow(bytesToText(bytes), span, scope)))
        .join('');
  }
  throw errorAt(
    name?.span ?? { text: '', at: 0 },
    `No shell runs here, so "${name?.span.text}" cannot. The console reads curl and HTTPie commands.`,
  );
}
