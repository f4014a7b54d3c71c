import { jsonOf, mediaTypeOf, textOf } from '../../src/http/body.ts';
import { headerValues, NO_RESPONSE } from '../../src/http/message.ts';
import { valueAtPath } from '../../src/http/select.ts';
import { watchOn } from '../../src/http/watch.ts';
import { markdownToText } from '../../src/render/markdown.ts';
import { nextMove } from '../../src/session/next-move.ts';
import { watchFor } from '../../src/session/watch.ts';

/** Wrapping, indentation and marks make no difference to whether a text is in view. */
const squashed = (text) => text.replace(/[\s`▸≠…]/g, '');
/** Past this, a line is a token or filler, and its start stands for it. */
const MAX_WHOLE_LENGTH = 200;
const TOKEN = /[\w.+/=-]{70}/;
const shownPart = (text) => (text.length > MAX_WHOLE_LENGTH || TOKEN.test(text) ? text.slice(0, 45) : text);

/** The rows of the screen, and of each column that a vertical line sets apart. */
function columnsOf(screen) {
  const rows = screen.split('\n');
  const edges = new Set(
    rows.flatMap((row) => [
      ...Array.from(row.matchAll(/┴/g), ({ index }) => index),
      ...Array.from(row.matchAll(/─ Response \d/g), ({ index }) => index - 1),
    ]),
  );
  const cuts = [-1, ...[...edges].filter((edge) => edge > 0).sort((a, b) => a - b), Number.POSITIVE_INFINITY];
  return cuts.flatMap((from, index) =>
    cuts.slice(index + 1).map((to) => rows.map((row) => row.slice(from + 1, to))),
  );
}

function typedParts({ request }) {
  const isOwn = request.headers.some(({ added }) => added);
  const headers = request.headers.filter(({ name, added }) =>
    isOwn ? !added : !/^(host|accept|user-agent|connection|content-.*)$/i.test(name),
  );
  const body = textOf(request);
  const fields =
    mediaTypeOf(request) === 'multipart/form-data' ? body.match(/ name="[^"]*"/g) : [body.slice(0, 400)];
  return [
    shownPart(`${request.method} ${request.target} HTTP/`),
    ...headers.map(({ name, value }) => shownPart(`${name}: ${value}`)),
    ...(body.includes('\ufffd') && fields.length === 1 ? [] : fields).map((field) =>
      body.length > 400 ? field.slice(0, 20) : field,
    ),
  ];
}

/** The start of each line that has to carry the mark. */
function watchedParts(dojo, entry) {
  const { response } = entry.exchange;
  return watchFor(dojo, entry).flatMap((target) => {
    if (target.kind === 'header')
      return ['request', 'response']
        .filter((side) => watchOn(side, entry.exchange, [target]).length > 0)
        .flatMap((side) => headerValues(entry.exchange[side], target.name))
        .map((value) => ({ text: shownPart(`${target.name}: ${value}`) }));
    if (target.kind !== 'json' || target.steps.length === 0 || target.steps.at(-1) === 'length') return [];
    const value = valueAtPath(
      jsonOf(response),
      target.steps.map((step) => (step === '*' ? '0' : step)),
    );
    if (value === undefined) return [];
    const name = /^(\d+|\*)$/.test(target.steps.at(-1)) ? '' : `"${target.steps.at(-1)}":`;
    const isScalar = typeof value !== 'object' || value === null;
    return [{ text: name + (isScalar ? JSON.stringify(value).slice(0, 30) : '') }];
  });
}

function lessonParts({ lessonRun, challengeRun }, move) {
  const due = move === 'example' || move === 'predict' ? [lessonRun.nextExample.input] : [];
  if (!challengeRun) return due;
  const { challenge, verdict, passed } = challengeRun;
  const said = passed ? [challenge.debrief] : [challenge.task, verdict?.coaching ?? verdict?.remark ?? ''];
  return [...due, ...said.map((markdown) => markdownToText(markdown))];
}

/** What is wrong with the screen just after a send: all that must be in view and is not. */
export function faultsOn(screen, dojo) {
  const { log } = dojo.bench.traffic;
  const entry = log.last;
  const { response } = entry.exchange;
  const columns = columnsOf(screen);
  const texts = columns.map((rows) => squashed(rows.join('')).toLowerCase());
  const has = (text) => texts.some((column) => column.includes(squashed(text).toLowerCase()));
  const isMarked = (text) =>
    columns.some((rows) =>
      rows.some((row, index) => {
        if (!/^[ ≠]?▸/.test(row)) return false;
        const from = squashed(rows.slice(index, index + 5).join('')).toLowerCase();
        const at = from.indexOf(squashed(text).toLowerCase());
        return at >= 0 && at <= squashed(row).length;
      }),
    );

  const first = log.numbered(entry.redirectedFrom) ?? entry;
  const needed = [
    ...typedParts(first.exchange),
    shownPart(`${entry.exchange.request.method} ${entry.exchange.request.target} HTTP/`),
    response === NO_RESPONSE ? 'No response' : `HTTP/1.1 ${response.status} ${response.reason}`,
    ...lessonParts(dojo, nextMove(dojo)),
  ];
  return [
    ...needed.filter((text) => !has(text)).map((text) => `not in view: ${text}`),
    ...watchedParts(dojo, entry)
      .filter(({ text }) => !isMarked(text))
      .map(({ text }) => `not marked: ${text}`),
    ...(/^[ ≠▸]+[[{].*\}, \{/m.test(screen.slice(screen.indexOf('─ Response')))
      ? ['records run together']
      : []),
  ];
}
