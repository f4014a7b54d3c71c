import type { LogEntry } from './exchange-log.ts';

export interface Notice {
  /** `story` is the narration of a challenge's staged event. */
  tone: 'info' | 'warning' | 'story';
  markdown: string;
}

/** What the console tells its session. */
export type ConsoleEvent =
  | { type: 'exchange'; entry: LogEntry }
  /** More of a slow response has come. An `exchange` event follows when it ends. */
  | { type: 'receiving'; entry: LogEntry }
  | { type: 'notice'; notice: Notice }
  /** Something small changed, such as the sandbox's address. */
  | { type: 'changed' };

export type EmitConsoleEvent = (event: ConsoleEvent) => void;

export function notice(tone: Notice['tone'], markdown: string): ConsoleEvent {
  return { type: 'notice', notice: { tone, markdown } };
}

/** A command that cannot be carried out. The message says why, and what to do. */
export class CommandError extends Error {}
