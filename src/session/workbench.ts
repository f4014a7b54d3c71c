import { CommandError, notice } from '../console/events.ts';
import { Traffic } from '../console/traffic.ts';
import type { PlacedChallenge } from '../course/course.ts';
import { freshSeed, instantiateChallenge } from '../course/variation.ts';
import type { ClientKind } from '../grading/coaching.ts';
import { watchedPaths } from '../grading/grade.ts';
import type { OwnRequest } from '../http/message.ts';
import type { ProgressStore } from '../progress/store.ts';
import type { StagedEvent } from '../sandbox/journal.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import { describeDuration, parseDuration } from '../text/duration.ts';
import { ChallengeRun } from './challenge-run.ts';
import type { Emit } from './events.ts';

/** The sandbox in use: its traffic, its clock, and the challenge it is set up for. */
export class Workbench {
  readonly traffic: Traffic;
  run: ChallengeRun | undefined;
  /** If set, every try of a challenge that varies gets this seed's values. */
  fixedSeed: number | undefined;
  /** How the console's request in flight was written. */
  syntax: ClientKind = 'console';
  readonly #lastSeeds = new Map<string, number>();
  #clockOffsetMs = 0;
  #staging: Promise<unknown> = Promise.resolve();

  constructor(
    readonly sandbox: Sandbox,
    private readonly progress: ProgressStore,
    private readonly emit: Emit,
  ) {
    this.traffic = new Traffic(
      sandbox,
      emit,
      (entry, own) => this.run?.observe(entry, sandbox.addresses, own && this.#withClient(own)),
      () => this.run?.passed === false,
    );
    sandbox.on('journal', (entry) => {
      if (entry.type === 'reset') this.#clockOffsetMs = entry.waitedMs;
      else if (entry.type === 'staged') this.#clockOffsetMs += entry.waitedMs;
    });
    sandbox.on('listening', () => emit({ type: 'changed' }));
    sandbox.on('died', () => void this.#recover());
  }

  /** The time on the sandbox's clock. */
  get now(): number {
    return Date.now() + this.#clockOffsetMs;
  }

  /** Resets the sandbox and sets it up for a challenge, if one is given. Resolves to whether any change was undone. */
  stage(
    definition: PlacedChallenge | undefined,
    progress = this.progress,
    events?: StagedEvent[],
  ): Promise<boolean> {
    const challenge = definition && this.#instantiateChallenge(definition);
    this.run = challenge && new ChallengeRun(challenge, progress, this.#emitForRun);
    const watch = challenge ? watchedPaths(challenge) : [];
    const staging = this.sandbox.ask({ type: 'reset', stage: events ?? challenge?.stage ?? [], watch });
    this.#staging = staging.catch(() => {});
    return staging.then(({ hadChanged }) => hadChanged);
  }

  /** The sandbox's URL, once it is listening and set up. */
  async ready(): Promise<string> {
    await this.#staging;
    return this.sandbox.ready();
  }

  /** What curl adds for an option such as `--json` is the learner's choice, so it does not count as added. */
  #withClient(own: OwnRequest): OwnRequest & { client: ClientKind } {
    return { ...own, added: this.syntax === 'console' ? own.added : [], client: this.syntax };
  }

  async reset(): Promise<void> {
    await this.#restart();
    const variation =
      this.run?.challenge.template && this.fixedSeed === undefined ? ' with different data' : '';
    const restart = this.run ? `, and the challenge starts over${variation}` : '';
    this.emit(notice('info', `The shop has its starting data again${restart}.`));
  }

  async wait(duration: string): Promise<void> {
    const ms = parseDuration(duration);
    if (ms === undefined)
      throw new CommandError('Say how long to wait, as in :wait 90s, :wait 5m, :wait 1h or :wait 2d.');
    this.run?.dropCoaching();
    const { now } = await this.sandbox.ask({ type: 'wait', ms });
    this.emit(
      notice(
        'info',
        `${describeDuration(ms)} later. The shop's clock now reads ${new Date(now).toUTCString()}.`,
      ),
    );
  }

  #instantiateChallenge(challenge: PlacedChallenge): PlacedChallenge {
    if (!challenge.template) return challenge;
    const seed = this.fixedSeed ?? freshSeed(challenge, this.#lastSeeds.get(challenge.id));
    this.#lastSeeds.set(challenge.id, seed);
    return instantiateChallenge(challenge, seed);
  }

  readonly #emitForRun: Emit = (event) => {
    if (event.type === 'verdict' && this.run?.passed) this.traffic.log.revealLostResponses();
    this.emit(event);
  };

  async #restart(): Promise<void> {
    const before = this.run;
    const staging = this.stage(before?.challenge, before?.progress);
    if (this.run && before && !before.passed) this.run.hints.resume(before.hints);
    await staging;
    this.emit({ type: 'restarted' });
  }

  async #recover(): Promise<void> {
    const interrupted = this.run !== undefined && !this.run.passed;
    try {
      await (interrupted ? this.#restart() : this.sandbox.ready());
      const loss = interrupted ? ' This challenge starts over.' : '';
      this.emit(
        notice(
          'warning',
          `The sandbox stopped unexpectedly and was restarted with its starting data.${loss}`,
        ),
      );
    } catch {
      this.emit(notice('warning', 'The sandbox stopped and could not be restarted. `:reset` tries again.'));
    }
  }
}
