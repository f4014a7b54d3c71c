import { printable, printableJson } from '../text/printable.ts';

export function printLines(lines: string[]): void {
  if (lines.length > 0) process.stdout.write(`${printable(lines.join('\n'))}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${printableJson(value)}\n`);
}

/** Gives a `printLines` that writes once for all that it is given in one turn, which a flood of requests needs. */
export function gathering(): (lines: string[]) => void {
  const gathered: string[] = [];
  return (lines) => {
    if (gathered.length === 0) queueMicrotask(() => printLines(gathered.splice(0)));
    for (const line of lines) gathered.push(line);
  };
}
