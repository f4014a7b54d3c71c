import { widthOf } from './width.ts';

/** One line of indented JSON. */
export interface JsonLine {
  text: string;
  /** The index of the line that opens the object or array that it is in. */
  parent: number | undefined;
  /** For each watched path that leads to this line or to a value around it, the path's index. */
  watchedBy: number[];
  isKept?: boolean;
}

interface Container {
  opensAt: number;
  isArray: boolean;
  members: number;
  /** The watched paths that go through this container, with the remaining steps of each. */
  pendingPaths: { index: number; steps: string[] }[];
  watchedBy: number[];
  /** How many objects are among its members, and whether every member fits on one line. */
  records: number;
  hasOneLineMembers: boolean;
}

const MEMBER_NAME = /^ *"((?:[^"\\]|\\.)*)": /;
const OPENING_LINE = /[{[]$/;
const CLOSING_LINE = /^ *[}\]]/;

/**
 * The lines of `indented`, which `reindentJson` made. With a `width`, an object or array that fits it takes one
 * line, unless it holds several objects: records never run together. With `abridges`, each record of a list
 * takes one line, and leaves out the members that do not fit, but none that is watched or on one of the `keptLines`.
 */
export function jsonLines(
  indented: string,
  paths: string[][],
  width = 0,
  { abridges = false, keptLines = [] as number[] } = {},
): JsonLine[] {
  const lines: JsonLine[] = [];
  const open: Container[] = [];
  for (const [number, text] of indented.split('\n').entries()) {
    const container = open.at(-1);
    if (container && CLOSING_LINE.test(text)) {
      open.pop();
      lines.push({ text, parent: container.opensAt, watchedBy: container.watchedBy });
      const outer = open.at(-1);
      const isObjectInArray = !container.isArray && outer?.isArray;
      const isJoined =
        (container.hasOneLineMembers &&
          container.records < 2 &&
          joinLines(lines, container.opensAt, width)) ||
        (abridges && isObjectInArray === true && abridge(lines, container.opensAt, width));
      if (outer) outer.hasOneLineMembers &&= isJoined;
      if (outer && (!container.isArray || container.records > 0)) outer.records++;
      continue;
    }
    const pendingPaths = container
      ? stepInto(container, text)
      : paths.map((steps, index) => ({ index, steps }));
    const reached = pendingPaths.filter(({ steps }) => steps.length === 0).map(({ index }) => index);
    const watchedBy = [...(container?.watchedBy ?? []), ...reached];
    lines.push({ text, parent: container?.opensAt, watchedBy, isKept: keptLines.includes(number) });
    if (!OPENING_LINE.test(text)) continue;
    const isArray = text.endsWith('[');
    open.push({
      opensAt: lines.length - 1,
      isArray,
      members: 0,
      pendingPaths,
      watchedBy,
      records: 0,
      hasOneLineMembers: true,
    });
  }
  return lines;
}

function stepInto(container: Container, memberText: string): Container['pendingPaths'] {
  const position = container.members++;
  if (container.pendingPaths.length === 0) return [];
  const name = container.isArray ? String(position) : MEMBER_NAME.exec(memberText)?.[1];
  return container.pendingPaths.flatMap(({ index, steps: [step, ...steps] }) =>
    step === name || step === '*' ? { index, steps } : [],
  );
}

/** Joins the lines from index `from` onwards into one, if that fits the width. */
function joinLines(lines: JsonLine[], from: number, width: number): boolean {
  if (lines.length - from > width) return false;
  const [first, ...rest] = lines.slice(from);
  if (!first) return false;
  const inner = rest.slice(0, -1).map(({ text }) => text.trim());
  const gap = first.text.endsWith('{') ? ' ' : '';
  const text = first.text + gap + inner.join(' ') + gap + rest.at(-1)?.text.trim();
  if (widthOf(text) > width) return false;
  const watchedBy = [...new Set([first, ...rest].flatMap((line) => line.watchedBy))];
  const isKept = rest.some((line) => line.isKept);
  lines.splice(from, lines.length, { text, parent: first.parent, watchedBy, isKept });
  return true;
}

/** Puts the record from `from` on one line, with what is watched and as many of its first members as fit. */
function abridge(lines: JsonLine[], from: number, width: number): boolean {
  const [first, ...rest] = lines.slice(from);
  const last = rest.pop();
  if (!first || !last) return false;
  const kept = rest.filter(({ watchedBy, isKept }) => isKept || watchedBy.length > first.watchedBy.length);
  const textOf = (shown: JsonLine[]) =>
    `${first.text} ${membersText(lines, from, shown)}, … ${last.text.trim()}`;
  if (kept.length > width || kept.some(isOpener) || widthOf(textOf(kept)) > width) return false;

  for (const member of rest.filter((line) => line.parent === from && !isOpener(line))) {
    if (widthOf(textOf([...kept, member])) > width) break;
    kept.push(member);
  }
  if (kept.length === 0) return false;
  const watchedBy = [...new Set([first, ...kept].flatMap((line) => line.watchedBy))];
  const isKept = kept.some((line) => line.isKept);
  lines.splice(from, lines.length, { text: textOf(kept), parent: first.parent, watchedBy, isKept });
  return true;
}

function isOpener({ text }: JsonLine): boolean {
  return OPENING_LINE.test(text);
}

/** The `shown` lines that are inside the one at `opensAt`, each within the brackets that lead to it. */
function membersText(lines: JsonLine[], opensAt: number, shown: JsonLine[]): string {
  const members: string[] = [];
  for (let index = opensAt + 1; index < lines.length; index++) {
    const line = lines[index];
    if (line?.parent === undefined || line.parent < opensAt) break;
    if (line.parent !== opensAt) continue;
    const text = line.text.trim().replace(/,$/, '');
    const inner = isOpener(line) ? membersText(lines, index, shown) : '';
    if (shown.includes(line)) members.push(text);
    else if (inner) members.push(`${text} ${inner}, … ${text.endsWith('{') ? '}' : ']'}`);
  }
  return members.join(', ');
}

/** The same lines in fewer rows: brackets that open together share a line, and so do those that close together. */
export function collapseBrackets(lines: JsonLine[], { closers = true } = {}): JsonLine[] {
  const collapsed: JsonLine[] = [];
  const movedTo: number[] = [];
  for (const line of lines) {
    const last = collapsed.at(-1);
    const opensToo = last?.text.endsWith('{') && OPENING_LINE.test(line.text);
    if (last && (opensToo || (closers && CLOSING_LINE.test(line.text)))) {
      last.text += ` ${line.text.trim()}`;
      last.watchedBy = [...last.watchedBy, ...line.watchedBy];
    } else collapsed.push({ ...line, parent: line.parent === undefined ? undefined : movedTo[line.parent] });
    movedTo.push(collapsed.length - 1);
  }
  return collapsed;
}
