import { noticeRows, refusalRows } from '../render/feedback.ts';
import { clip, wrap } from '../render/rows.ts';
import { shorten } from '../text/phrases.ts';
import { printableLine } from '../text/printable.ts';
import type { Tui } from './context.ts';

const MAX_CANDIDATES = 24;

/** The rows between the panes and the prompt: a history search, completions, or notices and errors. */
export function messageRows({ view, style }: Tui, width: number): string[] {
  const { mode, completion } = view;
  if (mode.kind === 'search') {
    const noMatch = mode.found ? '' : style.warn('  (no match)');
    return [clip(`${style.bold('Search the history:')} ${printableLine(mode.query)}${noMatch}`, width)];
  }
  if (completion) {
    const { candidates, chosen } = completion;
    const from = Math.max(0, chosen - (chosen % MAX_CANDIDATES));
    const shown = candidates.slice(from, from + MAX_CANDIDATES).map((candidate, index) => {
      const text = printableLine(shorten(candidate.trim(), 40));
      return from + index === chosen ? style.bold(`[${text}]`) : style.code(text);
    });
    const rest = candidates.length - from - shown.length;
    return wrap([...shown, ...(rest > 0 ? [style.faint(`and ${rest} more`)] : [])].join('  '), width);
  }
  return [
    ...view.notices.flatMap((notice) => noticeRows(notice, width, style)),
    ...(view.refusal ? refusalRows(view.refusal, width, style) : []),
  ];
}
