import type { Console } from '../../console/console.ts';
import { tally } from '../../render/course-map.ts';
import { spread } from '../../render/rows.ts';
import { widthOf } from '../../render/width.ts';
import { shorten } from '../../text/phrases.ts';
import { printableLine } from '../../text/printable.ts';
import { useTui } from '../context.ts';
import { Lines } from './lines.tsx';

const MAX_NAME = 22;

/** The settings that change what a request does, and would otherwise not be seen. */
function modesOf({ page, signer, browserState }: Console): string {
  const modes = [
    page && `as ${shorten(new URL(page.origin).host, MAX_NAME)}${page.credentials ? ' +cookies' : ''}`,
    signer.key && `signing as ${shorten(signer.key.id, MAX_NAME)}`,
    browserState.caching && 'cache on',
  ];
  return printableLine(modes.filter(Boolean).join(', '));
}

export function Header({ width }: { width: number }) {
  const { dojo, style } = useTui();
  const address = style.faint(
    printableLine(shorten(dojo.console.base ?? dojo.bench.sandbox.url ?? 'starting the sandbox…', 40)),
  );
  const modes = modesOf(dojo.console);
  const { lessonRun: run, quizRun: quiz } = dojo;
  if (quiz) {
    const position = quiz.phase === 'results' ? '' : `question ${quiz.index + 1}/${quiz.items.length}   `;
    return (
      <Lines
        rows={[
          spread(
            ` ${style.faint('Quiz › ')}${style.bold(printableLine(quiz.plan.title))}`,
            `${position}${address} `,
            width,
          ),
        ]}
      />
    );
  }
  if (!run) {
    const passed = dojo.screen.kind === 'map' ? `${tally(dojo.course, dojo.progress.value)}   ` : '';
    return (
      <Lines
        rows={[
          spread(
            ` ${style.bold('restdojo')}${dojo.screen.kind === 'play' ? ' › Free play' : ''}`,
            `${passed}${modes && `${style.warn(modes)}   `}${address} `,
            width,
          ),
        ]}
      />
    );
  }

  const { lesson, index } = run;
  const dots = lesson.steps.map((_, step) => (step < index ? '●' : step === index ? '◐' : '○')).join('');
  const position = `step ${index + 1}/${lesson.steps.length}${modes ? `  ${style.warn(modes)}` : width >= 76 ? `  ${style.accent(dots)}` : ''}`;
  const roomy = lesson.chapter.length + lesson.title.length + (modes || dots).length + 44 <= width;
  // The modes change what a request does, so they matter more than the address.
  const hasAddress = !modes || widthOf(lesson.title + position + address) + 6 <= width;
  const chapter = roomy ? style.faint(`${printableLine(lesson.chapter)} › `) : '';
  return (
    <Lines
      rows={[
        spread(
          ` ${chapter}${style.bold(printableLine(lesson.title))}`,
          hasAddress ? `${position}   ${address} ` : `${position} `,
          width,
        ),
      ]}
    />
  );
}
