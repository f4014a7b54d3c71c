import { Box } from 'ink';
import { memo, useLayoutEffect } from 'react';
import { wrap } from '../render/rows.ts';
import { playIntro } from '../session/play-intro.ts';
import welcome from '../session/welcome.md?raw';
import { Footer } from './components/footer.tsx';
import { Header } from './components/header.tsx';
import { Lines } from './components/lines.tsx';
import { ExchangeScreen } from './components/split.tsx';
import { type Area, useRedraw, useTui } from './context.ts';
import { layOutForm } from './form-layout.ts';
import { promptHint } from './guidance.ts';
import { messageRows } from './messages.ts';
import { layOutPrompt } from './prompt-layout.ts';
import { LessonScreen } from './screens/lesson-screen.tsx';
import { MapScreen } from './screens/map-screen.tsx';
import { PageScreen } from './screens/page-screen.tsx';
import { QuizScreen } from './screens/quiz-screen.tsx';

const MIN_SIZE = { columns: 60, rows: 18 };
const HEADER_ROWS = 1;
const FOOTER_ROWS = 1;
const WELCOME = { title: 'Welcome', markdown: welcome };

export function App() {
  useRedraw();
  const tui = useTui();
  const { view, style, terminal } = tui;
  const { columns: width, rows } = terminal.size;
  const tooSmall = width < MIN_SIZE.columns || rows < MIN_SIZE.rows;

  const layoutWidth = Math.max(width, MIN_SIZE.columns);
  const prompt =
    view.mode.kind === 'form'
      ? layOutForm(view.mode, layoutWidth, rows, style)
      : layOutPrompt(tui, layoutWidth, rows);
  const messages = messageRows(tui, layoutWidth - 2).slice(-Math.floor(rows / 4));
  const height = rows - HEADER_ROWS - FOOTER_ROWS - messages.length - prompt.rows.length;

  const hint = promptHint(tui);
  useLayoutEffect(() => {
    // The hint depends on the panes' scroll state, which is known only after layout. Redraw if it changed.
    if (promptHint(tui) !== hint) return view.redraw.request({ promptOnly: true });
    const promptTop = HEADER_ROWS + height + messages.length;
    terminal.paint(tooSmall ? undefined : { ...prompt.cursor, row: promptTop + prompt.cursor.row });
  });

  const advice = `This window is too small: ${width}x${rows}. Make it at least ${MIN_SIZE.columns}x${MIN_SIZE.rows}, or press Ctrl-C and run restdojo --plain.`;
  // Positioned absolutely, so that Ink has no cells of its own to draw.
  return (
    <Box position="absolute" flexDirection="column" width={width}>
      {tooSmall ? (
        <Lines rows={wrap(advice, width)} />
      ) : (
        <>
          <Panes width={width} height={height} version={view.redraw.panesVersion} />
          <Lines rows={[...messages.map((row) => ` ${row}`), ...prompt.rows]} />
          <Footer width={width} />
        </>
      )}
    </Box>
  );
}

/** Memoized on `version`, which typing does not change, so a key press does not lay the panes out again. */
const Panes = memo(({ width, height }: Area & { version: number }) => (
  <>
    <Header width={width} />
    <Body width={width} height={height} />
  </>
));

function Body(area: Area) {
  const { dojo, view } = useTui();
  if (view.page) return <PageScreen page={view.page} {...area} />;
  switch (dojo.screen.kind) {
    case 'welcome':
      return <PageScreen page={WELCOME} {...area} />;
    case 'map':
      return <MapScreen {...area} />;
    case 'play':
      return view.showsExchange ? (
        <ExchangeScreen {...area} />
      ) : (
        <PageScreen page={{ title: 'Free play', markdown: playIntro(dojo) }} {...area} />
      );
    case 'quiz':
      return <QuizScreen run={dojo.screen.run} {...area} />;
    case 'lesson':
      return <LessonScreen run={dojo.screen.run} {...area} />;
  }
}
