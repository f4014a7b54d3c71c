import type { Completion } from '../session/console/complete.ts';
import type { Dojo } from '../session/dojo.ts';
import type { Notice, Page, Refusal, SessionEvent } from '../session/events.ts';
import type { LogEntry } from '../session/exchange-log.ts';
import help from '../session/help.md?raw';
import { menu } from '../session/menu.ts';
import { type Editor, EMPTY, withText } from './input/editor.ts';
import keys from './keys.md?raw';
import { Scroll } from './scroll.ts';

/** How often the screen is redrawn at most, when traffic floods in. */
const BUSY_FRAME_MS = 50;
const MOST_NOTICES = 3;
const MAP_PAGE = 10;

/** What the prompt is just now. */
export type Mode =
  | { kind: 'line' }
  | { kind: 'multi' }
  | { kind: 'search'; query: string; skip: number; found: boolean; draft: string }
  | { kind: 'form'; fields: Editor[]; active: number };

/** What is on screen beyond the session itself. It lives outside React, so no key waits for a render. */
export class View {
  editor: Editor = EMPTY;
  mode: Mode = { kind: 'line' };
  completion: (Completion & { chosen: number }) | undefined;
  /** `turn` counts the times that the learner has asked for the next match. */
  search: { text: string; turn: number } | undefined;
  /** The pane that scrolls, and that gets the room when the panes are stacked. */
  focus: 'lesson' | 'exchange' = 'lesson';
  page: Page | undefined;
  notices: Notice[] = [];
  refusal: Refusal | undefined;
  /** On the course map, the index of one of `choices`. */
  choice = 0;
  readonly scrolls = { lesson: new Scroll(), exchange: new Scroll(), page: new Scroll() };

  /** Goes up with every change but an edit of the prompt. */
  panesVersion = 0;

  #receiving: LogEntry | undefined;
  #version = 0;
  #panesAreStale = false;
  #listener: (() => void) | undefined;
  #soon: NodeJS.Immediate | undefined;
  #later: NodeJS.Timeout | undefined;

  constructor(private readonly dojo: Dojo) {}

  readonly version = (): number => this.#version;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => {
      this.#listener = undefined;
    };
  };

  /** Redraws once the keys that arrived together have all been handled. */
  touch({ urgent = true, promptOnly = false } = {}): void {
    if (!promptOnly) this.#panesAreStale = true;
    const draw = () => {
      clearImmediate(this.#soon);
      clearTimeout(this.#later);
      this.#soon = this.#later = undefined;
      this.#version++;
      if (this.#panesAreStale) this.panesVersion++;
      this.#panesAreStale = false;
      this.#listener?.();
    };
    if (urgent) this.#soon ??= setImmediate(draw);
    else this.#later ??= setTimeout(draw, BUSY_FRAME_MS);
  }

  /** What each row of the course map does. */
  get choices(): string[] {
    const { course, progress } = this.dojo;
    const { above, below } = menu(this.dojo, progress.value);
    return [...above, ...course.map(({ id }) => ({ command: `:learn ${id}` })), ...below].map(
      ({ command }) => command,
    );
  }

  get scroll(): Scroll {
    return this.scrolls[this.page ? 'page' : this.focus];
  }

  /** Whether the response has pushed some of a step's text out of view. It is known once the panes are drawn. */
  get hidesText(): boolean {
    const { lessonRun, challengeRun } = this.dojo;
    return (
      lessonRun !== undefined &&
      !challengeRun &&
      this.focus === 'exchange' &&
      this.scrolls.lesson.hasMoreBelow
    );
  }

  clearMessages(): void {
    this.notices = [];
    this.refusal = undefined;
  }

  apply(event: SessionEvent): void {
    switch (event.type) {
      case 'screen':
        this.page = undefined;
        this.focus = this.dojo.screen.kind === 'play' ? 'exchange' : 'lesson';
        this.search = undefined;
        this.choice = 0;
        this.scrolls.lesson.release();
        break;
      case 'exchange':
      case 'selected':
        this.search = undefined;
        // A page stays open when another client sends, and a stream that ends stays where it was scrolled.
        if (event.type === 'selected' || event.entry !== this.#receiving)
          this.#showExchange(event.type === 'exchange' && event.entry.from === 'outside');
        break;
      case 'receiving':
        if (this.#receiving !== event.entry) this.#showExchange();
        this.#receiving = event.entry;
        break;
      case 'search':
        this.#showExchange();
        this.search =
          event.text === ''
            ? this.search && { ...this.search, turn: this.search.turn + 1 }
            : { text: event.text, turn: 0 };
        if (!this.search)
          this.notices = [{ tone: 'info', markdown: 'Say what to look for, as in `:search price`.' }];
        break;
      case 'form':
        this.mode = { kind: 'form', fields: event.fields.map((text) => withText(EMPTY, text)), active: 1 };
        break;
      case 'multi':
        this.mode = { kind: 'multi' };
        break;
      case 'marked':
      case 'hint':
      case 'solution':
        this.page = undefined;
        this.scrolls.lesson.release();
        break;
      case 'notice':
        // The lesson pane shows a challenge's story for as long as the try lasts.
        if (event.notice.tone !== 'story')
          this.notices = [...this.notices, event.notice].slice(-MOST_NOTICES);
        break;
      case 'refusal':
        this.refusal = event.refusal;
        // Text typed since then stays. The refused input is still in the history.
        if (this.editor.text === '' && event.refusal.keep)
          this.editor = withText(this.editor, event.refusal.input);
        break;
      case 'suggest':
      case 'prefill':
        this.page = undefined;
        this.editor = withText(this.editor, event.text);
        break;
      case 'page':
      case 'help':
        this.page = event.type === 'page' ? event.page : { title: 'Help', markdown: `${keys}\n${help}` };
        this.scrolls.page.release();
        break;
      case 'view':
        if (event.action === 'close' && !this.page) this.search = undefined;
        if (event.action === 'close') this.page = undefined;
        if (event.action === 'pane') this.#switchPane();
        if (event.action === 'up' || event.action === 'down') this.#turnPage(event.action === 'up' ? -1 : 1);
        break;
    }
    this.touch({
      urgent: event.type !== 'verdict' && !(event.type === 'exchange' && event.entry.from === 'outside'),
    });
  }

  /** On the map the choice moves, so that Enter never opens something that is out of view. */
  #turnPage(direction: 1 | -1): void {
    if (this.page || this.dojo.screen.kind !== 'map') this.scroll.byPage(direction);
    else {
      this.choice = Math.max(0, Math.min(this.choice + direction * MAP_PAGE, this.choices.length - 1));
      this.scrolls.lesson.release();
    }
  }

  get #hasTwoPanes(): boolean {
    const { lessonRun, quizRun } = this.dojo;
    return (
      lessonRun !== undefined ||
      (quizRun !== undefined && quizRun.phase !== 'results' && 'request' in quizRun.item.question)
    );
  }

  #showExchange(keepPage = false): void {
    if (!keepPage) this.page = undefined;
    if (this.#hasTwoPanes) this.focus = 'exchange';
    this.notices = this.notices.filter(({ tone }) => tone === 'warning' || !keepPage);
    this.scrolls.exchange.release();
    this.scrolls.lesson.release();
  }

  #switchPane(): void {
    if (!this.#hasTwoPanes) return;
    this.focus = this.focus === 'lesson' && this.dojo.bench.traffic.log.last ? 'exchange' : 'lesson';
  }
}
