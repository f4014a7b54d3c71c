import { ResponseCancelled, SendFailure } from '../client/failure.ts';
import { Console } from '../console/console.ts';
import { CommandError, notice } from '../console/events.ts';
import { History } from '../console/history.ts';
import type { Course, Lesson } from '../course/course.ts';
import type { BuildStage } from '../course/stages.ts';
import type { HistoryStore } from '../progress/history.ts';
import { withStep } from '../progress/progress.ts';
import type { ProgressStore } from '../progress/store.ts';
import { InputError } from '../request/input-error.ts';
import { SandboxError } from '../sandbox/process.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import type { ChallengeRun } from './challenge-run.ts';
import type { Emit, SessionEvent } from './events.ts';
import { LessonRun } from './lesson-run.ts';
import type { QuizRun } from './quiz/quiz-run.ts';
import { stepToResume } from './standing.ts';
import { Workbench } from './workbench.ts';

const EXPECTED_ERRORS = [InputError, CommandError, SendFailure, SandboxError];

export type Screen =
  | { kind: 'welcome' }
  | { kind: 'map' }
  | { kind: 'play' }
  | { kind: 'quiz'; run: QuizRun }
  | { kind: 'lesson'; run: LessonRun };

export interface DojoOptions {
  course: Course;
  stages?: BuildStage[];
  progress: ProgressStore;
  history?: HistoryStore;
  sandbox: Sandbox;
  userAgent: string;
  /** Gives every challenge that varies the same values on each try. */
  seed?: number | undefined;
}

/** One learner's session: which screen they are on, and how they move between screens. */
export class Dojo {
  screen: Screen;
  readonly course: Course;
  readonly stages: BuildStage[];
  readonly progress: ProgressStore;
  readonly bench: Workbench;
  readonly console: Console;
  readonly history: History;
  readonly #listeners = new Set<Emit>();

  constructor({ course, stages = [], progress, history, sandbox, userAgent, seed }: DojoOptions) {
    this.history = new History(history);
    this.course = course;
    this.stages = stages;
    this.progress = progress;
    this.bench = new Workbench(sandbox, progress, this.emit);
    this.bench.fixedSeed = seed;
    this.console = new Console(this.bench, userAgent, this.emit);
    // Another client can pass a repair while the prompt is idle.
    this.listen((event) => {
      if (event.type === 'verdict' && !this.console.sending) void this.quizRun?.markRepair();
    });
    this.listen((event) => {
      if (event.type === 'restarted') this.lessonRun?.rewind();
      // If the exchange is an example's, the listener in `trackExample` runs next and clears this.
      if (event.type === 'exchange' && this.lessonRun) this.lessonRun.hasMovedOn = true;
    });
    const { lessons, challenges, answers } = progress.value;
    const isNewLearner = Object.keys({ ...lessons, ...challenges, ...answers }).length === 0;
    this.screen = { kind: isNewLearner ? 'welcome' : 'map' };
  }

  readonly emit = (event: SessionEvent): void => {
    for (const listener of this.#listeners) listener(event);
  };

  listen(listener: Emit): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  get lessonRun(): LessonRun | undefined {
    return this.screen.kind === 'lesson' ? this.screen.run : undefined;
  }

  get quizRun(): QuizRun | undefined {
    return this.screen.kind === 'quiz' ? this.screen.run : undefined;
  }

  /** The challenge of the step on screen. */
  get challengeRun(): ChallengeRun | undefined {
    const { run } = this.bench;
    return run?.challenge.id === this.lessonRun?.step.challenge?.id ? run : undefined;
  }

  /** Runs a learner's action. An expected error is emitted as a `refusal` event, and any other is rethrown. */
  async attempt(input: string, action: () => unknown, keepsInput = true): Promise<void> {
    try {
      await action();
      await this.bench.run?.settled();
      await this.quizRun?.markRepair();
    } catch (error) {
      if (!EXPECTED_ERRORS.some((kind) => error instanceof kind)) throw error;
      const spot = error instanceof InputError ? { at: error.at, length: error.length } : undefined;
      // A lesson drops responses on purpose, so the prompt is cleared: a stray Enter must not retry the request.
      const blocksResend =
        error instanceof ResponseCancelled || (error instanceof SendFailure && this.screen.kind === 'lesson');
      const keep = keepsInput && !blocksResend && (spot !== undefined || !input.startsWith(':'));
      const cause = error instanceof SendFailure || error instanceof SandboxError ? 'connection' : 'input';
      this.emit({
        type: 'refusal',
        refusal: { input, message: (error as Error).message, spot, keep, cause },
      });
    }
  }

  async showMap(): Promise<void> {
    // Another copy may have recorded passes since this one last looked.
    await this.progress.load();
    this.#show({ kind: 'map' });
    await this.bench.stage(undefined);
  }

  /** The console alone, on a fresh sandbox or on `base`. */
  async play(base?: string): Promise<void> {
    const isArriving = this.screen.kind !== 'play';
    if (isArriving) this.bench.traffic.log.clear();
    this.bench.run = undefined;
    const staging = isArriving && base === undefined && this.bench.stage(undefined);
    this.#show({ kind: 'play' }, base);
    await staging;
  }

  openLesson(lesson: Lesson, index = stepToResume(lesson, this.progress.value)): Promise<void> {
    this.bench.traffic.log.clear();
    return this.#enterStep(new LessonRun(lesson, index), true);
  }

  /** Going back to reread, and returning, leaves a challenge as it was. Any other move starts afresh. */
  goToStep(lesson: Lesson, index: number): Promise<void> {
    const run = new LessonRun(lesson, index);
    const { run: current } = this.bench;
    const activeAt = current
      ? lesson.steps.findIndex(({ challenge }) => challenge?.id === current.challenge.id)
      : -1;
    const isRereading = index < activeAt && run.step.challenge === undefined && !current?.passed;
    return this.#enterStep(run, index !== activeAt && !isRereading);
  }

  async #enterStep(run: LessonRun, resets: boolean): Promise<void> {
    const previous = this.bench.run;
    const wasUnderway =
      resets && previous && !previous.passed && previous.goals.some(({ count }) => count > 0);
    const staging = resets && this.bench.stage(run.step.challenge);
    if (resets) this.console.variables.dropStale((origin) => this.bench.sandbox.owns(origin));
    const wasCaching = resets && this.console.browserState.caching;
    this.#show({ kind: 'lesson', run }, undefined, !resets);
    const saved = this.progress.update((progress) =>
      withStep(progress, run.lesson.id, run.step.id, run.isLast),
    );
    if (wasCaching) this.emit(notice('info', 'Your cache is off again. Each step starts with it off.'));
    const loss = wasUnderway ? ' The challenge that you left will start over.' : '';
    const hasRequests = run.step.examples.length > 0 || run.step.challenge !== undefined;
    if (((await staging) && hasRequests) || wasUnderway)
      this.emit(notice('info', `The shop was reset to its starting data for this step.${loss}`));
    await saved;
  }

  #show(screen: Screen, base?: string, keepsSettings = false): void {
    this.console.base = base;
    this.console.viewMode = { kind: 'pretty' };
    // A step's examples assume the default settings.
    if (screen.kind !== 'play' && !keepsSettings) this.console.restoreDefaults();
    this.screen = screen;
    this.emit({ type: 'screen' });
  }
}
