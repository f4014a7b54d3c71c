/** Whether a learner who knows nothing could gain by the form of the options, either by following a cue or by avoiding it. */
import type { Question } from './course.ts';

type ChoiceQuestion = Extract<Question, { kind: 'choice' | 'multiple' }>;
/** Which of a question's options have the cue. */
type QuizCue = (texts: string[], ask: string) => boolean[];

export interface CueScore {
  kind: Question['kind'];
  cue: string;
  /** How many options with the cue are right, and how many would be if it said nothing. */
  right: number;
  expected: number;
  /** How far those two may be apart. */
  tolerance: number;
  /** The questions that tip it. */
  ids: string[];
}

/** In standard deviations. A few questions can always lean one way, so it is never less than `MIN_TOLERANCE`. */
const TOLERANCE = 2;
const MIN_TOLERANCE = 2;
/** No one status may answer more of the predictions than this, nor one count more of the choose-alls. */
const MAX_SHARE = 0.4;

const having =
  (pattern: RegExp): QuizCue =>
  (texts) =>
    texts.map((text) => pattern.test(text));
const wordsOf = (text: string) => new Set(text.toLowerCase().match(/[a-z\d-]{4,}/g));
const shared = (a: string, b: string) => {
  const others = wordsOf(b);
  return [...wordsOf(a)].filter((word) => others.has(word)).length;
};
const highest = (scores: number[]) => scores.map((score) => score === Math.max(...scores));
const lengths = (texts: string[]) => texts.map(({ length }) => length);
const rankFromLongest =
  (rank: number): QuizCue =>
  (texts) =>
    texts.map(
      ({ length }) =>
        length ===
        lengths(texts)
          .sort((a, b) => b - a)
          .at(rank),
    );

const CUES: Record<string, QuizCue> = {
  'is the longest': rankFromLongest(0),
  'is the second longest': rankFromLongest(1),
  'is the second shortest': rankFromLongest(-2),
  'is the shortest': rankFromLongest(-1),
  'is of middle length': (texts) =>
    lengths(texts).map((length, _, all) => length > Math.min(...all) && length < Math.max(...all)),
  'has the most words': (texts) => highest(texts.map((text) => text.split(' ').length)),
  'gives a reason': having(/\b(because|since|so|therefore)\b|, as\b/i),
  'is hedged': having(
    /\b(may|might|can|could|usually|often|sometimes|probably|perhaps|likely|unless|if|depends)\b/i,
  ),
  'is absolute': having(/\b(always|never|only|all|every|must|none|nothing|any|alone)\b/i),
  'is negative': having(/\b(not|no|cannot|neither|without)\b/i),
  'starts with Yes': having(/^yes\b/i),
  'starts with No or Nothing': having(/^no(thing|ne)?\b/i),
  'has code': having(/`/),
  'has a number': having(/\d/),
  'has several clauses': having(/[,;:.] /),
  'joins two things': having(/\b(and|then|but)\b/i),
  'repeats most of the question': (texts, ask) => highest(texts.map((text) => shared(text, ask))),
  'is most like the others': (texts) =>
    highest(
      texts.map((text, index) =>
        texts.reduce((sum, other, at) => sum + (at === index ? 0 : shared(text, other)), 0),
      ),
    ),
  'alone starts as it does': (texts) => {
    const starts = texts.map((text) => text.toLowerCase().split(' ')[0]);
    return starts.map((start) => starts.indexOf(start) === starts.lastIndexOf(start));
  },
};

export function cueScores(questions: Question[]): CueScore[] {
  const optioned = questions.filter((question) => 'options' in question);
  const byOption = (['choice', 'multiple'] as const).flatMap((kind) =>
    Object.entries(CUES).map(([name, cue]) =>
      scoreOf(
        kind,
        name,
        cue,
        optioned.filter((each) => each.kind === kind),
      ),
    ),
  );
  const counts = optioned.flatMap(({ id, kind, options }) =>
    kind === 'multiple'
      ? { id, answer: `${options.filter(({ correct }) => correct).length} right options` }
      : [],
  );
  const statuses = questions.flatMap((question) =>
    question.kind === 'predict' && !question.header ? { id: question.id, answer: question.answer } : [],
  );
  return [...byOption, ...commonest('multiple', counts), ...commonest('predict', statuses)];
}

/** Were the cue to say nothing, the right options would be a draw without replacement from each question's. */
function scoreOf(
  kind: ChoiceQuestion['kind'],
  name: string,
  cue: QuizCue,
  questions: ChoiceQuestion[],
): CueScore {
  const each = questions.map(({ id, ask, options }) => {
    const has = cue(
      options.map(({ text }) => text),
      ask,
    );
    const total = options.length;
    const cued = has.filter(Boolean).length;
    const share = options.filter(({ correct }) => correct).length / total;
    const right = options.filter(({ correct }, index) => correct && has[index]).length;
    return {
      id,
      right,
      expected: cued * share,
      variance: (cued * share * (1 - share) * (total - cued)) / (total - 1),
    };
  });
  const sum = (key: 'right' | 'expected' | 'variance') => each.reduce((total, one) => total + one[key], 0);
  const lean = Math.sign(sum('right') - sum('expected'));
  return {
    kind,
    cue: `an option that ${name}`,
    right: sum('right'),
    expected: sum('expected'),
    tolerance: Math.max(MIN_TOLERANCE, TOLERANCE * Math.sqrt(sum('variance'))),
    ids: each.filter(({ right, expected }) => lean * (right - expected) > 0.01).map(({ id }) => id),
  };
}

function commonest(kind: Question['kind'], answers: { id: string; answer: string }[]): CueScore[] {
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

export function pays({ right, expected, tolerance }: CueScore): boolean {
  return Math.abs(right - expected) > tolerance;
}
