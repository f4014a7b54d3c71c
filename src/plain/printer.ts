import type { LogEntry } from '../console/exchange-log.ts';
import { isBinary, mediaTypeOf, textOf } from '../http/body.ts';
import { NO_BODY } from '../http/message.ts';
import { timeAndSize } from '../render/exchange.ts';
import type { Dojo } from '../session/dojo.ts';
import type { SessionEvent } from '../session/events.ts';
import { printable } from '../text/printable.ts';
import { exchangeLines, linesFor } from './transcript.ts';

const MIN_PROSE_WIDTH = 20;
const MAX_PROSE_WIDTH = 100;

export function proseWidth(output: NodeJS.WriteStream): number {
  return output.isTTY
    ? Math.max(MIN_PROSE_WIDTH, Math.min(output.columns - 1, MAX_PROSE_WIDTH))
    : Number.POSITIVE_INFINITY;
}

/** Turns events into text. A streamed body is printed piece by piece, and not again when it ends. */
export class Printer {
  #streamed: { entry: LogEntry; length: number } | undefined;

  constructor(private readonly dojo: Dojo) {}

  textFor(event: SessionEvent, width: number): string {
    if (event.type === 'receiving') return this.#streamedText(event.entry);
    if (event.type === 'exchange' && event.entry === this.#streamed?.entry) {
      const rest = this.#streamedText(event.entry);
      this.#streamed = undefined;
      return `${rest}\n(The response ended: ${timeAndSize(event.entry.exchange)})\n\n`;
    }
    const lines = linesFor(event, this.dojo, width);
    return lines.length === 0 ? '' : `${lines.join('\n')}\n\n`;
  }

  #streamedText(entry: LogEntry): string {
    const { exchange } = entry;
    const { response } = exchange;
    let head = '';
    if (this.#streamed?.entry !== entry) {
      // JSON, XML and binary bodies can be laid out only when they are whole.
      if (/[/+](json|xml)$/.test(mediaTypeOf(response) ?? '') || isBinary(response)) return '';
      const headOnly = { ...entry, exchange: { ...exchange, response: { ...response, body: NO_BODY } } };
      head = `${exchangeLines(headOnly, this.dojo, { kind: 'pretty' }).join('\n')}\n\n`;
      this.#streamed = { entry, length: 0 };
    }
    const text = textOf(response).replace(/\r$/, '');
    const unprinted = text.slice(this.#streamed.length);
    this.#streamed.length = text.length;
    return head + printable(unprinted);
  }
}
