import { CommandError, notice } from '../console/events.ts';
import type { PlacedChallenge } from '../course/course.ts';
import type { ClientKind } from '../grading/coaching.ts';
import {
  type Attempt,
  goalCounts,
  grade,
  startAttempt,
  type Verdict,
  withChanges,
} from '../grading/grade.ts';
import { headerValue, type OwnRequest } from '../http/message.ts';
import { type ChallengeStatus, statusOf, withStatus } from '../progress/progress.ts';
import type { ProgressStore } from '../progress/store.ts';
import { exchangeFrom, type JournalEntry } from '../sandbox/journal.ts';
import { type Addresses, withAddresses } from '../sandbox/sandbox.ts';
import type { Emit } from './events.ts';
import { Hints } from './hints.ts';

export interface GoalState {
  say: string;
  count: number;
  times: number;
  /** Its description is hidden from the learner until it is met. */
  isHidden: boolean;
}

/** One try at a challenge, from the sandbox's reset to a pass. */
export class ChallengeRun {
  verdict: Verdict | undefined;
  /** What a staged event last announced, and how many exchanges there have been since the one that set it off. */
  story: { say: string; age: number } | undefined;
  /** The saved status when this try began. */
  readonly statusBefore: ChallengeStatus;
  /** Whether any request has been graded. */
  tried = false;
  readonly hints: Hints;
  solutionShown = false;
  #isSendingExample = false;
  /** Undefined until the journal shows the reset. Traffic before that belongs to an earlier try. */
  #attempt: Attempt | undefined;
  #pendingSave = Promise.resolve();
  #hasPassingVerdict = false;

  constructor(
    readonly challenge: PlacedChallenge,
    readonly progress: ProgressStore,
    private readonly emit: Emit,
  ) {
    this.statusBefore = this.status;
    this.hints = new Hints(challenge.hints, () => this.goals.map(({ count, times }) => count >= times));
  }

  get passed(): boolean {
    return this.verdict?.kind === 'passed';
  }

  get status(): ChallengeStatus {
    return statusOf(this.progress.value, this.challenge.id);
  }

  get goals(): GoalState[] {
    const counts = this.#attempt ? goalCounts(this.#attempt) : [];
    const hidesGoals = this.challenge.hideGoals && !this.solutionShown;
    return this.challenge.goals.map(({ say, times }, index) => {
      const count = counts[index] ?? 0;
      return { say, times, count, isHidden: hidesGoals && count < times };
    });
  }

  /** Resolves once every verdict so far has been saved and announced. */
  settled(): Promise<void> {
    return this.#pendingSave;
  }

  /** `own` is what the console knows of a request that it sent itself. */
  observe(entry: JournalEntry, addresses: Addresses, own?: OwnRequest & { client: ClientKind }): void {
    if (entry.type === 'reset') this.#attempt = startAttempt(this.challenge, entry.records);
    else if (this.#attempt === undefined || this.#hasPassingVerdict) return;
    else if (entry.type === 'staged') {
      this.#attempt = withChanges(this.challenge, this.#attempt, entry.changes);
      if (entry.say === undefined) return;
      this.story = { say: entry.say, age: entry.announced?.isAhead ? -1 : 0 };
      this.emit(notice('story', entry.say));
    } else {
      const exchange = { ...exchangeFrom(entry, addresses.base), own };
      const isCurl = /^curl\//.test(headerValue(exchange.request, 'user-agent') ?? '');
      const client = own?.client ?? (isCurl ? 'curl' : 'other');
      const { attempt, verdict } = grade(this.challenge, this.#attempt, exchange, entry.changes, client);
      if (own && this.#isSendingExample && verdict.kind === 'missed') verdict.coaching = '';
      if (!own && 'coaching' in verdict) verdict.coaching = withAddresses(verdict.coaching, addresses);
      this.#attempt = attempt;
      this.tried = true;
      if (this.story) this.story.age++;
      if (verdict.kind !== 'passed') this.#publishVerdict(verdict);
      else this.#pass(verdict);
    }
  }

  /** The step's own example is not the learner's mistake, and coaching it would give the puzzle away. */
  async withoutCoaching(sendExample: () => Promise<void>): Promise<void> {
    this.#isSendingExample = true;
    try {
      await sendExample();
    } finally {
      this.#isSendingExample = false;
    }
  }

  /** Coaching is about one exchange, and must not be read as being about the next. */
  dropCoaching(): void {
    if (this.verdict?.kind === 'missed' || this.verdict?.kind === 'underway') this.verdict = undefined;
  }

  showHint(): void {
    if (this.passed) throw new CommandError('You have passed this challenge, so there are no more hints.');
    if (!this.hints.hasMore) {
      const scope = this.hints.hasSkipped ? ' for the goals that are still open' : '';
      this.emit(notice('info', `That was the last hint${scope}. \`:solution\` shows an answer.`));
    }
    this.hints.giveNext();
    this.emit({ type: 'hint' });
  }

  async showSolution(): Promise<void> {
    this.solutionShown = true;
    if (!this.#hasPassingVerdict) await this.#saveStatus('revealed');
    this.emit({ type: 'solution' });
  }

  /** A pass is on disk before it is on screen, so quitting at the sight of it cannot lose it. */
  #pass(verdict: Verdict): void {
    this.#hasPassingVerdict = true;
    this.#pendingSave = this.#saveStatus(this.solutionShown ? 'revealed' : 'passed').then(() =>
      this.#publishVerdict(verdict),
    );
  }

  #saveStatus(status: 'passed' | 'revealed'): Promise<unknown> {
    const at = new Date();
    return this.progress.update((progress) => withStatus(progress, this.challenge.id, status, at));
  }

  #publishVerdict(verdict: Verdict): void {
    this.verdict = verdict;
    this.emit({ type: 'verdict', verdict });
  }
}
