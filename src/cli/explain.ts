import { lessonNames } from '../course/find.ts';
import { lookUpTerm, suggestTerms } from '../explain/glossary.ts';
import { termPage, unknownTerm } from '../explain/pages.ts';
import { proseWidth } from '../plain/printer.ts';
import { markdownRows } from '../render/markdown.ts';
import { PLAIN } from '../render/style.ts';
import { ExitError } from './exit.ts';
import { type CommonOptions, openCourse } from './open.ts';
import { printJson, printLines } from './output.ts';

export async function explain(
  options: CommonOptions & { term: string; _: (string | number)[] },
): Promise<void> {
  const term = [options.term, ...options._.slice(1)].join(' ');
  const entries = lookUpTerm(term);
  if (options.json) printJson({ entries, suggestions: entries.length === 0 ? suggestTerms(term) : [] });
  if (entries.length === 0) throw new ExitError(unknownTerm(term));
  if (options.json) return;
  const page = termPage(entries, lessonNames(await openCourse(options)));
  printLines(markdownRows(page, proseWidth(process.stdout), PLAIN));
}
