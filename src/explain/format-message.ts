import { parse } from 'yaml';
import { fillIn } from '../text/phrases.ts';
import readings from './readings.yaml?raw';

let sentences: Record<string, string> | undefined;

/** A sentence of readings.yaml, with its placeholders filled in. */
export function formatMessage(key: string, values: Record<string, string | number> = {}): string {
  sentences ??= parse(readings) as Record<string, string>;
  return fillIn(sentences[key] ?? key, values);
}
