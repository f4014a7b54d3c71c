import type { Notice } from '../console/events.ts';
import type { LogEntry } from '../console/exchange-log.ts';
import type { Completion } from '../session/complete.ts';
import type { Dojo } from '../session/dojo.ts';
import type { Refusal, SessionEvent, TextPage } from '../session/events.ts';
import help from '../session/help.md?raw';
import { menu } from '../session/menu.ts';
import { type Editor, EMPTY_EDITOR, withText } from './input/editor.ts';
import keys from './keys.md?raw';
import { RedrawScheduler } from './redraw-scheduler.ts';
import { Scroll } from './scroll.ts';
import type { Position } from './terminal.ts';

const MAX_NOTICES = 3;
const MAP_PAGE_SIZE = 10;
/** A pane that shows fewer rows of its text than this is too small to scroll in. */
const MIN_SCROLLED_ROWS = 3;

/** The prompt's input mode. */
export type PromptMode =
  | { kind: 'line' }
  | { kind: 'multi' }
  | { kind: 'search'; query: string; skip: number; found: boolean; draft: string }
  | { kind: 'form'; fields: Editor[]; active: number };

/** The UI state that is not part of the session. It lives outside React, so no key waits for a render. */
export class View {
  editor: Editor = EMPTY_EDITOR;
  mode: PromptMode = { kind: 'line' };
  completion: (Completion & { chosen: number }) | undefined;
  /** `matchIndex` counts the times that the learner has asked for the next match. */
  search: { text: string; matchIndex: number } | undefined;
  /** The pane that the keys scroll, and that gets the room when the panes are stacked. */
  focus: 'lesson' | 'exchange' = 'lesson';
  /** The pane that has the whole screen. `reading` is the lesson with nothing of its step folded. */
  zoom: 'exchange' | 'lesson' | 'reading' | undefined;
  /** An earlier step's exchange is not shown unless it is asked for. */
  showsExchange = false;
  /** The exchange pane's top left corner as last drawn, counted from below the header. */
  exchangeTopLeft: Position | undefined;
  /** Whether mouse reporting is off, so that the terminal can select text. */
  isSelecting = false;
  /** The text that the program last put in the prompt, until that is sent or cleared. */
  prefilled = '';
  page: TextPage | undefined;
  notices: Notice[] = [];
  refusal: Refusal | undefined;
  /** On the course map, the index of one of `choices`. */
  choice = 0;
  readonly scrolls = { lesson: new Scroll(), exchange: new Scroll(), page: new Scroll() };
  readonly redraw = new RedrawScheduler();

  #receiving: LogEntry | undefined;

  constructor(private readonly dojo: Dojo) {}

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

  /**
   * Whether some of a step's text, or of a quiz's results, is below the window. It is known once that is
   * drawn.
   */
  get hasUnreadText(): boolean {
    const { lesson } = this.scrolls;
    const isText = this.dojo.lessonRun ? this.zoom !== 'exchange' : this.dojo.quizRun?.phase === 'results';
    return isText && lesson.height > 0 && lesson.hasMoreBelow;
  }

  /** Handles Enter on an empty prompt by paging down, or closing a page or a zoom. Returns whether it did. */
  readOn(): boolean {
    if (this.page && this.scroll.hasMoreBelow) this.scroll.byPage(1);
    else if (this.page) this.page = undefined;
    else if (this.hasUnreadText) this.scrolls.lesson.byPage(1);
    else if (this.zoom && this.dojo.lessonRun) this.#setZoom(undefined);
    else return false;
    return true;
  }

  /** Toggles full-screen reading of the step or the question. */
  toggleReading(): void {
    if (this.#hasTwoPanes) this.#setZoom(this.zoom === 'reading' && !this.page ? undefined : 'reading');
  }

  /** Scrolls the pane that the pointer is over. */
  scrollByWheel(rows: number, pointer: Position): void {
    const corner = this.exchangeTopLeft;
    const { lesson, exchange, page } = this.scrolls;
    if (this.page) page.by(rows);
    else if (this.dojo.screen.kind === 'map') this.#moveChoice(Math.sign(rows));
    else if (corner && pointer.row > corner.row && pointer.column >= corner.column) exchange.by(rows);
    else if (corner && rows < 0 && lesson.height < MIN_SCROLLED_ROWS && lesson.hasMoreAbove)
      this.#setZoom('lesson');
    else this.#textScroll.by(rows);
    this.redraw.request();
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
        this.showsExchange =
          this.dojo.screen.kind === 'play' && this.dojo.bench.traffic.log.last !== undefined;
        // Reading mode carries over to the next step.
        if (this.zoom !== 'reading' || !this.dojo.lessonRun) this.zoom = undefined;
        this.search = undefined;
        this.choice = 0;
        this.scrolls.lesson.reset();
        break;
      case 'restarted':
        if (this.dojo.lessonRun) this.#showText();
        this.showsExchange &&= !this.dojo.lessonRun;
        break;
      case 'read':
        this.#setZoom('reading');
        break;
      case 'unfolded':
        if (this.zoom !== 'exchange') this.zoom = undefined;
        this.scrolls.lesson.reset();
        break;
      case 'exchange':
      case 'selected':
        this.search = undefined;
        // What the lesson says of a new exchange is not to be hidden behind it.
        if (event.type === 'exchange' && event.entry.from !== 'outside' && this.#hasTwoPanes)
          this.zoom = undefined;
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
        if (event.text !== '') this.search = { text: event.text, matchIndex: 0 };
        else if (this.search) this.search = { ...this.search, matchIndex: this.search.matchIndex + 1 };
        if (!this.search)
          this.notices = [{ tone: 'info', markdown: 'Say what to look for, as in `:search price`.' }];
        break;
      case 'form':
        this.mode = {
          kind: 'form',
          fields: event.fields.map((text) => withText(EMPTY_EDITOR, text)),
          active: 1,
        };
        break;
      case 'multi':
        this.mode = { kind: 'multi' };
        break;
      case 'marked':
        this.page = undefined;
        this.scrolls.lesson.reset();
        break;
      case 'hint':
      case 'solution':
        this.#showText();
        break;
      case 'notice':
        // The lesson pane shows a challenge's story for as long as the try lasts.
        if (event.notice.tone !== 'story') this.notices = [...this.notices, event.notice].slice(-MAX_NOTICES);
        break;
      case 'refusal':
        this.refusal = event.refusal;
        // Text typed since then stays. The refused input is still in the history.
        if (this.editor.text === '' && event.refusal.keep) this.#prefill(event.refusal.input);
        break;
      case 'suggest':
      case 'prefill':
        this.page = undefined;
        this.#prefill(event.text);
        break;
      case 'page':
      case 'help':
        this.page = event.type === 'page' ? event.page : { title: 'Help', markdown: `${keys}\n${help}` };
        this.scrolls.page.reset();
        break;
      case 'view':
        if (event.action === 'close') this.#close();
        if (event.action === 'pane') this.#switchPane();
        if (event.action === 'up' || event.action === 'down')
          this.#scrollByPage(event.action === 'up' ? -1 : 1);
        break;
    }
    const isOutsideTraffic = event.type === 'exchange' && event.entry.from === 'outside';
    this.redraw.request({ urgent: event.type !== 'verdict' && !isOutsideTraffic });
  }

  #scrollByPage(direction: 1 | -1): void {
    if (this.page || this.dojo.screen.kind !== 'map') this.scroll.byPage(direction);
    else this.#moveChoice(direction * MAP_PAGE_SIZE);
  }

  /** On the map the choice moves, so that Enter never opens something that is out of view. */
  #moveChoice(by: number): void {
    this.choice = Math.max(0, Math.min(this.choice + by, this.choices.length - 1));
    this.scrolls.lesson.reset();
  }

  #prefill(text: string): void {
    this.prefilled = text;
    this.editor = withText(this.editor, text);
  }

  /** Esc closes one thing at a time: the page, then the search, then the zoom. */
  #close(): void {
    if (this.page) this.page = undefined;
    else if (this.search) this.search = undefined;
    else this.#setZoom(undefined);
  }

  /** The welcome, and free play before anything is sent, are drawn as pages. */
  get #textScroll(): Scroll {
    const { kind } = this.dojo.screen;
    return kind === 'welcome' || kind === 'play' ? this.scrolls.page : this.scrolls.lesson;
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
    if (!keepPage && this.zoom !== 'exchange') this.zoom = undefined;
    this.showsExchange = true;
    if (this.#hasTwoPanes && !this.zoom) this.focus = 'exchange';
    this.notices = this.notices.filter(({ tone }) => tone === 'warning' || !keepPage);
    this.scrolls.exchange.reset();
    this.scrolls.lesson.reset();
  }

  #showText(): void {
    this.#setZoom(undefined);
    this.focus = 'lesson';
  }

  #setZoom(zoom: View['zoom']): void {
    this.zoom = zoom;
    this.page = undefined;
    this.showsExchange ||= zoom === 'exchange';
    const isOnExchange = zoom ? zoom === 'exchange' : this.showsExchange;
    if (this.#hasTwoPanes) this.focus = isOnExchange ? 'exchange' : 'lesson';
    this.scrolls.exchange.reset();
    this.scrolls.lesson.reset();
  }

  /** Cycles through the exchange alone, the text alone, and both. */
  #switchPane(): void {
    const hasExchange = this.dojo.bench.traffic.log.last !== undefined;
    if (this.dojo.screen.kind === 'play') this.#setZoom(this.zoom || !hasExchange ? undefined : 'exchange');
    else if (!this.#hasTwoPanes) return;
    else if (this.zoom === undefined) this.#setZoom(hasExchange ? 'exchange' : 'lesson');
    else this.#setZoom(this.zoom === 'exchange' ? 'lesson' : undefined);
  }
}
