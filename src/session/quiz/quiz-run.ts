import { SendFailure } from '../../client/failure.ts';
import type { Console } from '../../console/console.ts';
import { CommandError, notice } from '../../console/events.ts';
import type { Course, PlacedChallenge, Question } from '../../course/course.ts';
import { type Answer, withAnswers } from '../../progress/progress.ts';
import type { ProgressStore } from '../../progress/store.ts';
import { unsavedProgress } from '../../progress/store.ts';
import { displayOrder, markListed, markPrediction } from '../../quiz/marking.ts';
import { nextPlacementQuestion, type PlacementAnswer, placement } from '../../quiz/placement.ts';
import type { Plan } from '../../quiz/plan.ts';
import { escapeMarkdown } from '../../text/phrases.ts';
import type { Emit } from '../events.ts';
import type { Workbench } from '../workbench.ts';

/** One question of a run, and what became of it. */
export interface QuizItem {
  question: Question;
  /** Its options' indexes, in the order shown. */
  order: number[];
  given?: string;
  picked?: number[];
  rating?: Answer['rating'];
  /** The grader's explanation, if a request made the repair fail. */
  failureReason?: string;
}

/** In `rating`, the model answer is shown and the learner rates their own. */
export type Phase = 'asking' | 'rating' | 'marked' | 'results';

const RATINGS = ['again', 'hard', 'good', 'easy'] as const;
const RATING_WORDS = /^(?:(1|a|again|missed)|(2|h|hard|partly)|(3|g|good|knew)|(4|e|easy))\b/i;

const isUnrated = ({ given, rating }: QuizItem) => given !== undefined && rating === undefined;

interface QuizHost {
  course: Course;
  bench: Workbench;
  progress: ProgressStore;
  console: Console;
  emit: Emit;
  showMap(): Promise<void>;
}

/** One run of a quiz. Each answer is saved as it is given. */
export class QuizRun {
  readonly items: QuizItem[];
  index = 0;
  phase: Phase = 'asking';
  /** Set while the question's own requests are being sent, so that they are not taken for the learner's. */
  #isRunningScript = false;

  /** `send` carries out console input that a lesson wrote. */
  constructor(
    readonly plan: Plan,
    private readonly host: QuizHost,
    private readonly send: (input: string) => Promise<void>,
  ) {
    this.items = plan.questions.map((question) => ({ question, order: displayOrder(question, plan.seed) }));
  }

  get item(): QuizItem {
    return this.items[this.index] as QuizItem;
  }

  /** What has been answered so far. */
  get results(): PlacementAnswer[] {
    return this.items.flatMap(({ question, rating }) =>
      rating ? [{ question, isRight: rating === 'good' }] : [],
    );
  }

  /** Whether feedback is deferred to the end of the quiz. */
  get defersFeedback(): boolean {
    return this.plan.style !== 'practice';
  }

  /** A mock interview's answers are saved only once they are rated, at its end. */
  get hasUnrated(): boolean {
    return this.defersFeedback && this.items.some(isUnrated);
  }

  /** Whether what is typed now is a request. */
  get isRepairing(): boolean {
    return this.phase === 'asking' && this.item.question.kind === 'repair';
  }

  /** Whether the grader's feedback on a repair is shown to the learner. */
  get showsGrading(): boolean {
    return this.isRepairing && !this.defersFeedback && !this.#isRunningScript;
  }

  async ask(index: number): Promise<void> {
    const { bench, emit } = this.host;
    this.index = index;
    this.phase = 'asking';
    if (this.plan.style === 'placement') this.#choosePlacementQuestion();
    const { question } = this.item;
    bench.traffic.log.clear();
    bench.run = undefined;
    this.host.console.restoreDefaults();
    const staging = question.kind === 'repair' && bench.stage(asChallenge(question), unsavedProgress());
    emit({ type: 'screen' });
    if (question.kind !== 'repair') return;
    emit({ type: 'suggest', text: question.request });
    await staging;
    await this.#runScript(question.setup);
    // A verdict on the setup requests is not about the learner's work.
    const { run } = this.host.bench;
    if (run && !run.passed) run.verdict = undefined;
  }

  /** Handles input that is neither a command nor a request. */
  async answer(typed: string): Promise<void> {
    const { item, phase } = this;
    const { question } = item;
    if (phase === 'results') {
      if (typed !== '') throw new CommandError('The quiz is over. Press Enter for the course map.');
      return this.host.showMap();
    }
    if (phase === 'marked') {
      if (typed !== '') throw new CommandError('That one is answered. Press Enter for the next.');
      return this.#advance();
    }
    if (phase === 'rating') return this.#rate(typed);

    if (question.kind === 'repair') {
      if (this.defersFeedback && this.host.bench.traffic.log.last) return this.skip();
      throw new CommandError(
        'Send the repaired request. :example brings back the broken one, and :skip gives up.',
      );
    }
    if (question.kind === 'recall') {
      item.given = typed;
      return this.defersFeedback ? this.#advance() : this.#enterPhase('rating');
    }
    const marking =
      question.kind === 'predict' ? markPrediction(question, typed) : markListed(question, item.order, typed);
    if (marking.kind === 'unclear') throw new CommandError(`${marking.why} :skip if you do not know.`);
    Object.assign(item, { given: typed, picked: marking.picked });
    await this.#mark(marking.right ? 'good' : 'again');
  }

  /** Moves on from wherever the learner is. A question left unanswered is a miss. */
  async skip(): Promise<void> {
    if (this.phase === 'asking') return this.#mark(this.host.bench.run?.passed ? 'good' : 'again');
    return this.answer(this.phase === 'rating' ? 'again' : '');
  }

  /** Marks a repair question once the grader has passed or blocked it. */
  async markRepair(): Promise<void> {
    const verdict = this.host.bench.run?.verdict;
    const kind = verdict?.kind;
    if (!this.isRepairing || this.item.rating || (kind !== 'passed' && kind !== 'blocked')) return;
    if (verdict?.kind === 'blocked' && verdict.isUngraded) return;
    if (verdict?.kind === 'blocked') this.item.failureReason = verdict.coaching;
    const rating = kind === 'passed' ? 'good' : 'again';
    await (this.defersFeedback ? this.#saveRating(rating) : this.#mark(rating));
  }

  /** Ends the run here. Recall answers that were held are rated first. */
  async finish(): Promise<void> {
    this.host.bench.run = undefined;
    this.host.bench.traffic.log.clear();
    const unrated = this.defersFeedback ? this.items.findIndex(isUnrated) : -1;
    if (unrated >= 0) this.index = unrated;
    this.phase = unrated >= 0 ? 'rating' : 'results';
    if (this.plan.style === 'placement' && this.results.length > 0) await this.#savePlacement();
    this.host.emit({ type: 'screen' });
  }

  #choosePlacementQuestion(): void {
    const { seed } = this.plan;
    const question = nextPlacementQuestion(this.host.course, this.results, seed);
    if (question) this.items[this.index] = { question, order: displayOrder(question, seed) };
  }

  async #savePlacement(): Promise<void> {
    const advice = { lesson: placement(this.host.course, this.results)?.id, at: new Date().toISOString() };
    await this.host.progress.update((progress) => ({ ...progress, placement: advice }));
  }

  async #rate(typed: string): Promise<void> {
    // The pattern has one group for each rating, in the same order.
    const matchedGroup = RATING_WORDS.exec(typed)?.slice(1).findIndex(Boolean) ?? -1;
    const rating = RATINGS[matchedGroup];
    if (rating === undefined) throw new CommandError('Rate yourself from 1 to 4.');
    await this.#saveRating(rating);
    await (this.defersFeedback ? this.finish() : this.#advance());
  }

  async #mark(rating: Answer['rating']): Promise<void> {
    const { question } = this.item;
    await this.#saveRating(rating);
    if (this.defersFeedback) return this.#advance();
    this.phase = 'marked';
    try {
      if (question.kind !== 'predict') return;
      await this.host.bench.stage(undefined, undefined, question.stage);
      await this.#runScript([...question.setup, question.request]);
    } finally {
      this.#enterPhase('marked');
    }
  }

  async #saveRating(rating: Answer['rating']): Promise<void> {
    const { item } = this;
    if (item.rating !== undefined) return;
    item.rating = rating;
    const answer = { at: new Date().toISOString(), rating };
    await this.host.progress.update((progress) => withAnswers(progress, item.question.id, [answer]));
  }

  async #runScript(script: string[]): Promise<void> {
    this.#isRunningScript = true;
    try {
      for (const input of script) {
        // A lost response may be the very thing that the question is about.
        await this.send(input).catch((error: unknown) => {
          if (!(error instanceof SendFailure)) throw error;
          this.host.emit(notice('warning', escapeMarkdown(error.message)));
        });
      }
    } finally {
      this.#isRunningScript = false;
    }
  }

  #enterPhase(phase: 'rating' | 'marked'): void {
    this.phase = phase;
    this.host.emit({ type: 'marked' });
  }

  #advance(): Promise<void> {
    return this.index + 1 < this.items.length ? this.ask(this.index + 1) : this.finish();
  }
}

/** A repair is graded like a challenge, by the same matchers. */
function asChallenge(question: Extract<Question, { kind: 'repair' }>): PlacedChallenge {
  return {
    ...question,
    title: '',
    task: question.ask,
    order: 'listed',
    show: 'headers',
    watch: [],
    flow: false,
    hideGoals: false,
    hints: [],
    debrief: question.why,
  };
}
