import { useMemo } from 'react';
import { markdownRows } from '../../render/markdown.ts';
import { textRows } from '../../render/text-rows.ts';
import type { TextPage } from '../../session/events.ts';
import { printable, printableLine } from '../../text/printable.ts';
import { MARGINS, Pane, READABLE_WIDTH } from '../components/pane.tsx';
import { type Area, useTui } from '../context.ts';

export function PageScreen({ page, width, height }: Area & { page: TextPage }) {
  const { view, style } = useTui();
  const isProse = 'markdown' in page;
  const source = isProse ? page.markdown : page.text;
  const rows = useMemo(
    () =>
      isProse
        ? markdownRows(source, Math.min(width - MARGINS, READABLE_WIDTH), style)
        : textRows(printable(source), width, style),
    [isProse, source, width, style],
  );
  return (
    <Pane
      title={printableLine(page.title)}
      rows={rows}
      hasMargin={isProse}
      scroll={view.scrolls.page}
      width={width}
      height={height}
    />
  );
}
