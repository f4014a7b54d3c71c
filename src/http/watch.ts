import { isMatch, withBoundedMatching } from '../text/bounded-match.ts';
import { WorkLimitError } from '../text/time-limit.ts';
import { type Content, jsonOf, textOf } from './body.ts';
import { type Exchange, headerValue, isNamed, isToken } from './message.ts';
import { splitJsonPath, valueAtPath } from './select.ts';

/** A part of a message that a lesson points at. It is looked for in the request and in the response. */
export type WatchTarget =
  | { kind: 'header'; name: string }
  /** With no steps it is the whole body, whether that is JSON or not. */
  | { kind: 'json'; steps: string[] }
  /** The first line of a body that has this in it. */
  | { kind: 'text'; text: string | RegExp };

export const INVALID_WATCH_MESSAGE =
  "must be a header's name, a path such as json.meta.total, body, or body:TEXT";

export function isWatchTarget(written: string): boolean {
  return /^(json[.[]|body:)./.test(written) || (isToken(written) && !written.includes('.'));
}

export function watchTarget(written: string): WatchTarget {
  if (written.startsWith('body:')) return { kind: 'text', text: written.slice('body:'.length) };
  if (/^(json([.[]|$)|body$)/.test(written)) return { kind: 'json', steps: splitJsonPath(written).slice(1) };
  return { kind: 'header', name: written.toLowerCase() };
}

/** Patterns that timed out once. Highlighting is optional, so they are skipped from then on. */
const slowPatterns = new Set<string>();

/** The index of the first line that has this in it, or -1. */
export function indexOfLineWith(lines: string[], sought: string | RegExp): number {
  if (typeof sought === 'string') {
    const text = sought.toLowerCase();
    return lines.findIndex((line) => line.toLowerCase().includes(text));
  }
  if (slowPatterns.has(String(sought))) return -1;
  try {
    return withBoundedMatching(() => lines.findIndex((line) => isMatch(sought, line)));
  } catch (error) {
    if (!(error instanceof WorkLimitError)) throw error;
    slowPatterns.add(String(sought));
    return -1;
  }
}

export function hasText(line: string, text: string | RegExp): boolean {
  return indexOfLineWith([line], text) === 0;
}

export function isInMessage(target: WatchTarget, message: Content): boolean {
  if (target.kind === 'header') return headerValue(message, target.name) !== undefined;
  if (target.kind === 'text') return hasText(textOf(message), target.text);
  if (target.steps.length === 0) return message.body.length > 0;
  return valueAtPath(jsonOf(message), target.steps) !== undefined;
}

export function isPresent(target: WatchTarget, { request, response }: Exchange): boolean {
  return isInMessage(target, request) || isInMessage(target, response);
}

/** The console adds these without being asked, and they say nothing about the request. */
const INCIDENTAL_HEADERS = ['accept', 'content-length'];

/** What to mark on one side. A part of a body, or an incidental header, is marked in the response if that has it. */
export function watchOn(
  side: 'request' | 'response',
  exchange: Exchange,
  watch: WatchTarget[],
): WatchTarget[] {
  if (side === 'response') return watch;
  const isIncidental = (name: string) =>
    INCIDENTAL_HEADERS.includes(name) &&
    exchange.request.headers.some((header) => header.added && isNamed(header, name));
  return watch.filter(
    (target) =>
      (target.kind === 'header' && !isIncidental(target.name)) || !isInMessage(target, exchange.response),
  );
}
