/**
 * Finds answer cues: features of an option, such as its length, that correlate with being correct. A learner who
 * knows nothing could score above chance by following such a cue, or by avoiding it.
 */
import type { Question } from './course.ts';

type ChoiceQuestion = Extract<Question, { kind: 'choice' | 'multiple' }>;
/** Which of a question's options have the cue. */
type QuizCue = (texts: string[], ask: string) => boolean[];

export interface CueScore {
  kind: Question['kind'];
  cue: string;
  /** How many options with the cue are right, and how many would be by chance. */
  right: number;
  expected: number;
  /** How far those two may be apart. */
  tolerance: number;
  /** The questions that contribute to the bias. */
  ids: string[];
}

/** In standard deviations. A small sample can be biased by chance, so the tolerance is at least `MIN_TOLERANCE` options. */
const TOLERANCE_SIGMAS = 2;
const MIN_TOLERANCE = 2;
/** The largest share of `predict` questions with the same status, or of `multiple` ones with as many right options. */
const MAX_SHARE = 0.4;
/** A smaller difference from the expected count is a rounding error. */
const EPSILON = 0.01;

const matching =
  (pattern: RegExp): QuizCue =>
  (texts) =>
    texts.map((text) => pattern.test(text));
const wordsOf = (text: string) => new Set(text.toLowerCase().match(/[a-z\d-]{4,}/g));
const countSharedWords = (a: string, b: string) => {
  const others = wordsOf(b);
  return [...wordsOf(a)].filter((word) => others.has(word)).length;
};
const highest = (scores: number[]) => scores.map((score) => score === Math.max(...scores));
const lengths = (texts: string[]) => texts.map(({ length }) => length);
const rankFromLongest =
  (rank: number): QuizCue =>
  (texts) => {
    const longestFirst = lengths(texts).sort((a, b) => b - a);
    return texts.map(({ length }) => length === longestFirst.at(rank));
  };

const CUES: Record<string, QuizCue> = {
  'is the longest': rankFromLongest(0),
  'is the second longest': rankFromLongest(1),
  'is the second shortest': rankFromLongest(-2),
  'is the shortest': rankFromLongest(-1),
  'is of middle length': (texts) =>
    lengths(texts).map((length, _, all) => length > Math.min(...all) && length < Math.max(...all)),
  'has the most words': (texts) => highest(texts.map((text) => text.split(' ').length)),
  'gives a reason': matching(/\b(because|since|so|therefore)\b|, as\b/i),
  'is hedged': matching(
    /\b(may|might|can|could|usually|often|sometimes|probably|perhaps|likely|unless|if|depends)\b/i,
  ),
  'is absolute': matching(/\b(always|never|only|all|every|must|none|nothing|any|alone)\b/i),
  'is negative': matching(/\b(not|no|cannot|neither|without)\b/i),
  'starts with Yes': matching(/^yes\b/i),
  'starts with No or Nothing': matching(/^no(thing|ne)?\b/i),
  'has code': matching(/`/),
  'has a number': matching(/\d/),
  'has several clauses': matching(/[,;:.] /),
  'joins two things': matching(/\b(and|then|but)\b/i),
  'repeats most of the question': (texts, ask) => highest(texts.map((text) => countSharedWords(text, ask))),
  'is most like the others': (texts) =>
    highest(
      texts.map((text, index) =>
        texts.reduce((sum, other, at) => sum + (at === index ? 0 : countSharedWords(text, other)), 0),
      ),
    ),
  'alone starts as it does': (texts) => {
    const starts = texts.map((text) => text.toLowerCase().split(' ')[0]);
    return starts.map((start) => starts.indexOf(start) === starts.lastIndexOf(start));
  },
};

export function cueScores(questions: Question[]): CueScore[] {
  const choiceQuestions = questions.filter((question) => 'options' in question);
  const byOption = (['choice', 'multiple'] as const).flatMap((kind) => {
    const ofKind = choiceQuestions.filter((question) => question.kind === kind);
    return Object.entries(CUES).map(([name, cue]) => scoreOf(kind, name, cue, ofKind));
  });
  const counts = choiceQuestions.flatMap(({ id, kind, options }) =>
    kind === 'multiple'
      ? { id, answer: `${options.filter(({ correct }) => correct).length} right options` }
      : [],
  );
  const statuses = questions.flatMap((question) =>
    question.kind === 'predict' && !question.header ? { id: question.id, answer: question.answer } : [],
  );
  return [
    ...byOption,
    ...mostCommonAnswerScore('multiple', counts),
    ...mostCommonAnswerScore('predict', statuses),
  ];
}

/** If the cue carries no information, the count of right options with it is hypergeometric in each question. */
function scoreOf(
  kind: ChoiceQuestion['kind'],
  name: string,
  cue: QuizCue,
  questions: ChoiceQuestion[],
): CueScore {
  const perQuestion = questions.map(({ id, ask, options }) => {
    const texts = options.map(({ text }) => text);
    const hasCue = cue(texts, ask);
    const total = options.length;
    const cued = hasCue.filter(Boolean).length;
    const share = options.filter(({ correct }) => correct).length / total;
    const right = options.filter(({ correct }, index) => correct && hasCue[index]).length;
    return {
      id,
      right,
      expected: cued * share,
      variance: (cued * share * (1 - share) * (total - cued)) / (total - 1),
    };
  });
  const sum = (key: 'right' | 'expected' | 'variance') =>
    perQuestion.reduce((total, one) => total + one[key], 0);
  const biasSign = Math.sign(sum('right') - sum('expected'));
  return {
    kind,
    cue: `an option that ${name}`,
    right: sum('right'),
    expected: sum('expected'),
    tolerance: Math.max(MIN_TOLERANCE, TOLERANCE_SIGMAS * Math.sqrt(sum('variance'))),
    ids: perQuestion
      .filter(({ right, expected }) => biasSign * (right - expected) > EPSILON)
      .map(({ id }) => id),
  };
}

function mostCommonAnswerScore(
  kind: Question['kind'],
  answers: { id: string; answer: string }[],
): CueScore[] {
  const groups = [...new Set(answers.map(({ answer }) => answer))].map((wanted) =>
    answers.filter(({ answer }) => answer === wanted),
  );
  const [largest] = groups.sort((a, b) => b.length - a.length);
  if (!largest) return [];
  const allowed = Math.max(MIN_TOLERANCE, MAX_SHARE * answers.length);
  const ids = largest.map(({ id }) => id);
  return [
    {
      kind,
      cue: `the answer "${largest[0]?.answer}"`,
      right: ids.length,
      expected: allowed / 2,
      tolerance: allowed / 2,
      ids,
    },
  ];
}

export function isExploitable({ right, expected, tolerance }: CueScore): boolean {
  return Math.abs(right - expected) > tolerance;
}
