import { isDeepStrictEqual } from 'node:util';
import type { Verdict } from '../grading/grade.ts';
import type { Exchange } from '../http/message.ts';
import { isPresent, watchTarget } from '../http/watch.ts';
import {
  type Fault,
  type Lesson,
  type PlacedChallenge,
  placeIn,
  type Question,
  type Step,
} from './course.ts';
import { coveringSeeds, instantiateChallenge } from './variation.ts';

/** The result of one input. */
export interface Played {
  /** The last one that got a response. */
  exchange: Exchange | undefined;
  verdicts: Verdict[];
  /** Why the console refused it, if it did. */
  error: string | undefined;
}

/** Plays as a learner would, against a live sandbox. */
export interface Player {
  /** Opens a step in its initial state. */
  open(lesson: Lesson, step: Step, seed: number): Promise<Played>;
  /** Starts a quiz of this one question. */
  ask(question: Question): Promise<Played>;
  play(input: string): Promise<Played>;
}

/** Touches nothing that any challenge is about. It makes the grader look at the starting state. */
const NO_OP_REQUEST = 'OPTIONS /problems/malformed-json';
/** This many seeds are enough to show that the coaching follows the values. */
const FULLY_CHECKED_SEEDS = 2;

export async function verifyLesson(lesson: Lesson, player: Player): Promise<Fault[]> {
  const faults = new Map<string, Fault>();
  for (const step of lesson.steps) {
    const seeds = step.challenge?.template ? coveringSeeds(step.challenge.template.vary) : [0];
    for (const seed of seeds) {
      for await (const fault of checkStep(lesson, step, seed, player)) {
        const key = `${fault.file}:${fault.line}`;
        const cause = seeds.length > 1 ? `with seed ${seed}, ${fault.cause}` : fault.cause;
        // Every fault of the first seed is reported. A later seed adds only lines that have no fault yet.
        if (!faults.has(key)) faults.set(key, { ...fault, cause });
        else if (seed === 0) faults.set(`${key} ${cause}`, { ...fault, cause });
      }
    }
  }
  return [...faults.values()];
}

async function* checkStep(lesson: Lesson, step: Step, seed: number, player: Player): AsyncGenerator<Fault> {
  const { challenge } = step;
  const open = () => player.open(lesson, step, seed);
  const { error } = await open();
  if (error && challenge) return yield { ...placeIn(challenge, ['stage']), cause: error };
  yield* checkExamples(step, player);
  if (!challenge) return;
  const replay = async (script: string[]) => {
    await open();
    return playAll(script, player);
  };
  // With every seed, the solution has to pass and the lazy attempts have to fail.
  const instance = instantiateChallenge(challenge, seed);
  const checked =
    seed < FULLY_CHECKED_SEEDS ? instance : { ...instance, alternatives: [], mistakes: [], forbid: [] };
  for await (const [path, cause] of checkReplays(checked, replay))
    yield { ...placeIn(challenge, path), cause };
}

async function* checkExamples({ examples }: Step, player: Player): AsyncGenerator<Fault> {
  for (const { file, line, input, status, watch = [] } of examples) {
    const { error, exchange } = await player.play(input);
    const got = exchange?.response.status;
    const absent = watch.find((target) => exchange && !isPresent(watchTarget(target), exchange));
    if (error) yield { file, line, cause: `this example cannot be sent. ${error}` };
    else if ((input.startsWith(':') ? undefined : got) !== status)
      yield {
        file,
        line,
        cause: `this example states ${status ?? 'none'} and gets ${got ?? 'no response'}.`,
      };
    else if (absent)
      yield { file, line, cause: `this example watches ${absent}, which neither message has.` };
  }
}

export async function playAll(script: string[], player: Player): Promise<Omit<Played, 'exchange'>> {
  const verdicts: Verdict[] = [];
  for (const input of script) {
    const played = await player.play(input);
    verdicts.push(...played.verdicts);
    if (verdicts.some(isPass)) break;
    if (played.verdicts.some((verdict) => 'isUngraded' in verdict))
      return {
        verdicts,
        error: `"${input}" cannot be graded within the limits. Simplify the challenge's "matches" and "times".`,
      };
    if (played.error) return { verdicts, error: `"${input}" cannot be sent. ${played.error}` };
  }
  return { verdicts, error: undefined };
}

export async function* checkReplays(
  challenge: Pick<PlacedChallenge, 'solution' | 'alternatives' | 'lazy' | 'mistakes' | 'forbid'>,
  replay: (script: string[]) => ReturnType<typeof playAll>,
): AsyncGenerator<[path: PropertyKey[], cause: string]> {
  const [idle] = (await replay([NO_OP_REQUEST])).verdicts;
  if (idle?.kind === 'passed') yield [['goals'], 'doing nothing passes this challenge.'];
  if (idle?.kind === 'blocked')
    yield [['needs'], `this challenge is blocked from the start. ${idle.coaching}`];

  const solutions = [
    { path: ['solution'], script: challenge.solution },
    ...challenge.alternatives.map((script, index) => ({ path: ['alternatives', index], script })),
  ];
  for (const { path, script } of solutions) {
    const { verdicts, error } = await replay(script);
    if (error) yield [path, error];
    else if (!verdicts.some(isPass))
      yield [path, `this solution does not pass. ${describeLastVerdict(verdicts)}`];
  }

  for (const [index, script] of challenge.lazy.entries()) {
    const { verdicts, error } = await replay(script);
    if (error) yield [['lazy', index], error];
    else if (verdicts.some(isPass)) yield [['lazy', index], 'this lazy attempt passes.'];
    else if (verdicts.length === 0) yield [['lazy', index], 'this lazy attempt sends nothing.'];
  }

  for (const list of ['mistakes', 'forbid'] as const) {
    for (const [index, mistake] of challenge[list].entries()) {
      const { verdicts, error } = await replay(mistake.example);
      const path = [list, index, 'example'];
      if (error) yield [path, error];
      else if (verdicts.some(isPass)) yield [path, 'this mistake passes the challenge.'];
      else if (
        !verdicts.some((verdict) => 'mistake' in verdict && isDeepStrictEqual(verdict.mistake, mistake))
      ) {
        yield [path, `this mistake does not draw its own coaching. ${describeLastVerdict(verdicts)}`];
      }
    }
  }
}

function isPass(verdict: Verdict): boolean {
  return verdict.kind === 'passed';
}

function describeLastVerdict(verdicts: Verdict[]): string {
  const last = verdicts.at(-1);
  if (last === undefined || last.kind === 'passed') return 'It sends nothing.';
  return last.kind === 'underway'
    ? `It ends with ${last.goalsMet} of the goals met.`
    : `The coach says: ${last.coaching}`;
}
