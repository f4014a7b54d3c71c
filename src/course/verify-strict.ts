/** What `verify --strict` asks beyond a course that works. An older pack need not meet it. */
import type { Challenge } from '../grading/grammar.ts';
import { type Fault, type Lesson, placeIn } from './course.ts';
import { PLACEHOLDER } from './variation.ts';

type StrictFault = [path: PropertyKey[], cause: string];
type Coached = Pick<Challenge, 'goals' | 'mistakes' | 'forbid'>;

/** Shorthand, references and commands. The addresses, `:wait` and `:reset` work under `serve` too. */
const CONSOLE_ONLY =
  /\{\{(?!(base|gateway|secure|insecure)\}\})[^{}]*\}\}|\w(:=|==|\[\]=)|--(form|multipart|follow|auth|raw|verify)\b|(?<=`):(?!wait|reset|hint|solution)[a-z]+|\w@sample\/|\b(Tab|Ctrl-\w)\b/;

export function isConsoleOnly(markdown: string): boolean {
  return CONSOLE_ONLY.test(markdown);
}

export function strictFaults({ challenges, questions }: Lesson): Fault[] {
  const repairs = questions.filter((question) => question.kind === 'repair');
  return [
    ...challenges.flatMap((challenge) =>
      [...challengeFaults(challenge)].map(([path, cause]) => ({ ...placeIn(challenge, path), cause })),
    ),
    ...repairs.flatMap((repair) =>
      [...coachingFaults(repair)].map(([path, cause]) => ({ ...placeIn(repair, path), cause })),
    ),
  ];
}

function* challengeFaults(challenge: Challenge): Generator<StrictFault> {
  if (challenge.lazy.length === 0)
    yield [['id'], 'this challenge needs a lazy attempt, which must not pass.'];
  if (challenge.goals.length > 1)
    for (const [index, hint] of challenge.hints.entries())
      if (!hint.for)
        yield [
          ['hints', index],
          'say which goals this hint is for, so that it is not given once they are met.',
        ];
  if (challenge.hideGoals)
    for (const [index, goal] of challenge.goals.entries())
      if (goal.otherwise?.includes(goal.say))
        yield [['goals', index], 'this goal is hidden, and its otherwise repeats it.'];
  const [unfilled] = JSON.stringify({ ...challenge, template: undefined }).match(PLACEHOLDER) ?? [];
  if (unfilled) yield [['id'], `${unfilled} has no value in this challenge's vary.`];
  yield* consoleSyntaxFaults(['task'], challenge.task);
  yield* coachingFaults(challenge);
}

function* coachingFaults(coached: Coached): Generator<StrictFault> {
  for (const [index, { say, met = '', otherwise = '' }] of coached.goals.entries()) {
    yield* consoleSyntaxFaults(['goals', index, 'say'], say);
    yield* consoleSyntaxFaults(['goals', index, 'met'], met);
    yield* consoleSyntaxFaults(['goals', index, 'otherwise'], otherwise);
  }
  for (const list of ['mistakes', 'forbid'] as const)
    for (const [index, { coach }] of coached[list].entries())
      yield* consoleSyntaxFaults([list, index, 'coach'], coach);
}

function* consoleSyntaxFaults(path: PropertyKey[], markdown: string): Generator<StrictFault> {
  const [syntax] = CONSOLE_ONLY.exec(markdown) ?? [];
  if (syntax)
    yield [
      path,
      `"${syntax}" is for the console alone, and any client may be told this. Put it under console.`,
    ];
}
