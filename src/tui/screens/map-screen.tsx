import { useMemo } from 'react';
import { mapRows } from '../../render/course-map.ts';
import { wrap } from '../../render/rows.ts';
import { menu } from '../../session/menu.ts';
import { printable } from '../../text/printable.ts';
import { MARGINS, Pane, RULES } from '../components/pane.tsx';
import { type Area, useTui } from '../context.ts';

export function MapScreen({ width, height }: Area) {
  const { dojo, view, style } = useTui();
  const progress = dojo.progress.value;
  const { above, below } = useMemo(() => menu(dojo, progress), [dojo, progress]);
  const lessons = mapRows(dojo.course, progress, style).map(({ text, lesson }) => ({
    text,
    about: lesson?.summary,
    command: lesson && `:learn ${lesson.id}`,
  }));
  const gap = { text: '', about: undefined, command: undefined };
  const entries = [...above, gap, ...lessons, gap, ...below];

  const chosen = entries.filter(({ command }) => command)[view.choice];
  const rows = entries.map((entry) => {
    const text = entry.command && !lessons.includes(entry) ? printable(entry.text) : entry.text;
    if (entry === chosen) return style.bold(`${style.accent('▸')} ${text}`);
    return entry.command ? `  ${text}` : text;
  });
  const pinned = [
    ...wrap(printable(chosen?.about ?? ''), width - MARGINS),
    style.faint('Challenges: ✓ passed  ~ solution seen  ○ to do'),
  ];

  return (
    <Pane
      title="Course"
      rows={rows}
      pinned={pinned}
      scroll={view.scrolls.lesson}
      defaultTop={entries.indexOf(chosen ?? gap) - Math.floor((height - RULES - pinned.length) / 2)}
      width={width}
      height={height}
    />
  );
}
