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
import { coveringSeeds, instanceOf } from './variation.ts';

/** What came of one input. */
export interface Played {
  /** The last one that got a response. */
  exchange: Exchange | undefined;
  verdicts: Verdict[];
  /** Why the console refused it, if it did. */
  error: string | undefined;
}

/** Plays as a learner would, against a live sandbox. */
export interface Player {
  /** Arrives at a step afresh. */
  open(lesson: Lesson, step: Step, seed: number): Promise<Played>;
  /** Starts a quiz of this one question. */
  ask(question: Question): Promise<Played>;
  play(input: string): Promise<Played>;
}

/** Touches nothing that any challenge is about. It makes the grader look at the starting state. */
const IDLE_REQUEST = 'OPTIONS /problems/malformed-json';

export async function verifyLesson(lesson: Lesson, player: Player): Promise<Fault[]> {
  const faults = new Map<string, Fault>();
  for (const step of lesson.steps) {
    const seeds = step.challenge?.template ? coveringSeeds(step.challenge.template.vary) : [0];
    for (const seed of seeds) {
      for await (const fault of checkStep(lesson, step, seed, player)) {
        const key = `${fault.file}:${fault.line}`;
        const cause = seeds.length > 1 ? `with seed ${seed}, ${fault.cause}` : fault.cause;
        if (seed === 0 || !faults.has(key))
          faults.set(seed === 0 && faults.has(key) ? `${key} ${cause}` : key, { ...fault, cause });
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
  // Every seed has to be solvable and to refuse the lazy. Two are enough to show that coaching follows the values.
  const instance = instanceOf(challenge, seed);
  const checked = seed < 2 ? instance : { ...instance, alternatives: [], mistakes: [], forbid: [] };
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
    if (verdicts.some(passes)) break;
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
  const [idle] = (await replay([IDLE_REQUEST])).verdicts;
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
    else if (!verdicts.some(passes)) yield [path, `this solution does not pass. ${lastWord(verdicts)}`];
  }

  for (const [index, script] of challenge.lazy.entries()) {
    const { verdicts, error } = await replay(script);
    if (error) yield [['lazy', index], error];
    else if (verdicts.some(passes)) yield [['lazy', index], 'this lazy attempt passes.'];
    else if (verdicts.length === 0) yield [['lazy', index], 'this lazy attempt sends nothing.'];
  }

  for (const list of ['mistakes', 'forbid'] as const) {
    for (const [index, mistake] of challenge[list].entries()) {
      const { verdicts, error } = await replay(mistake.example);
      const path = [list, index, 'example'];
      if (error) yield [path, error];
      else if (verdicts.some(passes)) yield [path, 'this mistake passes the challenge.'];
      else if (
        !verdicts.some((verdict) => 'mistake' in verdict && isDeepStrictEqual(verdict.mistake, mistake))
      ) {
        yield [path, `this mistake does not draw its own coaching. ${lastWord(verdicts)}`];
      }
    }
  }
}

function passes(verdict: Verdict): boolean {
  return verdict.kind === 'passed';
}

function lastWord(verdicts: Verdict[]): string {
  const last = verdicts.at(-1);
  if (last === undefined || last.kind === 'passed') return 'It sends nothing.';
  return last.kind === 'underway'
    ? `It ends with ${last.goalsMet} of the goals met.`
    : `The coach says: ${last.coaching}`;
}
