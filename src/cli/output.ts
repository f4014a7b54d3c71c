import { printable, printableJson } from '../text/printable.ts';
import { isLeaving } from './exit.ts';

/** Prints text that is already printable. An interrupted command has no result, so it prints nothing more. */
export function print(text: string): void {
  if (!isLeaving()) process.stdout.write(text);
}

export function printLines(lines: string[]): void {
  if (lines.length > 0) print(`${printable(lines.join('\n'))}\n`);
}

export function printJson(value: unknown): void {
  print(`${printableJson(value)}\n`);
}

/** Gives a `printLines` that writes once for all that it is given in one turn, which a flood of requests needs. */
export function gathering(): (lines: string[]) => void {
  const gathered: string[] = [];
  return (lines) => {
    if (gathered.length === 0) queueMicrotask(() => printLines(gathered.splice(0)));
    for (const line of lines) gathered.push(line);
  };
}
