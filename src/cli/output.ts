import { printable, printableJson } from '../text/printable.ts';
import { isShuttingDown } from './exit.ts';

/** Prints text that is already printable. An interrupted command has no result, so it prints nothing more. */
export function print(text: string): void {
  if (!isShuttingDown()) process.stdout.write(text);
}

export function printLines(lines: string[]): void {
  if (lines.length > 0) print(`${printable(lines.join('\n'))}\n`);
}

export function printJson(value: unknown): void {
  print(`${printableJson(value)}\n`);
}

/** Returns a `printLines` that batches its lines into one write per microtask, to keep up with a flood of requests. */
export function createBatchedPrinter(): (lines: string[]) => void {
  const pending: string[] = [];
  return (lines) => {
    if (pending.length === 0) queueMicrotask(() => printLines(pending.splice(0)));
    for (const line of lines) pending.push(line);
  };
}
