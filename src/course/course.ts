import type { Challenge } from '../grading/grammar.ts';
import type { WrittenQuestion } from './question.ts';
import type { Template } from './variation.ts';

/** Where something is written, for the author's error messages. */
export interface Place {
  file: string;
  line: number;
}

/** An error in a lesson file, reported to its author. */
export interface Fault extends Place {
  cause: string;
}

export interface Example extends Place {
  input: string;
  /** The status it gets. A `:command` has none, and nor has a request whose response is lost. */
  status: number | undefined;
  /** What to keep in view and mark, as written. Without it, the session chooses. */
  watch?: string[];
  /** What the learner is asked to predict: `status`, a header's name or a JSON path. */
  predict?: string;
  /** The index of the example whose exchange is shown beside this one's. */
  compare?: number;
}

/** `place` is where the prose starts. It is absent in a course read from the index. */
export type Block =
  { kind: 'prose'; markdown: string; place?: Place } | { kind: 'example'; example: Example };

/** A challenge as loaded from a lesson, with its full id and its position in the source file. */
export interface PlacedChallenge extends Challenge {
  /** `id` is in full, as `validators/not-modified`. */
  id: string;
  /** Set if it varies by try. The other fields then hold the instance for the first seed. */
  template?: Template | undefined;
  /** Where it is written. It is absent in a course read from the index. */
  placeOf?(path: PropertyKey[]): Place;
}

export interface Step {
  id: string;
  title: string;
  blocks: Block[];
  examples: Example[];
  challenge: PlacedChallenge | undefined;
}

export interface Lesson {
  id: string;
  number: number;
  chapterId: string;
  chapter: string;
  title: string;
  summary: string;
  /** Completes "You can now …". */
  outcome?: string | undefined;
  minutes: number;
  sources: string[];
  /** Maps a step's former id to its current id. */
  renamed: Record<string, string>;
  /** For views of the whole course, which can then leave each lesson's content unread. */
  challengeIds: string[];
  questionIds: string[];
  steps: Step[];
  challenges: PlacedChallenge[];
  questions: Question[];
}

export type Question = WrittenQuestion & {
  lessonId: string;
  /** The step that teaches it. */
  stepIndex: number | undefined;
  placeOf?(path: PropertyKey[]): Place;
};

export type Course = Lesson[];

export function describeFault({ file, line, cause }: Fault): string {
  return `${file}:${line}: ${cause}`;
}

/** Where a part of something, such as `['mistakes', 0]`, is written. */
export function placeIn({ placeOf }: Pick<PlacedChallenge, 'placeOf'>, path: PropertyKey[]): Place {
  return placeOf?.(path) ?? { file: '', line: 0 };
}
