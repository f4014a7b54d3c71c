import { headerValue } from '../http/message.ts';
import { type Course, type Fault, placeIn, type Question } from './course.ts';
import { cueScores, isExploitable } from './quiz-cues.ts';
import { checkReplays, type Played, type Player, playAll } from './verify.ts';

/** Past this share, a learner does better than chance by length alone. */
const MAX_GUESSABLE_SHARE = 0.35;

/** Runs a `predict` or a `repair` against the live sandbox. */
export async function verifyQuestion(question: Question, player: Player): Promise<Fault[]> {
  const faultAt = (path: PropertyKey[], cause: string) => ({ ...placeIn(question, path), cause });
  if (question.kind === 'predict') {
    const opened = await player.ask(question);
    const played = opened.error ? opened : await player.play(question.answer);
    const got = observedAnswer(played, question.header);
    if (played.error) return [faultAt(['request'], `this cannot be sent. ${played.error}`)];
    return got === question.answer
      ? []
      : [faultAt(['answer'], `the answer is given as ${question.answer}, and the sandbox gives ${got}.`)];
  }
  if (question.kind !== 'repair') return [];

  const { error, verdicts } = await player.ask(question);
  if (error || verdicts.some(({ kind }) => kind === 'passed'))
    return [faultAt(['setup'], error ?? 'the setup alone passes this question.')];
  const replay = async (script: string[]) => {
    await player.ask(question);
    return playAll(script, player);
  };
  const broken = await replay([question.request]);
  const faults = broken.error ? [faultAt(['request'], broken.error)] : [];
  if (broken.verdicts.some(({ kind }) => kind === 'passed'))
    faults.push(faultAt(['request'], 'the broken request passes as it is.'));
  for await (const [path, cause] of checkReplays(question, replay)) faults.push(faultAt(path, cause));
  return faults;
}

function observedAnswer({ exchange }: Played, header: string | undefined): string {
  const response = exchange?.response;
  return (response && (header ? headerValue(response, header) : String(response.status))) ?? 'none';
}

/** Static checks across the whole course. They need no sandbox. */
export function checkQuestions(course: Course): Fault[] {
  const questions = course.flatMap((lesson) => lesson.questions);
  const normalize = (text: string) =>
    text
      .toLowerCase()
      .replace(/[\s`.?]+/g, ' ')
      .trim();
  const faults: Fault[] = [];

  const seen = new Map<string, Question>();
  for (const question of questions) {
    const key = normalize(
      'request' in question ? [...question.setup, question.request, question.ask].join('\n') : question.ask,
    );
    const original = seen.get(key);
    if (original)
      faults.push({ ...placeIn(question, ['ask']), cause: `this is a duplicate of ${original.id}.` });
    else seen.set(key, question);
    const texts = optionsOf(question).map(({ text }) => normalize(text));
    if (new Set(texts).size < texts.length)
      faults.push({ ...placeIn(question, []), cause: 'two of its options are the same.' });
  }

  const choices = questions.filter((question) => question.kind === 'choice');
  for (const [word, sign] of [
    ['longest', 1],
    ['shortest', -1],
  ] as const) {
    const guessable = choices.filter(({ options }) => {
      const right = options.find(({ correct }) => correct)?.text.length ?? 0;
      return options.every(({ correct, text }) => correct || sign * (right - text.length) > 0);
    });
    const [first] = guessable;
    if (!first || guessable.length / choices.length <= MAX_GUESSABLE_SHARE) continue;
    const ids = guessable.map(({ id }) => id).join(', ');
    faults.push({
      ...placeIn(first, ['options']),
      cause: `the right option is the ${word} in ${guessable.length} of ${choices.length} choice questions, which is more than 35%: ${ids}.`,
    });
  }
  return faults;
}

function optionsOf(question: Question): { text: string }[] {
  if ('options' in question) return question.options;
  return 'items' in question ? question.items : [];
}

/** For `--strict`: each cue that lets a learner guess better than chance. */
export function checkCues(course: Course): Fault[] {
  const questions = course.flatMap((lesson) => lesson.questions);
  return cueScores(questions)
    .filter(isExploitable)
    .map(({ kind, cue, right, expected, tolerance, ids }) => {
      const fair = `${Math.max(0, Math.ceil(expected - tolerance))} to ${Math.floor(expected + tolerance)}`;
      return {
        ...placeIn(questions.find(({ id }) => id === ids[0]) ?? {}, ['id']),
        cause: `in ${kind} questions, ${cue} is right ${right} times, and ${fair} would be fair: ${ids.join(', ')}.`,
      };
    });
}
