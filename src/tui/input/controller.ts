import { letterOf } from '../../quiz/marking.ts';
import { belongTogether, isUnfinished, startsRequest } from '../../request/input.ts';
import type { Dojo } from '../../session/dojo.ts';
import { submit } from '../../session/submit.ts';
import type { View } from '../view.ts';
import { EDITS, insert, moveByLine, withText } from './editor.ts';
import type { Key } from './keys.ts';
import { pressInMode, pressTab } from './modes.ts';
import { Recall } from './recall.ts';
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
const NEED_THE_SESSION = ['enter', 'tab', 'ctrl+d', 'ctrl+s', 'ctrl+g', ...Object.keys(COMMAND_KEYS)];

/** More than this at once is a paste, whose next piece should not wait for a frame. */
const MAX_TYPED_LENGTH = 200;

const isEnter = (key: Key) => key.kind === 'named' && key.name === 'enter';

/** Turns keys into edits and submissions, in the order they were pressed however fast they come. */
export class Controller {
  readonly #waiting: Key[] = [];
  readonly #recall = new Recall(() => this.dojo.history.entries);
  #work: 'idle' | 'opening' | 'submitting' = 'idle';
  #toEdit: string | undefined;

  constructor(
    private readonly dojo: Dojo,
    private readonly view: View,
    private readonly editElsewhere: (text: string) => Promise<string>,
  ) {
    dojo.listen((event) => {
      if (event.type === 'changed') queueMicrotask(() => this.#drain());
      if (event.type === 'edit') this.#toEdit = event.text;
    });
  }

  /** Whether every key so far has been acted on, to the end. */
  get isIdle(): boolean {
    return this.#work === 'idle' && this.#waiting.length === 0;
  }

  open(opening: () => Promise<void>): void {
    this.#during('opening', opening());
  }

  readonly press = (key: Key): void => {
    const name = key.kind === 'named' ? key.name : '';
    const last = this.#waiting.at(-1);
    if (name === 'ctrl+c') this.dojo.emit({ type: 'quit' });
    else if (name === 'escape' && this.dojo.console.sending) this.dojo.console.cancel();
    // A paste that is not bracketed comes a character at a time, and each edit copies the whole text.
    else if (key.kind === 'text' && last?.kind === 'text' && last.text !== '?') last.text += key.text;
    // Once the rest of its chunk has been queued behind it.
    else if (this.#waiting.push(key) === 1) queueMicrotask(() => this.#drain());
  };

  #drain(): void {
    const { view, dojo } = this;
    const promptOnly =
      this.#waiting.length > 0 && this.#waiting.every((key) => key.kind === 'text' || EDITS.has(key.name));
    const isPasting = this.#waiting.some((key) => key.kind === 'text' && key.text.length > MAX_TYPED_LENGTH);
    for (let key = this.#waiting[0]; key && this.#canTake(key); key = this.#waiting[0]) {
      this.#waiting.shift();
      if (key.kind === 'text' || key.name !== 'tab') view.completion = undefined;
      const outcome = pressInMode(key, view, dojo);
      if (outcome === 'send') this.#send();
      else if (outcome === 'handled') continue;
      else if (key.kind === 'text') this.#type(key.text);
      else this.#act(key.name);
    }
    view.touch({ promptOnly, urgent: !isPasting });
  }

  /**
   * A submission may put text back in the prompt, so keys wait for it. While it waits on the network, those
   * that only edit or scroll go ahead.
   */
  #canTake(key: Key): boolean {
    if (this.#work === 'idle') return true;
    const needsSession = key.kind === 'named' && NEED_THE_SESSION.includes(key.name);
    return !needsSession && (this.#work === 'opening' || this.dojo.console.sending);
  }

  #type(text: string): void {
    const { view } = this;
    if (text !== '?' || view.editor.text !== '') view.editor = insert(view.editor, text);
    else this.dojo.emit(view.page ? { type: 'view', action: 'close' } : { type: 'help' });

    // Someone who types a new request has not noticed that the refused one is still in the prompt.
    const refused = view.refusal?.input;
    const added =
      refused && view.editor.text.startsWith(refused) ? view.editor.text.slice(refused.length) : '';
    if (startsRequest(added)) view.editor = withText(view.editor, added);
  }

  #act(name: string): void {
    const { view, dojo } = this;
    const edit = EDITS.get(name);
    const command = COMMAND_KEYS[name];
    if (name === 'ctrl+d' && view.editor.text === '') dojo.emit({ type: 'quit' });
    else if (edit) view.editor = edit(view.editor);
    else if (command) this.#runKey(command);
    else if (name === 'enter') this.#enter();
    else if (name === 'ctrl+s') this.#send();
    else if (name === 'tab') this.#tab();
    else if (name === 'ctrl+r')
      view.mode = { kind: 'search', query: '', skip: 0, found: true, draft: view.editor.text };
    else if (name === 'ctrl+x') view.toggleReading();
    else if (name === 'ctrl+g') this.#edit(view.editor.text);
    else if (name === 'up' || name === 'down') this.#arrow(name === 'up' ? -1 : 1);
    else if (name === 'shift+up' || name === 'shift+down') view.scroll.by(name === 'shift+up' ? -1 : 1);
    else if (name in VIEW_KEYS)
      dojo.emit({ type: 'view', action: VIEW_KEYS[name as keyof typeof VIEW_KEYS] });
    if (name === 'escape') view.clearMessages();
    if (view.editor.text === '') view.offered = '';
  }

  /** A terminal without bracketed paste sends a paste as keys. It is known by what follows its first Enter. */
  #enter(): void {
    const { view } = this;
    const { text } = view.editor;
    const typed = (keys: Key[]) =>
      keys
        .map((key) => (key.kind === 'text' ? key.text : ({ enter: '\n', tab: '\t' }[key.name] ?? '')))
        .join('');
    const lineEnd = this.#waiting.findIndex(isEnter);
    const nextLine = typed(lineEnd < 0 ? this.#waiting : this.#waiting.slice(0, lineEnd));
    if (this.dojo.quizRun && !this.dojo.quizRun.isRepairing) this.#send();
    else if (this.#waiting.length > 0 && !text.includes('\n') && belongTogether(text, nextLine)) {
      view.editor = insert(view.editor, `\n${typed(this.#waiting.splice(0))}`);
    } else if (view.editor.cursor === text.length && !text.endsWith('\n') && isUnfinished(text))
      view.editor = insert(view.editor, '\n');
    else this.#send();
  }

  #send(): void {
    const { view, dojo } = this;
    const { text } = view.editor;
    if (text.trim() === '' && view.readOn()) return;
    const command = commandTypedOver(view.offered, text);
    view.offered = '';
    const chosen = dojo.screen.kind === 'map' && text.trim() === '' ? view.choices[view.choice] : undefined;
    view.editor = withText(view.editor, '');
    this.#recall.restart();
    this.#submit(chosen ?? command ?? text, chosen === undefined);
  }

  /** In a lesson, an empty prompt gets the next example, and an example the one after it. */
  #tab(): void {
    const { view, dojo } = this;
    const { examples = [] } = dojo.lessonRun?.step ?? {};
    const loaded = dojo.lessonRun?.exampleTyped(view.editor.text);
    if (loaded && !view.completion)
      this.#runKey(`:example ${((examples.indexOf(loaded) + 1) % examples.length) + 1}`);
    else if (view.editor.text === '' && (examples.length > 0 || dojo.quizRun?.isRepairing))
      this.#runKey(':example');
    else if (!dojo.quizRun || dojo.quizRun.isRepairing || view.editor.text.startsWith(':'))
      pressTab(view, dojo);
  }

  #arrow(direction: 1 | -1): void {
    const { view, dojo } = this;
    const empty = view.editor.text === '';
    const quiz = dojo.quizRun;
    if (empty && view.page) view.scroll.by(direction);
    else if (quiz?.phase === 'asking' && quiz.item.question.kind === 'choice') {
      const letters = quiz.item.order.map((_, position) => letterOf(position));
      const at = letters.indexOf(view.editor.text);
      view.editor = withText(
        view.editor,
        letters.at(at < 0 ? Math.min(0, direction) : (at + direction) % letters.length) ?? '',
      );
    } else if (quiz && !quiz.isRepairing) view.scroll.by(direction);
    else if (empty && dojo.screen.kind === 'map') {
      view.choice = (view.choice + direction + view.choices.length) % view.choices.length;
      view.scrolls.lesson.release();
    } else {
      // A recalled input of several lines is stepped past, until it is edited.
      const moved = this.#recall.isShowing(view.editor) ? undefined : moveByLine(view.editor, direction);
      const recalled = moved ? undefined : this.#recall.step(direction < 0 ? 1 : -1, view.editor.text);
      view.editor = moved ?? (recalled === undefined ? view.editor : withText(view.editor, recalled));
    }
  }

  /** An example left unsent, or an input that was refused, does not follow the learner to another step. */
  #runKey(command: string): void {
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
    this.#during('submitting', submit(this.dojo, input, { typed }));
  }

  #edit(text: string): void {
    this.#toEdit = undefined;
    this.view.clearMessages();
    const editing = async () => this.dojo.emit({ type: 'prefill', text: await this.editElsewhere(text) });
    this.#during('submitting', this.dojo.attempt('', editing, false));
  }

  /** A rejection is a fault of ours. It is left unhandled, so that the process reports it and ends. */
  #during(work: 'opening' | 'submitting', promise: Promise<void>): void {
    this.#work = work;
    void promise.then(() => {
      this.#work = 'idle';
      if (this.#toEdit === undefined) this.#drain();
      else this.#edit(this.#toEdit);
    });
  }
}
