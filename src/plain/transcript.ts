import type { ExchangeViewMode } from '../console/console.ts';
import type { LogEntry } from '../console/exchange-log.ts';
import { lessonNames } from '../course/find.ts';
import { goalRows, hintRows, solutionRows } from '../render/challenge.ts';
import { mapRows, progressSummary } from '../render/course-map.ts';
import { noticeRows, refusalRows } from '../render/feedback.ts';
import { markdownRows } from '../render/markdown.ts';
import { askRows, feedbackRows, KIND_NAMES, optionRows } from '../render/question.ts';
import { resultsRows } from '../render/results.ts';
import { paragraphs, rowsWith } from '../render/rows.ts';
import { PLAIN } from '../render/style.ts';
import { viewModeRows } from '../render/view-mode.ts';
import type { Dojo } from '../session/dojo.ts';
import type { SessionEvent } from '../session/events.ts';
import help from '../session/help.md?raw';
import { menu } from '../session/menu.ts';
import { playIntro } from '../session/play-intro.ts';
import type { QuizRun } from '../session/quiz/quiz-run.ts';
import welcome from '../session/welcome.md?raw';
import { count, shorten } from '../text/phrases.ts';
import { printable } from '../text/printable.ts';
import { challengeLines, verdictLines } from './challenge-lines.ts';
import { flowSentences } from './flow-lines.ts';
import { stepLines, unfoldedLines } from './step-lines.ts';

/** What line mode prints for an event. */
export function linesFor(event: SessionEvent, dojo: Dojo, width: number): string[] {
  const { run } = dojo.bench;
  switch (event.type) {
    case 'screen':
      return screenLines(dojo, width);
    case 'read':
      return dojo.lessonRun ? stepLines(dojo, dojo.lessonRun, width, { isWhole: true }) : [];
    case 'unfolded':
      return dojo.lessonRun ? unfoldedLines(dojo, dojo.lessonRun, event.example, event.from, width) : [];
    case 'exchange':
    case 'selected':
      if (event.type === 'selected' && dojo.console.viewMode.kind === 'flow') return flowSentences(dojo);
      // Another client's exchange is not the one that a filter or a diff was made for.
      return exchangeLines(
        event.entry,
        dojo,
        event.type === 'exchange' && event.entry.from === 'outside' ? PRETTY : dojo.console.viewMode,
        width,
      );
    case 'search':
      return searchLines(event.entry, event.text, dojo);
    case 'verdict': {
      if (!run) return [];
      if (dojo.quizRun) {
        const isFinal = event.verdict.kind === 'passed' || event.verdict.kind === 'blocked';
        return dojo.quizRun.showsGrading && !isFinal ? verdictLines(run, width) : [];
      }
      // Rereading an earlier step keeps the challenge open, but its examples are not attempts at it.
      return dojo.challengeRun || run.passed ? verdictLines(run, width) : [];
    }
    case 'restarted':
      if (!run) return [];
      return run.challenge.template ? challengeLines(run, width) : goalRows(run, width, PLAIN);
    case 'marked':
      return dojo.quizRun ? feedbackRows(dojo.quizRun.item, dojo.course, width, PLAIN) : [];
    case 'hint':
      return run ? hintRows(run, width, PLAIN) : [];
    case 'solution':
      return run ? solutionRows(run, width, PLAIN) : [];
    case 'notice':
      return noticeRows(event.notice, width, PLAIN);
    case 'refusal':
      return refusalRows(event.refusal, width, PLAIN);
    case 'page':
      return 'text' in event.page
        ? [printable(event.page.text)]
        : paragraphs([printable(event.page.title)], markdownRows(event.page.markdown, width, PLAIN));
    case 'help':
      return markdownRows(help, width, PLAIN);
    case 'view':
      return ['Line mode prints everything in full, so there is nothing to scroll or close.'];
    default:
      return [];
  }
}

const PRETTY: ExchangeViewMode = { kind: 'pretty' };
const MAX_MATCHES = 100;
const MAX_MATCH_LENGTH = 300;
const SOURCE_SUFFIXES = {
  console: '',
  outside: ', from another client',
  cache: ", from the console's cache",
};

/** Only prose is wrapped, so that a value can be copied or piped whole. */
function viewOf(
  entry: LogEntry,
  dojo: Dojo,
  viewMode: ExchangeViewMode,
  proseWidth = Number.POSITIVE_INFINITY,
) {
  const width = viewMode.kind === 'explain' ? proseWidth : Number.POSITIVE_INFINITY;
  return viewModeRows(entry, viewMode, { width, style: PLAIN, nameOf: lessonNames(dojo.course) });
}

export function exchangeLines(
  entry: LogEntry,
  dojo: Dojo,
  viewMode: ExchangeViewMode,
  proseWidth?: number,
): string[] {
  const rows = viewOf(entry, dojo, viewMode, proseWidth);
  return [`Request ${entry.number}${SOURCE_SUFFIXES[entry.from]}`, ...rows.slice(0, rows.length)];
}

function searchLines(entry: LogEntry, text: string, dojo: Dojo): string[] {
  if (text === '') return ['Say what to look for, as in :search price'];
  const rows = viewOf(entry, dojo, dojo.console.viewMode);
  const found = rowsWith(rows, text);
  const lines = found
    .slice(0, MAX_MATCHES)
    .map((row) => `${row + 1}: ${shorten(rows.slice(row, row + 1).join(''), MAX_MATCH_LENGTH)}`);
  const cut = found.length > MAX_MATCHES ? `; the first ${MAX_MATCHES} follow` : '';
  return [
    printable(
      `"${text}" is on ${count(found.length, 'line')} of request ${entry.number} and its response${cut}.`,
    ),
    ...lines,
  ];
}

function screenLines(dojo: Dojo, width: number): string[] {
  const { screen, course, progress } = dojo;
  if (screen.kind === 'welcome') return paragraphs(['restdojo'], markdownRows(welcome, width, PLAIN));
  if (screen.kind === 'quiz') return quizLines(screen.run, dojo, width);
  if (screen.kind === 'play') return markdownRows(playIntro(dojo), width, PLAIN);
  if (screen.kind === 'map') {
    const { above, below } = menu(dojo, progress.value);
    return paragraphs(
      [`The course: ${progressSummary(course, progress.value)}`],
      mapRows(course, progress.value, PLAIN).map(({ text, lesson }) => (lesson ? `  ${text}` : text)),
      [...below, ...above.toReversed()].map(({ text, command }) => printable(`${text} (${command})`)),
    );
  }
  return stepLines(dojo, screen.run, width);
}

function quizLines(run: QuizRun, { course, progress, bench }: Dojo, width: number): string[] {
  if (run.phase === 'results')
    return paragraphs(['Results'], resultsRows(run, course, progress.value, width, PLAIN));
  const { item, index, items, plan } = run;
  return paragraphs(
    [printable(`${plan.title}, question ${index + 1}/${items.length}: ${KIND_NAMES[item.question.kind]}`)],
    askRows(item, width, PLAIN),
    run.phase === 'asking' ? optionRows(item, width, PLAIN) : feedbackRows(item, course, width, PLAIN),
    run.showsGrading && bench.run ? goalRows(bench.run, width, PLAIN) : [],
  );
}
