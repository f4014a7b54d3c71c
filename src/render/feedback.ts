import type { Notice } from '../console/events.ts';
import type { Refusal } from '../session/events.ts';
import { shorten } from '../text/phrases.ts';
import { printable } from '../text/printable.ts';
import { markdownRows } from './markdown.ts';
import { clip, wrap } from './rows.ts';
import type { Style } from './style.ts';
import { widthOf } from './width.ts';

const MAX_MESSAGE_LENGTH = 400;
const MAX_INPUT_WIDTH = 100;
/** How much of the row may go to the input that comes before the error. */
const SHARE_BEFORE_ERROR = 0.6;

export function noticeRows({ tone, markdown }: Notice, width: number, style: Style): string[] {
  const markers = { info: style.faint('· '), warning: style.warn('! '), story: style.accent('* ') };
  return markdownRows(markdown, width, style, markers[tone]);
}

/** Why input was refused, under the input itself with carets at the error. */
export function refusalRows({ input, message, spot }: Refusal, width: number, style: Style): string[] {
  const why = wrap(printable(shorten(message, MAX_MESSAGE_LENGTH)), width, style.bad('✗ '));
  if (!spot) return why;

  const room = Math.min(width, MAX_INPUT_WIDTH) - 2;
  const lineBefore = input.slice(0, spot.at).split('\n').at(-1) ?? '';
  const [lineAfter = ''] = input.slice(spot.at, spot.at + room).split('\n');
  const maxBefore = Math.floor(room * SHARE_BEFORE_ERROR);
  const before = printable(lineBefore.length > maxBefore ? `…${lineBefore.slice(-maxBefore)}` : lineBefore);
  const carets = '^'.repeat(Math.max(1, widthOf(printable(lineAfter.slice(0, spot.length)))));
  return [
    `  ${clip(before + printable(lineAfter), room)}`,
    `  ${clip(' '.repeat(widthOf(before)) + style.bad(carets), room)}`,
    ...why,
  ];
}
