import { headerValue } from '../http/message.ts';
import { type Course, type Fault, placeIn, type Question } from './course.ts';
import { cueScores, pays } from './quiz-cues.ts';
import { checkReplays, type Played, type Player, playAll } from './verify.ts';

/** Past this share, a learner does better than chance by length alone. */
const MAX_GUESSABLE = 0.35;

/** Runs a `predict` or a `repair` against the live sandbox. */
export async function verifyQuestion(question: Question, player: Player): Promise<Fault[]> {
  const at = (path: PropertyKey[], cause: string) => ({ ...placeIn(question, path), cause });
  if (question.kind === 'predict') {
    const opened = await player.ask(question);
    const played = opened.error ? opened : await player.play(question.answer);
    const got = observed(played, question.header);
    if (played.error) return [at(['request'], `this cannot be sent. ${played.error}`)];
    return got === question.answer
      ? []
      : [at(['answer'], `the answer is given as ${question.answer}, and the sandbox gives ${got}.`)];
  }
  if (question.kind !== 'repair') return [];

  const { error, verdicts } = await player.ask(question);
  if (error || verdicts.some(({ kind }) => kind === 'passed'))
    return [at(['setup'], error ?? 'the setup alone passes this question.')];
  const replay = async (script: string[]) => {
    await player.ask(question);
    return playAll(script, player);
  };
  const broken = await replay([question.request]);
  const faults = broken.error ? [at(['request'], broken.error)] : [];
  if (broken.verdicts.some(({ kind }) => kind === 'passed'))
    faults.push(at(['request'], 'the broken request passes as it is.'));
  for await (const [path, cause] of checkReplays(question, replay)) faults.push(at(path, cause));
  return faults;
}

function observed({ exchange }: Played, header: string | undefined): string {
  const response = exchange?.response;
  return (response && (header ? headerValue(response, header) : String(response.status))) ?? 'none';
}

/** What can be seen without a sandbox, across the whole course. */
export function checkQuestions(course: Course): Fault[] {
  const questions = course.flatMap((lesson) => lesson.questions);
  const same = (text: string) =>
    text
      .toLowerCase()
      .replace(/[\s`.?]+/g, ' ')
      .trim();
  const faults: Fault[] = [];

  const seen = new Map<string, Question>();
  for (const question of questions) {
    const key = same(
      'request' in question ? [...question.setup, question.request, question.ask].join('\n') : question.ask,
    );
    const twin = seen.get(key);
    if (twin) faults.push({ ...placeIn(question, ['ask']), cause: `this is a duplicate of ${twin.id}.` });
    else seen.set(key, question);
    const texts = ('options' in question ? question.options : 'items' in question ? question.items : []).map(
      ({ text }) => same(text),
    );
    if (new Set(texts).size < texts.length)
      faults.push({ ...placeIn(question, []), cause: 'two of its options are the same.' });
  }

  const choices = questions.filter((question) => question.kind === 'choice');
  for (const [word, sign] of [
    ['longest', 1],
    ['shortest', -1],
  ] as const) {
    const telling = choices.filter(({ options }) => {
      const right = options.find(({ correct }) => correct)?.text.length ?? 0;
      return options.every(({ correct, text }) => correct || sign * (right - text.length) > 0);
    });
    const [first] = telling;
    if (!first || telling.length / choices.length <= MAX_GUESSABLE) continue;
    const ids = telling.map(({ id }) => id).join(', ');
    faults.push({
      ...placeIn(first, ['options']),
      cause: `the right option is the ${word} in ${telling.length} of ${choices.length} choice questions, which is more than 35%: ${ids}.`,
    });
  }
  return faults;
}

/** For `--strict`: each cue by which guessing pays. */
export function checkCues(course: Course): Fault[] {
  const questions = course.flatMap((lesson) => lesson.questions);
  return cueScores(questions)
    .filter(pays)
    .map(({ kind, cue, right, expected, tolerance, ids }) => {
      const fair = `${Math.max(0, Math.ceil(expected - tolerance))} to ${Math.floor(expected + tolerance)}`;
      return {
        ...placeIn(questions.find(({ id }) => id === ids[0]) ?? {}, ['id']),
        cause: `in ${kind} questions, ${cue} is right ${right} times, and ${fair} would be fair: ${ids.join(', ')}.`,
      };
    });
}
