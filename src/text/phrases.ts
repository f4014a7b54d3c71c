export function count(n: number, noun: string, plural = `${noun}s`): string {
  return `${n} ${n === 1 ? noun : plural}`;
}

export function joinWith(word: 'and' | 'or', items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
}

export function shorten(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A Markdown code span that holds any text, so that a value from the wire is never read as markup. */
export function code(value: string, maxLength = 80): string {
  const text = shorten(value, maxLength).replace(/\r?\n/g, ' ') || ' ';
  const backtickRuns = Array.from(text.matchAll(/`+/g), ([run]) => run.length);
  const fence = '`'.repeat(Math.max(0, ...backtickRuns) + 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : `\`${text}\``;
}

/** Text from the wire, as Markdown that shows exactly that text. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&~#|]/g, '\\$&').replace(/\s*\n\s*/g, ' ');
}

export function byteSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const [value, unit] = bytes < 1024 ** 2 ? [bytes / 1024, 'KB'] : [bytes / 1024 ** 2, 'MB'];
  return `${Number(value.toFixed(1))} ${unit}`;
}

/** Fills each `{name}` of a sentence from a data file. */
export function fillIn(template: string, values: Record<string, string | number>): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}

const MINUTE = { unit: 'minutes', size: 60 };
const HOUR = { unit: 'hours', size: 3600 };
const DAY = { unit: 'days', size: 86_400 };

/** A number of seconds as people say it. */
export function seconds(total: number): string {
  if (total < 3 * MINUTE.size) return `${total} s`;
  const { unit, size } = [DAY, HOUR].find((each) => total >= 2 * each.size) ?? MINUTE;
  const about = total % size ? 'about ' : '';
  return `${total} s (${about}${Math.round(total / size)} ${unit})`;
}
