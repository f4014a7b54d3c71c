import type { QuizRun } from './quiz-run.ts';

const INSTRUCTIONS = {
  choice: 'Type a letter, then Enter',
  multiple: 'Type the letter of each option that applies, then Enter',
  order: 'Type all the letters in the right order, then Enter',
  predict: 'Type what you expect, then Enter',
  repair: 'Send a request that works. :example loads the broken one again',
  recall: 'Answer in your head or write it here, then press Enter',
};

/** What to do now. The keys are the same in the TUI and in line mode. */
export function quizGuidance({ phase, item, defersFeedback, index, items }: QuizRun): string {
  if (phase === 'results') return 'Press Enter for the course map';
  if (phase === 'rating') return 'Rate yourself: 1 missed it, 2 partly, 3 knew it, 4 easy';
  if (phase === 'marked')
    return `Press Enter for the ${index + 1 < items.length ? 'next question' : 'results'}, or :reread the step`;
  if (item.question.kind === 'predict' && item.question.header)
    return 'Type the value that you expect, or none, then Enter';
  return defersFeedback && item.question.kind === 'repair'
    ? 'Send a request that works, then press Enter to move on'
    : INSTRUCTIONS[item.question.kind];
}
