import { withTip } from '../grading/coaching.ts';
import type { ChallengeRun } from '../session/challenge-run.ts';
import { count } from '../text/phrases.ts';
import { printable } from '../text/printable.ts';
import { noticeRows } from './feedback.ts';
import { markdownRows } from './markdown.ts';
import { wrap } from './rows.ts';
import { inputRows } from './step.ts';
import type { Style } from './style.ts';

type ChallengeRenderer = (run: ChallengeRun, width: number, style: Style) => string[];

const EARLIER_STATUS_NOTES = { passed: ' (passed before)', revealed: ' (solution seen)' };

export const headingRows: ChallengeRenderer = ({ challenge, passed, statusBefore }, width, style) => {
  const earlier = passed || statusBefore === 'todo' ? '' : style.faint(EARLIER_STATUS_NOTES[statusBefore]);
  return wrap(style.bold(style.accent(`Challenge: ${printable(challenge.title)}`)) + earlier, width);
};

/** The task, followed by its tip for the console. */
export const taskRows: ChallengeRenderer = ({ challenge }, width, style) =>
  markdownRows(withTip(challenge.task, challenge, 'console'), width, style);

export const goalRows: ChallengeRenderer = ({ goals }, width, style) => {
  const shown = goals.filter(({ isHidden }) => !isHidden);
  const rows = shown.flatMap(({ say, count, times }) => {
    const mark = count >= times ? style.good(' ✓ ') : ' ○ ';
    return markdownRows(times > 1 ? `${say} (${count}/${times})` : say, width, style, mark);
  });
  const hidden = goals.length - shown.length;
  if (hidden === 0) return rows;
  const hiddenGoals = count(hidden, shown.length > 0 ? 'more goal' : 'goal');
  const note = `${hiddenGoals}, hidden until you meet ${hidden > 1 ? 'them' : 'it'}`;
  return [...rows, ...wrap(note, width, ' ○ ')];
};

/** The checklist on one row: the first goal that is open, and how many are met. */
export const nextGoalRows: ChallengeRenderer = ({ goals }, width, style) => {
  const [open, ...others] = goals.filter(({ count, times }) => count < times);
  if (!open) return [];
  const tally = open.times > 1 ? ` (${open.count}/${open.times})` : '';
  if (goals.length === 1) {
    const onlyGoal = open.isHidden ? '1 goal, hidden until you meet it' : open.say + tally;
    return markdownRows(onlyGoal, width, style, ' ○ ');
  }
  const next = open.isHidden ? 'The rest are hidden until you meet them.' : `Still open: ${open.say}${tally}`;
  const met = goals.length - others.length - 1;
  const mark = met > 0 ? style.good(' ◐ ') : ' ○ ';
  return markdownRows(`${met} of ${goals.length} goals met. ${next}`, width, style, mark);
};

export const storyRows: ChallengeRenderer = ({ story }, width, style) => {
  if (!story) return [];
  const when = story.age > 0 ? ` (${count(story.age, 'request')} ago)` : '';
  return noticeRows({ tone: 'story', markdown: story.say + when }, width, style);
};

export const hintRows: ChallengeRenderer = ({ hints: { latest } }, width, style) =>
  latest ? markdownRows(`**Hint ${latest.number}/${latest.total}:** ${latest.text}`, width, style) : [];

export const solutionRows: ChallengeRenderer = ({ challenge }, width, style) => [
  style.bold('One solution, from the starting data:'),
  ...challenge.solution.flatMap((input) => inputRows(input, '  ', width, style.code, style)),
];

/** The feedback on the latest exchange, or the debrief after a pass. */
export const verdictRows: ChallengeRenderer = ({ verdict, challenge, status }, width, style) => {
  if (verdict === undefined) return [];
  if (verdict.kind === 'underway')
    return verdict.remark ? markdownRows(verdict.remark, width, style, style.good('» ')) : [];
  if (verdict.kind !== 'passed') {
    const advice = verdict.kind === 'blocked' ? ' Type `:reset` to start the challenge again.' : '';
    return markdownRows(verdict.coaching + advice, width, style, style.warn('» '));
  }
  const outcome =
    status === 'passed'
      ? [style.bold(style.good('Passed.'))]
      : markdownRows(
          '**Done, with the solution shown.** To record a pass, `:reset` and do it on your own.',
          width,
          style,
        );
  return [...outcome, ...markdownRows(challenge.debrief, width, style)];
};
