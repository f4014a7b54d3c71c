import { letterOf } from '../../quiz/marking.ts';
import { isSamePaste, isUnfinished, startsRequest } from '../../request/input.ts';
import type { Dojo } from '../../session/dojo.ts';
import { submit } from '../../session/submit.ts';
import type { View } from '../view.ts';
import { EDIT_KEYS, insert, moveByLine, withText } from './editor.ts';
import { HistoryCursor } from './history-cursor.ts';
import type { Key } from './keys.ts';
import { completeAtCursor, handleModeKey } from './modes.ts';
import { commandTypedOver } from './typed-over.ts';

/** Keys that stand for a `:command`. */
const COMMAND_KEYS: Record<string, string> = {
  'ctrl+n': ':next',
  'ctrl+p': ':back',
  'shift+left': ':older',
  'shift+right': ':newer',
  'shift+tab': ':view',
  f3: ':search',
};

const VIEW_KEYS = {
  pageup: 'up',
  pagedown: 'down',
  'ctrl+o': 'pane',
  escape: 'close',
  'ctrl+l': 'redraw',
} as const;
/** Keys that act on the session, and so wait in the queue while it is busy. */
const SESSION_KEYS = ['enter', 'tab', 'ctrl+d', 'ctrl+s', 'ctrl+g', ...Object.keys(COMMAND_KEYS)];

/** More than this at once is a paste, whose next piece should not wait for a frame. */
const MAX_TYPED_LENGTH = 200;

const isEnter = (key: Key) => key.kind === 'named' && key.name === 'enter';

const KEY_CHARACTERS: Record<string, string> = { enter: '\n', tab: '\t' };

/** The text that was pasted, if these keys came from a paste. */
function textOfKeys(keys: Key[]): string {
  return keys.map((key) => (key.kind === 'text' ? key.text : (KEY_CHARACTERS[key.name] ?? ''))).join('');
}

/** Turns keys into edits and submissions, in the order they were pressed however fast they come. */
export class Controller {
  readonly #queue: Key[] = [];
  readonly #historyCursor = new HistoryCursor(() => this.dojo.history.entries);
  #state: 'idle' | 'opening' | 'submitting' = 'idle';
  #pendingEdit: string | undefined;

  constructor(
    private readonly dojo: Dojo,
    private readonly view: View,
    private readonly openInEditor: (text: string) => Promise<string>,
  ) {
    dojo.listen((event) => {
      if (event.type === 'changed') queueMicrotask(() => this.#drain());
      if (event.type === 'edit') this.#pendingEdit = event.text;
    });
  }

  /** Whether every key so far has been acted on, to the end. */
  get isIdle(): boolean {
    return this.#state === 'idle' && this.#queue.length === 0;
  }

  open(opening: () => Promise<void>): void {
    this.#blockUntil('opening', opening());
  }

  readonly press = (key: Key): void => {
    const name = key.kind === 'named' ? key.name : '';
    const last = this.#queue.at(-1);
    if (name === 'ctrl+c') this.dojo.emit({ type: 'quit' });
    else if (name === 'escape' && this.dojo.console.sending) this.dojo.console.cancel();
    // A paste that is not bracketed comes a character at a time, and each edit copies the whole text.
    else if (key.kind === 'text' && last?.kind === 'text' && last.text !== '?') last.text += key.text;
    // Drain in a microtask, so that the rest of this input chunk is queued first.
    else if (this.#queue.push(key) === 1) queueMicrotask(() => this.#drain());
  };

  #drain(): void {
    const { view, dojo } = this;
    const promptOnly =
      this.#queue.length > 0 && this.#queue.every((key) => key.kind === 'text' || EDIT_KEYS.has(key.name));
    const isPasting = this.#queue.some((key) => key.kind === 'text' && key.text.length > MAX_TYPED_LENGTH);
    for (let key = this.#queue[0]; key && this.#canHandle(key); key = this.#queue[0]) {
      this.#queue.shift();
      if (key.kind === 'text' || key.name !== 'tab') view.completion = undefined;
      const outcome = handleModeKey(key, view, dojo);
      if (outcome === 'send') this.#send();
      else if (outcome === 'handled') continue;
      else if (key.kind === 'text') this.#handleText(key.text);
      else this.#handleNamedKey(key.name);
    }
    view.redraw.request({ promptOnly, urgent: !isPasting });
  }

  /**
   * A submission may put text back in the prompt, so keys wait for it. While it waits on the network, those
   * that only edit or scroll go ahead.
   */
  #canHandle(key: Key): boolean {
    if (this.#state === 'idle') return true;
    const needsSession = key.kind === 'named' && SESSION_KEYS.includes(key.name);
    return !needsSession && (this.#state === 'opening' || this.dojo.console.sending);
  }

  #handleText(text: string): void {
    const { view } = this;
    if (text !== '?' || view.editor.text !== '') view.editor = insert(view.editor, text);
    else this.dojo.emit(view.page ? { type: 'view', action: 'close' } : { type: 'help' });

    // Someone who types a new request has not noticed that the refused one is still in the prompt.
    const refused = view.refusal?.input;
    const added =
      refused && view.editor.text.startsWith(refused) ? view.editor.text.slice(refused.length) : '';
    if (startsRequest(added)) view.editor = withText(view.editor, added);
  }

  #handleNamedKey(name: string): void {
    const { view, dojo } = this;
    const edit = EDIT_KEYS.get(name);
    const command = COMMAND_KEYS[name];
    if (name === 'ctrl+d' && view.editor.text === '') dojo.emit({ type: 'quit' });
    else if (edit) view.editor = edit(view.editor);
    else if (command) this.#runCommand(command);
    else if (name === 'enter') this.#handleEnter();
    else if (name === 'ctrl+s') this.#send();
    else if (name === 'tab') this.#handleTab();
    else if (name === 'ctrl+r')
      view.mode = { kind: 'search', query: '', skip: 0, found: true, draft: view.editor.text };
    else if (name === 'ctrl+x') view.toggleReading();
    else if (name === 'ctrl+g') this.#openEditor(view.editor.text);
    else if (name === 'up' || name === 'down') this.#handleArrow(name === 'up' ? -1 : 1);
    else if (name === 'shift+up' || name === 'shift+down') view.scroll.by(name === 'shift+up' ? -1 : 1);
    else if (name in VIEW_KEYS)
      dojo.emit({ type: 'view', action: VIEW_KEYS[name as keyof typeof VIEW_KEYS] });
    if (name === 'escape') view.clearMessages();
    if (view.editor.text === '') view.prefilled = '';
  }

  /**
   * A terminal without bracketed paste sends a paste as keys. The keys queued after its first Enter reveal
   * it.
   */
  #handleEnter(): void {
    const { view } = this;
    const { text } = view.editor;
    const lineEnd = this.#queue.findIndex(isEnter);
    const nextLine = textOfKeys(lineEnd < 0 ? this.#queue : this.#queue.slice(0, lineEnd));
    if (this.dojo.quizRun && !this.dojo.quizRun.isRepairing) this.#send();
    else if (this.#queue.length > 0 && !text.includes('\n') && isSamePaste(text, nextLine)) {
      view.editor = insert(view.editor, `\n${textOfKeys(this.#queue.splice(0))}`);
    } else if (view.editor.cursor === text.length && !text.endsWith('\n') && isUnfinished(text))
      view.editor = insert(view.editor, '\n');
    else this.#send();
  }

  #send(): void {
    const { view, dojo } = this;
    const { text } = view.editor;
    if (text.trim() === '' && view.readOn()) return;
    const command = commandTypedOver(view.prefilled, text);
    view.prefilled = '';
    const chosen = dojo.screen.kind === 'map' && text.trim() === '' ? view.choices[view.choice] : undefined;
    view.editor = withText(view.editor, '');
    this.#historyCursor.restart();
    this.#submit(chosen ?? command ?? text, chosen === undefined);
  }

  /** In a lesson, Tab loads the next example into an empty prompt, and then cycles through the examples. */
  #handleTab(): void {
    const { view, dojo } = this;
    const { examples = [] } = dojo.lessonRun?.step ?? {};
    const loaded = dojo.lessonRun?.exampleTyped(view.editor.text);
    if (loaded && !view.completion)
      this.#runCommand(`:example ${((examples.indexOf(loaded) + 1) % examples.length) + 1}`);
    else if (view.editor.text === '' && (examples.length > 0 || dojo.quizRun?.isRepairing))
      this.#runCommand(':example');
    else if (!dojo.quizRun || dojo.quizRun.isRepairing || view.editor.text.startsWith(':'))
      completeAtCursor(view, dojo);
  }

  #handleArrow(direction: 1 | -1): void {
    const { view, dojo } = this;
    const empty = view.editor.text === '';
    const quiz = dojo.quizRun;
    if (empty && view.page) view.scroll.by(direction);
    else if (quiz?.phase === 'asking' && quiz.item.question.kind === 'choice') {
      const letters = quiz.item.order.map((_, position) => letterOf(position));
      const current = letters.indexOf(view.editor.text);
      // With no letter typed, Down picks the first option and Up the last.
      const next = current < 0 ? Math.min(0, direction) : (current + direction) % letters.length;
      view.editor = withText(view.editor, letters.at(next) ?? '');
    } else if (quiz && !quiz.isRepairing) view.scroll.by(direction);
    else if (empty && dojo.screen.kind === 'map') {
      view.choice = (view.choice + direction + view.choices.length) % view.choices.length;
      view.scrolls.lesson.reset();
    } else {
      // A recalled input of several lines is stepped past, until it is edited.
      const moved = this.#historyCursor.isShowing(view.editor)
        ? undefined
        : moveByLine(view.editor, direction);
      const recalled = moved ? undefined : this.#historyCursor.step(direction < 0 ? 1 : -1, view.editor.text);
      view.editor = moved ?? (recalled === undefined ? view.editor : withText(view.editor, recalled));
    }
  }

  /** An example left unsent, or an input that was refused, does not follow the learner to another step. */
  #runCommand(command: string): void {
    const { view, dojo } = this;
    const { text } = view.editor;
    const leaving = command === ':next' || command === ':back';
    if (
      leaving &&
      (dojo.lessonRun?.exampleTyped(text) || view.refusal?.input === text || dojo.quizRun?.isRepairing)
    )
      view.editor = withText(view.editor, '');
    this.#submit(command, false);
  }

  #submit(input: string, typed: boolean): void {
    this.view.clearMessages();
    this.#blockUntil('submitting', submit(this.dojo, input, { typed }));
  }

  #openEditor(text: string): void {
    this.#pendingEdit = undefined;
    this.view.clearMessages();
    const editing = async () => this.dojo.emit({ type: 'prefill', text: await this.openInEditor(text) });
    this.#blockUntil('submitting', this.dojo.attempt('', editing, false));
  }

  /** A rejection here is a bug. It is left unhandled, so that the process reports it and ends. */
  #blockUntil(state: 'opening' | 'submitting', promise: Promise<void>): void {
    this.#state = state;
    void promise.then(() => {
      this.#state = 'idle';
      if (this.#pendingEdit === undefined) this.#drain();
      else this.#openEditor(this.#pendingEdit);
    });
  }
}
