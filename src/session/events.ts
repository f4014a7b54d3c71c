import type { ConsoleEvent } from '../console/events.ts';
import type { LogEntry } from '../console/exchange-log.ts';
import type { Example } from '../course/course.ts';
import type { Verdict } from '../grading/grade.ts';

/** Input that was not acted on. */
export interface Refusal {
  input: string;
  message: string;
  /** Whether it goes back into the prompt to be corrected. A command that does not apply here does not. */
  keep: boolean;
  cause: 'input' | 'connection';
  spot?: { at: number; length: number } | undefined;
}

/** `text` is shown exactly, to be copied. */
export type TextPage = { title: string; markdown: string } | { title: string; text: string; copy: boolean };

/** What only a front end can do, asked for by a `:command`. */
export type ViewAction = 'up' | 'down' | 'pane' | 'close' | 'redraw';

/** All that the TUI and line mode are told. State that lasts is read from the session itself. */
export type SessionEvent =
  | ConsoleEvent
  | { type: 'screen' }
  | { type: 'selected'; entry: LogEntry }
  | { type: 'search'; entry: LogEntry; text: string }
  /** An example has been sent. `from` is the first of the step's blocks that was folded until now. */
  | { type: 'unfolded'; example: Example; from: number }
  /** The learner has asked for the whole step, without sending anything. */
  | { type: 'read' }
  | { type: 'form'; fields: string[] }
  | { type: 'multi' }
  /** A question has its verdict, or its model answer, on show. */
  | { type: 'marked' }
  /** Text for the prompt that, unlike `prefill`, line mode does not send. */
  | { type: 'suggest'; text: string }
  | { type: 'edit'; text: string }
  | { type: 'verdict'; verdict: Verdict }
  | { type: 'restarted' }
  | { type: 'hint' }
  | { type: 'solution' }
  | { type: 'refusal'; refusal: Refusal }
  | { type: 'page'; page: TextPage }
  | { type: 'help' }
  | { type: 'prefill'; text: string }
  | { type: 'view'; action: ViewAction }
  | { type: 'quit' };

export type Emit = (event: SessionEvent) => void;
