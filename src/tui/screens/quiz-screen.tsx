import { useMemo } from 'react';
import { goalRows, nextGoalRows, verdictRows } from '../../render/challenge.ts';
import { markdownRows } from '../../render/markdown.ts';
import { askRows, feedbackRows, KIND_NAMES, optionRows } from '../../render/question.ts';
import { resultsRows } from '../../render/results.ts';
import { paragraphs } from '../../render/rows.ts';
import type { QuizRun } from '../../session/quiz/quiz-run.ts';
import { MARGINS, Pane, READABLE_WIDTH } from '../components/pane.tsx';
import { Split } from '../components/split.tsx';
import { type Area, type Tui, useTui } from '../context.ts';
import type { TextPane } from '../layout/text-pane.ts';

export function QuizScreen({ run, ...area }: Area & { run: QuizRun }) {
  const tui = useTui();
  const { dojo, view, style } = tui;
  const { item, phase } = run;
  const columns = Math.min(area.width - MARGINS, READABLE_WIDTH);
  const progress = dojo.progress.value;
  const results = useMemo(
    () => (phase === 'results' ? resultsRows(run, dojo.course, progress, columns, style) : undefined),
    [phase, run, dojo.course, progress, columns, style],
  );
  if (results) return <Pane title="Results" rows={results} scroll={view.scrolls.lesson} {...area} />;
  if ('request' in item.question) return <Split text={(width) => questionPane(tui, run, width)} {...area} />;

  const asked = askRows(item, columns, style);
  const below =
    phase === 'asking' ? optionRows(item, columns, style) : feedbackRows(item, dojo.course, columns, style);
  return (
    <Pane
      title={KIND_NAMES[item.question.kind]}
      rows={paragraphs(asked, below)}
      // If it does not all fit, the feedback matters more than the question.
      defaultTop={phase === 'asking' ? 0 : asked.length + 1}
      scroll={view.scrolls.lesson}
      {...area}
    />
  );
}

/** A question that sends requests. Once it is answered, the feedback matters more than the question. */
function questionPane({ dojo, view, style }: Tui, run: QuizRun, width: number): TextPane {
  const { item, phase } = run;
  const title = [style.bold(KIND_NAMES[item.question.kind])];
  const asked = askRows(item, width, style);
  const graded = run.showsGrading ? dojo.bench.run : undefined;
  const feedback = phase === 'asking' ? [] : feedbackRows(item, dojo.course, width, style);
  const coaching = graded && !graded.passed ? verdictRows(graded, width, style) : [];
  const goals = graded ? goalRows(graded, width, style) : [];
  const task = phase === 'asking' ? markdownRows(item.question.ask, width, style) : feedback;
  return {
    rows: [],
    starts: [],
    firstUnreadRow: 0,
    needsContext: false,
    pinned: {
      spaced: paragraphs(title, asked, goals, coaching, feedback),
      // The requests of a repair are in the prompt and in the pane below, which needs the rows.
      full: [
        ...(phase === 'asking' && view.showsExchange ? task : asked),
        ...goals,
        ...coaching,
        ...feedback,
      ],
      brief: [...task, ...goals, ...coaching],
      least: [...task, ...(graded ? nextGoalRows(graded, width, style) : []), ...coaching],
    },
  };
}
