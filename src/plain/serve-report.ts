import type { Step } from '../course/course.ts';
import { isConsoleOnly } from '../course/verify-strict.ts';
import { headerValue } from '../http/message.ts';
import { goalRows, headingRows, hintRows, solutionRows } from '../render/challenge.ts';
import { requestLine, statusText, timeAndSize } from '../render/exchange.ts';
import { noticeRows } from '../render/feedback.ts';
import { markdownRows, markdownToText } from '../render/markdown.ts';
import { paragraphs, wrap } from '../render/rows.ts';
import { blockRows } from '../render/step.ts';
import { PLAIN } from '../render/style.ts';
import type { ChallengeRun } from '../session/challenge-run.ts';
import type { SessionEvent } from '../session/events.ts';
import { verdictLines } from './challenge-lines.ts';
import { proseWidth } from './printer.ts';

/** What `restdojo serve` prints. */
export interface Report {
  listening(
    addresses: { url: string; gateway: string; secure: string; upstream: string | undefined },
    run: ChallengeRun | undefined,
  ): void;
  event(event: SessionEvent, run: ChallengeRun | undefined): void;
}

const CONSOLE_NOTE = "That is written for restdojo's console. Send the same requests with your own client.";

/** The step's text and examples, which hold some of a challenge's data, and then the challenge. */
function instructionLines(run: ChallengeRun, step: Step | undefined, width: number): string[] {
  const addresses = { base: '{{base}}', gateway: '{{gateway}}', secure: '{{secure}}' };
  const blocks = (step?.blocks ?? []).map((block) => blockRows(block, addresses, width, PLAIN, () => '  '));
  const note = step?.examples.some(({ input }) => isConsoleOnly(input) || input.startsWith(':'))
    ? wrap(CONSOLE_NOTE, width)
    : [];
  const task = markdownRows(run.challenge.task, width, PLAIN);
  return paragraphs(...blocks, note, [
    ...headingRows(run, width, PLAIN),
    ...task,
    ...goalRows(run, width, PLAIN),
  ]);
}

function goalTexts({ goals }: ChallengeRun): string[] {
  return goals.map(({ say, isHidden }) => (isHidden ? 'Hidden until you meet it' : markdownToText(say)));
}

export function textReport(print: (lines: string[]) => void, step?: Step): Report {
  const width = proseWidth(process.stdout);
  return {
    listening({ url, gateway, secure, upstream }, run) {
      const where = upstream
        ? [`The gateway is listening on ${url}, in front of ${upstream}`]
        : [
            `The sandbox is listening on ${url}`,
            `Its caching gateway is on ${gateway}`,
            `It is also ${secure}, at 127.0.0.1`,
            `Try: curl -i ${url}/products/1`,
          ];
      print([...where, 'Type :wait 1h or :reset here. Ctrl-C stops it.', '']);
      if (run) print([...instructionLines(run, step, width), '']);
    },
    event(event, run) {
      if (event.type === 'exchange') {
        const { exchange } = event.entry;
        const cacheStatus = headerValue(exchange.response, 'cache-status');
        const summary = `${requestLine(exchange)} -> ${statusText(exchange)} (${timeAndSize(exchange)})`;
        print([cacheStatus ? `${summary}  ${cacheStatus}` : summary]);
      }
      if (event.type === 'notice') print(noticeRows(event.notice, width, PLAIN));
      if (!run) return;
      if (event.type === 'verdict') print([...verdictLines(run, width), '']);
      if (event.type === 'restarted')
        print(run.challenge.template ? instructionLines(run, undefined, width) : goalRows(run, width, PLAIN));
      if (event.type === 'hint')
        print([
          ...hintRows(run, width, PLAIN),
          ...(isConsoleOnly(run.hints.latest?.text ?? '') ? [CONSOLE_NOTE] : []),
        ]);
      if (event.type === 'solution') print([...solutionRows(run, width, PLAIN), CONSOLE_NOTE]);
    },
  };
}

export function jsonReport(print: (value: unknown) => void, step?: Step): Report {
  const printChallenge = (run: ChallengeRun) =>
    print({
      event: 'challenge',
      challenge: run.challenge.id,
      task: markdownToText(run.challenge.task),
      goals: goalTexts(run),
      examples: step?.examples.map(({ input }) => input) ?? [],
    });
  return {
    listening({ url, gateway, secure, upstream }, run) {
      // In front of an upstream the gateway is the only listener, so there is no TLS address.
      print({ event: 'listening', url, gateway, secure: upstream ? null : secure });
      if (run) printChallenge(run);
    },
    event(event, run) {
      if (event.type === 'exchange') {
        const { number, exchange } = event.entry;
        const { method, target } = exchange.request;
        print({
          event: 'exchange',
          number,
          method,
          target,
          status: exchange.response.status,
          bytes: exchange.response.body.length,
        });
      }
      if (event.type === 'notice') print({ event: 'notice', message: markdownToText(event.notice.markdown) });
      if (!run) return;
      const challenge = run.challenge.id;
      if (event.type === 'hint') print({ event: 'hint', message: markdownToText(run.hints.latest?.text) });
      if (event.type === 'restarted' && run.challenge.template) printChallenge(run);
      if (event.type === 'solution') print({ event: 'solution', inputs: run.challenge.solution });
      if (event.type !== 'verdict') return;
      const { verdict } = event;
      if (verdict.kind === 'passed') print({ event: 'passed', challenge, status: run.status });
      else if (verdict.kind === 'underway')
        print({ event: 'progress', challenge, goalsMet: verdict.goalsMet });
      else {
        const advice = verdict.kind === 'blocked' ? ' Type `:reset` to start the challenge again.' : '';
        print({ event: 'coaching', message: markdownToText(verdict.coaching + advice) });
      }
    },
  };
}
