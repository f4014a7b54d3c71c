/** A lesson's pictures: `mermaid` and `diagram` fences. */
import { Lexer, walkTokens } from 'marked';
import { type Fault, type Lesson, type Place, placeIn, type Step } from '../course/course.ts';
import { clip, wrap } from './rows.ts';
import { drawSequence } from './sequence/draw.ts';
import { parseMermaid } from './sequence/mermaid.ts';
import { sequenceSentences } from './sequence/sentences.ts';
import { PLAIN, type Style } from './style.ts';
import { widthOf } from './width.ts';

/** What a figure can take of an 80x24 screen, with room left for a few lines of text. */
export const FIGURE_SIZE = { width: 76, height: 16 };

/** Undefined for another kind of fence, or one that cannot be read. That is then shown as it is written. */
export function figureRows(
  language: string | undefined,
  source: string,
  width: number,
  style: Style,
): string[] | undefined {
  if (language === 'diagram')
    return source.split('\n').map((row) => (style.isLinear ? row : clip(row, width)));
  const parsed = language === 'mermaid' ? parseMermaid(source) : undefined;
  if (parsed?.kind !== 'read') return undefined;
  const drawing = style.isLinear
    ? undefined
    : drawSequence(parsed.sequence, Math.min(width, FIGURE_SIZE.width), style);
  if (drawing?.fits) return [drawing.heading, ...drawing.rows.slice(0, drawing.rows.length)];
  return sequenceSentences(parsed.sequence).flatMap((sentence) => wrap(sentence, width, '- '));
}

/** The width of the widest `diagram` fence, which unlike all other text cannot be wrapped. */
export function widestDiagram(markdown: string): number {
  if (!markdown.includes('diagram')) return 0;
  const rows = figuresIn(markdown).flatMap(({ language, source }) =>
    language === 'diagram' ? source.split('\n') : [],
  );
  return Math.max(0, ...rows.map(widthOf));
}

/** `line` counts from 0 at the first line of the Markdown, and is that of the fence. */
function figuresIn(markdown: string): { language: string; source: string; line: number }[] {
  const figures: ReturnType<typeof figuresIn> = [];
  walkTokens(Lexer.lex(markdown), (token) => {
    if (token.type !== 'code' || (token.lang !== 'mermaid' && token.lang !== 'diagram')) return;
    const line = markdown.slice(0, Math.max(0, markdown.indexOf(token.raw))).split('\n').length - 1;
    figures.push({ language: token.lang, source: token.text, line });
  });
  return figures;
}

interface LocatedMarkdown {
  markdown: string;
  place: Place;
}

function challengeTexts(challenge: NonNullable<Step['challenge']>): LocatedMarkdown[] {
  return (['task', 'debrief'] as const).map((key) => {
    // A block scalar starts on the line after its key.
    const { file, line } = placeIn(challenge, [key]);
    return { markdown: challenge[key] ?? '', place: { file, line: line + 1 } };
  });
}

/** The figures of a lesson that cannot be read, or do not fit the screen. */
export function figureFaults({ steps }: Lesson): Fault[] {
  const texts = steps.flatMap(({ blocks, challenge }): LocatedMarkdown[] => [
    ...blocks.flatMap((block) =>
      block.kind === 'prose' && block.place ? [{ ...block, place: block.place }] : [],
    ),
    ...(challenge ? challengeTexts(challenge) : []),
  ]);
  return texts.flatMap(({ markdown, place }) =>
    figuresIn(markdown).flatMap(({ language, source, line }) => {
      const fault = faultIn(language, source);
      return fault ? [{ file: place.file, line: place.line + line + fault.line, cause: fault.cause }] : [];
    }),
  );
}

/** `line` counts from 0 at the fence. */
function faultIn(language: string, source: string): { line: number; cause: string } | undefined {
  const { width, height } = FIGURE_SIZE;
  let rowCount = source.split('\n').length;
  if (language === 'mermaid') {
    const parsed = parseMermaid(source);
    if (parsed.kind === 'unreadable') return parsed;
    const drawing = drawSequence(parsed.sequence, width, PLAIN);
    if (!drawing.fits) return { line: 0, cause: `the names in this diagram do not fit ${width} columns.` };
    rowCount = drawing.rows.length + 1;
  } else {
    const widths = source.split('\n').map(widthOf);
    const tooWideAt = widths.findIndex((each) => each > width);
    if (tooWideAt >= 0)
      return {
        line: tooWideAt + 1,
        cause: `this line takes ${widths[tooWideAt]} columns, and a diagram has ${width}.`,
      };
  }
  return rowCount > height
    ? { line: 0, cause: `this diagram takes ${rowCount} rows, and ${height} fit.` }
    : undefined;
}
