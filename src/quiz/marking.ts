import type { Question } from '../course/course.ts';
import { lookUpTerm } from '../explain/glossary.ts';
import { shuffled } from './shuffle.ts';

export type ListQuestion = Extract<Question, { kind: 'choice' | 'multiple' | 'order' }>;

/** `picked` holds indexes into the question's own list, as written. */
export type Marking = { kind: 'marked'; right: boolean; picked: number[] } | { kind: 'unclear'; why: string };

const CHAR_CODE_A = 'a'.charCodeAt(0);

export const letterOf = (position: number) => String.fromCharCode(CHAR_CODE_A + position);

export function entriesOf(question: ListQuestion): { text: string; why: string; correct?: boolean }[] {
  return question.kind === 'order' ? question.items : question.options;
}

/** The indexes of a question's options in the order shown. Items to be sorted never come sorted. */
export function displayOrder(question: Question, seed: string): number[] {
  if (!('options' in question || 'items' in question)) return [];
  const order = shuffled([...entriesOf(question).keys()], `${seed} ${question.id}`, String);
  const isAlreadySolved = question.kind === 'order' && order.every((index, position) => index === position);
  return isAlreadySolved ? [...order.slice(1), 0] : order;
}

/** Ignores case, spacing, quotes and a closing full stop. */
function normalize(text: string): string {
  return text.toLowerCase().replace(/[\s`"']|\.$/g, '');
}

/** `404`, `404 Not Found`, `HTTP/1.1 404` or `not found`. */
export function statusIn(text: string): string | undefined {
  const codes = text.match(/(?<![\d.])[1-5]\d\d(?!\d)/g);
  if (codes) return codes.length === 1 ? codes[0] : undefined;
  return lookUpTerm(text.trim()).find(({ kind, term }) => kind === 'status' && /^\d+$/.test(term))?.term;
}

export function markListed(question: ListQuestion, order: number[], typed: string): Marking {
  const entries = entriesOf(question);
  const texts = entries.map(({ text }) => text);
  const picked = pickByLabel(typed, order, question.kind) ?? pickByText(typed, texts, question.kind);
  const letters = `a to ${letterOf(order.length - 1)}`;
  const unclear = (why: string): Marking => ({ kind: 'unclear', why });

  if (question.kind === 'order') {
    if (picked?.length !== order.length || new Set(picked).size !== order.length)
      return unclear(`Type each of the letters ${letters} once, in the order you choose.`);
    return { kind: 'marked', picked, right: picked.every((index, position) => index === position) };
  }
  if (question.kind === 'choice' && picked?.length !== 1) return unclear(`Type one letter, ${letters}.`);
  if (!picked) return unclear(`Type the letter of each one that applies, from ${letters}.`);
  return {
    kind: 'marked',
    picked,
    right: entries.every(({ correct }, index) => correct === picked.includes(index)),
  };
}

/** `a c`, `A,C`, `ac`, `a and c` or `1 3`. */
function pickByLabel(typed: string, order: number[], kind: ListQuestion['kind']): number[] | undefined {
  const labels = [...typed.toLowerCase().replace(/\b(and|then)\b|[\s,;.()>&-]/g, '')];
  const picked = labels.map(
    (label) => order[/\d/.test(label) ? Number(label) - 1 : label.charCodeAt(0) - CHAR_CODE_A],
  );
  // "412" is a status, not options 4, 1 and 2, unless all the items are being put in order.
  const isStatus = kind !== 'order' && /\d{3}/.test(typed);
  return picked.length > 0 && !isStatus && picked.every((index) => index !== undefined) ? picked : undefined;
}

function pickByText(typed: string, texts: string[], kind: ListQuestion['kind']): number[] | undefined {
  const find = (part: string) => {
    const exact = texts.findIndex((text) => normalize(text) === normalize(part));
    if (exact >= 0) return exact;
    const status = statusIn(part);
    const withStatus = texts.flatMap((text, index) =>
      status && normalize(text).startsWith(status) ? [index] : [],
    );
    return withStatus.length === 1 ? withStatus[0] : undefined;
  };
  const whole = find(typed);
  const picked =
    whole !== undefined || kind === 'choice' ? [whole] : typed.split(/[,;]|(?<=\d) +(?=\d)/).map(find);
  return picked.every((index) => index !== undefined) ? picked : undefined;
}

export function markPrediction(
  { header, answer, accept }: Extract<Question, { kind: 'predict' }>,
  typed: string,
): Marking {
  if (header === undefined) {
    const status = statusIn(typed);
    return status
      ? { kind: 'marked', picked: [], right: [answer, ...accept].includes(status) }
      : { kind: 'unclear', why: 'Type one status, such as 200 or 404 Not Found.' };
  }
  if (typed.trim() === '')
    return { kind: 'unclear', why: `Type the value that you expect ${header} to have, or none.` };
  // The members of a list may come in any order, and the header's name may come first.
  const canonical = (text: string) => {
    const value = normalize(text)
      .replace(`${header.toLowerCase()}:`, '')
      .replace(/^(\d+)(b|bytes?|s|secs?|seconds?)$/, '$1');
    return /^(nothing|absent|missing|noheader|no|not(sent|set|there|present|included))$/.test(value)
      ? 'none'
      : value.split(',').sort().join('');
  };
  return {
    kind: 'marked',
    picked: [],
    right: [answer, ...accept].some((right) => canonical(right) === canonical(typed)),
  };
}
