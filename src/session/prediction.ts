/** An example marked `predict` asks what the learner expects. The guess is shown beside the result, and not stored. */
import type { Example } from '../course/course.ts';
import { type Exchange, METHODS, NO_RESPONSE } from '../http/message.ts';
import { selectText } from '../http/select.ts';
import { statusIn } from '../quiz/marking.ts';
import { code } from '../text/phrases.ts';

type PredictionInput =
  { kind: 'request' } | { kind: 'guess'; value: string } | { kind: 'unclear'; advice: string };

const STARTS_REQUEST = new RegExp(
  `^(${METHODS.join('|')}|curl|https?)\\b|^\\S*[/{]|^\\S+ +(/|\\{\\{|https?:)|\\n`,
  'i',
);

/** Values that start as a request does: a media type, or methods with no path after them. */
const LOOKS_LIKE_VALUE = new RegExp(
  `^(text|application|image|multipart)/\\S+$|^((${METHODS.join('|')})\\b[, ]*)+$`,
  'i',
);

function subjectOf(predict: string): string {
  return predict === 'status' ? 'The status' : code(predict.replace(/^json\.?/, ''));
}

/** Markdown. */
export function questionOf({ predict = 'status' }: Example): string {
  return predict === 'status'
    ? 'Which status do you expect?'
    : `What do you expect in ${subjectOf(predict)}?`;
}

/** What an input is, while a prediction is asked for. */
export function guessIn(input: string, { predict }: Example): PredictionInput {
  const isValue = predict !== 'status' && LOOKS_LIKE_VALUE.test(input);
  if (STARTS_REQUEST.test(input) && !isValue) return { kind: 'request' };
  if (predict !== 'status') return { kind: 'guess', value: input };
  const status = /^[1-5]xx$/i.test(input) ? input.toLowerCase() : statusIn(input);
  if (status) return { kind: 'guess', value: status };
  return {
    kind: 'unclear',
    advice: 'Type a status, such as 200 or 404. Or press Enter to send it without a guess.',
  };
}

/** `markdown` says what was expected, and what came if that was different. */
export function judgeGuess(
  { predict = 'status' }: Example,
  guess: string,
  exchange: Exchange,
): { isRight: boolean; markdown: string } {
  const expected = `You expected ${code(guess, 30)}.`;
  if (exchange.response === NO_RESPONSE) return { isRight: false, markdown: `${expected} No response came.` };
  const actual = selectText(exchange, /^(status$|json[.[])/.test(predict) ? predict : `headers.${predict}`);
  if (actual === undefined) {
    const isRight = /^(none|nothing)$/i.test(guess);
    return { isRight, markdown: `${expected} The response has no ${subjectOf(predict)}.` };
  }
  const isRight = predict === 'status' ? actual.startsWith(guess.replace('xx', '')) : hasWords(actual, guess);
  const result = `${subjectOf(predict)} is ${code(actual, 45)}.`;
  return { isRight, markdown: isRight ? expected : `${expected} ${result}` };
}

/** `miss` is a right guess at `gateway; fwd=uri-miss`, and `12` is not one at `121`. */
function hasWords(value: string, guess: string): boolean {
  const words = (text: string) => ` ${(text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [text]).join(' ')} `;
  return words(value).includes(words(guess).replace(/^ an? (?=.)/, ' '));
}
