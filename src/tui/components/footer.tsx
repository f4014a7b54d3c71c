import { widthOf } from '../../render/width.ts';
import { type Tui, useTui } from '../context.ts';
import { Lines } from './lines.tsx';

/** Most useful first: the end of the list is dropped when the window is narrow. */
function keysFor({ dojo, view }: Tui): string[] {
  if (view.mode.kind === 'search') return ['Enter take it', '^R older match', 'Esc cancel'];
  if (view.mode.kind === 'form') return ['^S send', 'Tab next field', 'Shift-Tab previous', 'Esc close'];
  if (view.mode.kind === 'multi') return ['^S send', 'Enter new line', '^G your editor', 'Esc single line'];
  if (view.refusal?.input === view.editor.text && view.editor.text !== '')
    return ['Enter send', '←→ move', '^U clear the prompt', '^C quit'];
  if (view.page) return ['Esc close', 'PgUp PgDn scroll', '^C quit'];
  if (dojo.screen.kind === 'welcome') return ['Enter start', ':map all lessons', '^C quit'];
  if (dojo.screen.kind === 'map')
    return ['↑↓ choose', 'Enter open', ':quiz', ':play', ':progress', '^C quit'];
  if (dojo.screen.kind === 'quiz') {
    const { phase, isRepairing, hasUnrated } = dojo.screen.run;
    if (phase === 'results') return ['Enter course map', 'PgUp PgDn scroll', '^C quit'];
    return [
      phase === 'marked' ? 'Enter go on' : isRepairing ? 'Enter send' : 'Enter answer',
      ...(phase === 'asking' ? [':skip'] : [':reread']),
      ...(hasUnrated
        ? [':finish to rate and keep your answers', '^C quit']
        : [':finish', '^C quit, keeping your answers']),
    ];
  }
  if (dojo.screen.kind === 'play')
    return [
      'Enter send',
      'Tab complete',
      '^R history',
      ':explain',
      ':form',
      '^C quit',
      'Shift-←→ exchanges',
      ':export',
      ':map',
    ];
  return [
    view.refusal?.cause === 'connection' && view.editor.text === '' ? '↑ your last request' : 'Enter send',
    ...(dojo.screen.run.step.examples.length > 0 ? ['Tab example'] : []),
    '^N next',
    '^P back',
    ...(dojo.challengeRun && !dojo.challengeRun.passed ? [':hint', ':solution'] : []),
    ':map',
    '^C quit',
    '^O other pane',
    'Shift-←→ exchanges',
  ];
}

export function Footer({ width }: { width: number }) {
  const tui = useTui();
  const keys = keysFor(tui);
  const text = () =>
    ` ${[...keys, ...(tui.view.page || tui.view.mode.kind !== 'line' ? [] : ['? help'])].join(' · ')}`;
  while (widthOf(text()) > width && keys.length > 0) keys.pop();
  return <Lines rows={[tui.style.faint(text())]} />;
}
