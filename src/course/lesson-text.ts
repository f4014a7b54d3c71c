import { Lexer } from 'marked';
import * as z from 'zod';
import type { Block, Fault, Lesson, Place } from './course.ts';
import { readExample } from './example.ts';
import { lineAt, parseWithinLimits, type SourceFile } from './source-file.ts';
import { readYaml } from './yaml-file.ts';

const MAX_BLOCKS = 2000;
const FRONT_MATTER = /^\s*---[ \t]*\n(.*?\n)---[ \t]*(?:\n|$)/s;
const CLOSING_FENCE = /\n *(`{3,}|~{3,})\s*$/;

const text = z.string().trim().min(1);
const frontMatter = z.strictObject({
  title: text,
  summary: text,
  outcome: text.optional(),
  renamed: z.record(z.string(), text).default({}),
  minutes: z.int().min(1),
  sources: z.array(text).min(1),
});

export interface WrittenStep extends Place {
  title: string;
  blocks: Block[];
  challenge?: Place & { id: string };
}

type LessonText = Pick<Lesson, keyof z.infer<typeof frontMatter>> & { steps: WrittenStep[] };

/** lesson.md: front matter, then a step for each `##`. */
export function readLessonText(source: SourceFile, faults: Fault[]): LessonText | undefined {
  return parseWithinLimits(source, faults, (found) => parseLessonText(source, found));
}

function parseLessonText(source: SourceFile, faults: Fault[]): LessonText | undefined {
  const { file } = source;
  const [head, yaml] = FRONT_MATTER.exec(source.text) ?? [];
  if (head === undefined || yaml === undefined) {
    return void faults.push({
      file,
      line: 1,
      cause: 'a lesson starts with front matter between two lines of ---.',
    });
  }
  const metadata = readYaml({ file, text: yaml }, frontMatter, faults, lineAt(head, head.indexOf('---')));

  const tokens = Lexer.lex(source.text.slice(head.length));
  if (tokens.filter(({ type }) => type !== 'space').length > MAX_BLOCKS) {
    const cause = `a lesson has at most ${MAX_BLOCKS} headings, paragraphs and other blocks.`;
    return void faults.push({ file, line: 1, cause });
  }

  const steps: WrittenStep[] = [];
  let offset = head.length;
  for (const token of tokens) {
    offset = Math.max(offset, source.text.indexOf(token.raw, offset));
    const place = { file, line: lineAt(source.text, offset) };
    const fail = (cause: string) => faults.push({ ...place, cause });
    offset += token.raw.length;
    const step = steps.at(-1);
    const [language, ...settings] = token.type === 'code' ? String(token.lang ?? '').split(/\s+/) : [];
    const body = 'text' in token ? String(token.text).trim() : '';

    if (token.type === 'space') continue;
    if (token.type === 'heading' && token.depth === 2) steps.push({ ...place, title: body, blocks: [] });
    else if (step === undefined) fail('text comes before the first step. Start a step with "## Its title".');
    else if (language && !CLOSING_FENCE.test(token.raw)) fail('this fenced block is never closed.');
    else if (language === 'challenge') {
      if (step.challenge) fail('a step places one challenge at most.');
      step.challenge = { ...place, id: body };
    } else if (language === 'http') {
      const earlier = step.blocks.flatMap((block) => (block.kind === 'example' ? [block.example] : []));
      step.blocks.push({ kind: 'example', example: readExample(body, settings, earlier, place, fail) });
    } else step.blocks.push({ kind: 'prose', markdown: token.raw.trimEnd(), place });
  }

  if (steps.length === 0)
    faults.push({
      file,
      line: lineAt(head, head.length),
      cause: 'the lesson has no step. Start one with "## Its title".',
    });
  return metadata && { ...metadata.value, steps };
}
