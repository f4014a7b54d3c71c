import type { Exchange } from '../http/message.ts';
import { wrap } from './rows.ts';
import type { Style } from './style.ts';

const PHASE_LABELS = {
  lookup: 'Find the name',
  connect: 'Connect',
  tls: 'Agree on TLS',
  wait: 'Send and wait',
  receive: 'Receive',
};
const MAX_CHART_WIDTH = 100;
const NAME_WIDTH = 14;
const DURATION_WIDTH = 10;
/** A name, a duration and two spaces. */
const LABEL_WIDTH = NAME_WIDTH + DURATION_WIDTH + 2;

/** A bar for each phase, starting where the one before it ends. */
export function timingRows({ timing, durationMs }: Exchange, width: number, style: Style): string[] {
  if (!timing)
    return wrap(
      `Another client sent this, so only the time spent in the sandbox is known: ${durationMs.toFixed(1)} ms.`,
      width,
    );
  const barWidth = Math.min(width, MAX_CHART_WIDTH) - LABEL_WIDTH - 1;
  const label = (name: string, ms: number) =>
    `${name.padEnd(NAME_WIDTH)}${`${ms.toFixed(1)} ms`.padStart(DURATION_WIDTH)}  `;
  let elapsed = 0;
  const rows = Object.entries(PHASE_LABELS).flatMap(([phase, name]) => {
    const ms = timing[phase as keyof typeof PHASE_LABELS];
    const from = Math.round((elapsed / durationMs) * barWidth);
    elapsed += ms;
    const cells = Math.max(1, Math.round((elapsed / durationMs) * barWidth) - from);
    return ms > 0 ? [label(name, ms) + ' '.repeat(from) + style.accent('█'.repeat(cells))] : [];
  });
  return [...rows, style.bold(label('In all', durationMs).trimEnd())];
}
