import { clip } from '../../render/rows.ts';
import { widthOf } from '../../render/width.ts';
import { useTui } from '../context.ts';
import { footerKeys } from '../guidance.ts';
import { Lines } from './lines.tsx';

const SELECTION_HINT = ' Now select with the mouse and copy, or paste, as usual. Any key ends this.';

/** It leaves its last cell empty, since some terminals scroll if the last row is filled. */
export function Footer({ width }: { width: number }) {
  const tui = useTui();
  const { view, style } = tui;
  if (view.isSelecting) return <Lines rows={[style.bold(style.accent(clip(SELECTION_HINT, width - 1)))]} />;
  const keys = footerKeys(tui);
  const help = view.page || view.mode.kind !== 'line' ? [] : ['? help'];
  const text = () => ` ${[...keys, ...help].join(' · ')}`;
  while (widthOf(text()) >= width && keys.length > 0) keys.pop();
  return <Lines rows={[style.faint(text())]} />;
}
