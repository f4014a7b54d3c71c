/** What the empty prompt and the footer tell the learner to press. */
import { type Move, nextMove } from '../session/next-move.ts';
import { quizGuidance } from '../session/quiz/guidance.ts';
import type { Tui } from './context.ts';

/** The prompt's placeholder, and the footer's label for the Enter key. */
type Guidance = [placeholder: string, enterLabel: string];

const GUIDANCE: Record<Move, Guidance> = {
  start: ['Press Enter to start', 'start'],
  choose: ['Press Enter, or type the number of a lesson', 'open'],
  play: ['Type or paste a request. Tab completes', 'send'],
  answer: ['', 'answer'],
  predict: ['Type what you expect, or press Enter to send it without a guess', 'send'],
  example: ['Press Enter to send the → line, or Tab to edit it first', 'send'],
  solve: ['Type a request. If you are stuck, press Enter for a hint', 'hint'],
  reset: ['Press Enter, or type :reset, to start the challenge again', 'start again'],
  flow: ['Press Enter to see a diagram of what you did', 'diagram'],
  next: ['Press Enter to go on', 'go on'],
  milestone: ['Press Enter to see what you have achieved', 'go on'],
  quiz: ['Press Enter for the quiz, or type :learn to go to the next lesson', 'quiz'],
  finish: ['Press Enter for the course map', 'course map'],
};

function guidanceFor({ dojo, view }: Tui): Guidance {
  if (view.page)
    return view.scroll.hasMoreBelow
      ? ['Press Enter to read on, or Esc to close', 'read on']
      : ['Press Enter to close this', 'close'];
  if (view.hasUnreadText) return ['Press Enter to read on', 'read on'];
  if (view.zoom === 'reading') return ['Press Enter to go back, or Ctrl-N to read the next step', 'back'];
  if (view.zoom && dojo.lessonRun) return ['Press Enter to go back to the lesson', 'back'];
  if (dojo.quizRun) return [quizGuidance(dojo.quizRun), 'answer'];
  const move = nextMove(dojo);
  if (move === 'example' && dojo.lessonRun?.nextExample?.input.startsWith(':'))
    return ['Press Enter to run the → command', 'run'];
  const { challengeRun } = dojo;
  if (move === 'solve' && !challengeRun?.hints.hasMore)
    return ['Type a request. :solution shows an answer, and :skip goes on', 'hint'];
  return GUIDANCE[move];
}

export function promptHint(tui: Tui): string {
  const { dojo, view } = tui;
  if (view.mode.kind === 'search') return '';
  if (view.mode.kind === 'multi') return 'Type a request over several lines';
  if (dojo.console.sending) return 'Waiting for the response. Esc cancels';
  const [placeholder] = guidanceFor(tui);
  return placeholder;
}

/** Most useful first: the end of the list is dropped when the window is narrow. */
export function footerKeys(tui: Tui): string[] {
  const { dojo, view } = tui;
  const isEmpty = view.editor.text === '';
  if (view.mode.kind === 'search') return ['Enter take it', '^R older match', 'Esc cancel'];
  if (view.mode.kind === 'form') return ['^S send', 'Tab next field', 'Shift-Tab previous', 'Esc close'];
  if (view.mode.kind === 'multi') return ['^S send', 'Enter new line', '^G your editor', 'Esc single line'];
  if (view.refusal?.input === view.editor.text && !isEmpty)
    return ['Enter send', '←→ move', '^U clear the prompt', '^C quit'];
  if (dojo.console.sending) return ['Esc cancel', 'PgUp PgDn scroll'];
  if (view.page) return ['Esc close', 'PgUp PgDn scroll', '^C quit'];
  if (dojo.screen.kind === 'welcome') return ['Enter start', ':map all lessons', '^C quit'];
  if (dojo.screen.kind === 'map')
    return ['↑↓ choose', 'Enter open', ':quiz', ':play', ':progress', '^C quit'];
  if (dojo.screen.kind === 'quiz') return quizKeys(tui);
  if (dojo.screen.kind === 'play') {
    const views = view.showsExchange ? ['Shift-Tab views', view.zoom ? '^O fold' : '^O unfold'] : [];
    return [
      'Enter send',
      'Tab complete',
      ...views,
      '^R history',
      ':form',
      '^C quit',
      'Shift-←→ requests',
      ':export',
      ':map',
    ];
  }

  const { run } = dojo.screen;
  const isFolded = !run.step.challenge && run.unfolded < run.step.blocks.length;
  const [, enterLabel] = guidanceFor(tui);
  const enter = `Enter ${isEmpty ? enterLabel : 'send'}`;
  if (view.zoom === 'exchange')
    return [enter, 'Esc back', '^O text only', 'Shift-Tab views', 'Shift-←→ requests', 'PgUp PgDn scroll'];
  if (view.zoom) return [enter, 'Esc back', '^N next step', '^P back', 'PgUp PgDn scroll', '^C quit'];
  return [
    enter,
    ...(view.refusal?.cause === 'connection' && isEmpty ? ['↑ last request'] : []),
    isFolded ? '^X read ahead' : '^X whole step',
    ...(view.showsExchange ? ['^O full screen'] : []),
    '^P back',
    ...(view.showsExchange ? ['Shift-Tab views'] : []),
    '^N next',
    ':map',
    '^C quit',
    ...(view.showsExchange ? ['Shift-←→ requests'] : []),
  ];
}

function quizKeys({ dojo: { quizRun }, view }: Tui): string[] {
  if (!quizRun || quizRun.phase === 'results')
    return [view.hasUnreadText ? 'Enter read on' : 'Enter course map', 'PgUp PgDn scroll', '^C quit'];
  const { phase, isRepairing, hasUnrated } = quizRun;
  const asking = isRepairing ? 'Enter send' : 'Enter answer';
  const enter = { asking, rating: '1 to 4, then Enter', marked: 'Enter go on' }[phase];
  return [
    enter,
    phase === 'asking' ? ':skip' : ':reread',
    hasUnrated ? ':finish to rate and keep your answers' : ':finish',
    ...(view.showsExchange ? ['^X whole question', '^O full screen'] : []),
    hasUnrated ? '^C quit' : '^C quit, keeping your answers',
  ];
}
