import type { Json } from '../../control/messages.ts';
import { isObject } from '../message.ts';

const FORMULA_START = /^(?=\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** RFC 4180 §2. Text that starts like a formula gets an apostrophe first, to prevent CSV injection. */
function cell(value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const raw = typeof value === 'string' ? value : JSON.stringify(value);
  const text = raw.replace(FORMULA_START, "'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A row for each record, under a row of names. `columns` serves when there is no record to take them from. */
export function asCsv(records: Json[], columns: string[]): string {
  const rows = records.map((record) => (isObject(record) ? record : { value: record }));
  const names = rows.length > 0 ? [...new Set(rows.flatMap((row) => Object.keys(row)))] : columns;
  const cells = rows.map((row) => names.map((name) => (Object.hasOwn(row, name) ? row[name] : null)));
  return [names, ...cells].map((row) => `${row.map(cell).join(',')}\r\n`).join('');
}
