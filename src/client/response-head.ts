import { type Header, headerFromWire, isToken, type Response } from '../http/message.ts';
import { HeadTooLarge, InvalidResponse } from './failure.ts';
import type { SocketReader } from './socket-reader.ts';

/** For the final head and the interim ones together, so that 1xx responses cannot go on without end. */
export const MAX_HEAD_BYTES = 256 * 1024;

/** RFC 9112 §4. Servers often leave out the space before an empty reason. */
const STATUS_LINE = /^HTTP\/(\d\.\d)[ \t]+([1-9]\d\d)(?:[ \t](.*))?$/s;
const NO_STATUS_LINE = 'it does not start with a status line, such as HTTP/1.1 200 OK';

export type ResponseHead = Pick<Response, 'version' | 'status' | 'reason' | 'headers'>;

/** Reads past any 1xx, asked for or not (RFC 9110 §15.2). A 101 is final, since HTTP ends with it. */
export async function readFinalHead(
  reader: SocketReader,
  onInterim?: (status: number) => void,
): Promise<ResponseHead> {
  for (;;) {
    const head = { ...(await readStatusLine(reader)), headers: await readFields(reader) };
    if (head.status >= 200 || head.status === 101) return head;
    onInterim?.(head.status);
  }
}

async function readStatusLine(reader: SocketReader): Promise<Omit<ResponseHead, 'headers'>> {
  let line = '';
  while (line === '') {
    // Another protocol may never send a line end, so its first bytes are enough to refuse it.
    const start = (await reader.peek()).toString('latin1', 0, 5).trimStart();
    if (!'HTTP/'.startsWith(start)) throw new InvalidResponse(NO_STATUS_LINE);
    line = await readHeadLine(reader);
  }
  const [, version, status, reason = ''] = STATUS_LINE.exec(line) ?? [];
  if (version === undefined) throw new InvalidResponse(NO_STATUS_LINE);
  return { version, status: Number(status), reason: headerFromWire('', reason).value };
}

/** RFC 9112 §5 */
async function readFields(reader: SocketReader): Promise<Header[]> {
  const fields: { name: string; lines: string[] }[] = [];
  for (let line = await readHeadLine(reader); line !== ''; line = await readHeadLine(reader)) {
    if (isBlank(line[0])) {
      // §5.2: an obs-fold continues the field above. §2.2: with none above, the line is ignored.
      fields.at(-1)?.lines.push(line);
      continue;
    }
    const colon = line.indexOf(':');
    if (colon < 0) throw new InvalidResponse('a header line has no colon');
    const name = trimBlanks(line.slice(0, colon));
    if (!isToken(name)) throw new InvalidResponse('a header has a name that is not allowed');
    fields.push({ name, lines: [line.slice(colon + 1)] });
  }
  return fields.map(({ name, lines }) => headerFromWire(name, trimBlanks(lines.map(trimBlanks).join(' '))));
}

async function readHeadLine(reader: SocketReader): Promise<string> {
  const line = await reader.readLine(MAX_HEAD_BYTES - reader.position);
  if (line === undefined) throw new HeadTooLarge();
  // RFC 9110 §5.5: a NUL is refused, and a bare CR becomes a space.
  if (line.includes('\0')) throw new InvalidResponse('its head has a NUL byte');
  return line.replaceAll('\r', ' ');
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

/** `trim` would also take the byte A0, which is the last byte of many UTF-8 characters. */
function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (isBlank(text[start])) start++;
  while (isBlank(text[end - 1])) end--;
  return text.slice(start, end);
}
