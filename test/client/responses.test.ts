import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { describeFlaw } from '../../src/client/failure.ts';
import { frameBody } from '../../src/client/response-body.ts';
import { readFinalHead } from '../../src/client/response-head.ts';
import { SocketReader } from '../../src/client/socket-reader.ts';
import { headerValue } from '../../src/http/message.ts';
import { FORM_NAMES, sendAs, tcpServer } from './forms.js';

/** Here a string holds one byte in each character. */
const bytes = (text) => Buffer.from(text, 'latin1');
const encoded = (...encoders) =>
  encoders.reduce((content, encode) => encode(content), bytes('hello')).toString('latin1');
const head = (...lines) => `${lines.join('\r\n')}\r\n\r\n`;
const ok = (...fields) => head('HTTP/1.1 200 OK', ...fields);
const sized = (content, ...fields) => ok(...fields, `Content-Length: ${content.length}`) + content;
const chunks = (...pieces) =>
  `${pieces.map((piece) => `${piece.length.toString(16)}\r\n${piece}\r\n`).join('')}0\r\n\r\n`;
const withStatusLine = (line) => `${head(line, 'Content-Length: 5')}hello`;
const HELLO = sized('hello');
const CHUNKED = ok('Transfer-Encoding: chunked');
const CONTINUE = head('HTTP/1.1 100 Continue');
const GZIP = encoded(gzipSync);

/**
 * A name, the bytes, and what differs from a 200 whose body is "hello" on a connection that stays open.
 * `note` is the value of X-Note. `likeCurl: false` marks a shape that curl 7.88 fails on, or one with br, which not every build has.
 */
const READABLE = [
  ['an unasked 100', CONTINUE + HELLO],
  ['two 100s', CONTINUE + CONTINUE + HELLO],
  ['a 102', head('HTTP/1.1 102 Processing') + HELLO],
  ['a 103 with fields', head('HTTP/1.1 103 Early Hints', 'Link: </a>', 'X-Note: early') + HELLO],
  ['an unknown 1xx', head('HTTP/1.1 199 Whatever') + HELLO],
  ['a 1xx with no reason', head('HTTP/1.1 100 ') + HELLO],
  ['a 1xx that states a length', head('HTTP/1.1 100 Continue', 'Content-Length: 0') + HELLO],
  ['a 100 before a 204', CONTINUE + head('HTTP/1.1 204 No Content'), { status: 204, body: '' }],
  ['a 100 before HTTP/1.0', CONTINUE + withStatusLine('HTTP/1.0 200 OK'), { version: '1.0' }],

  ['an empty reason', withStatusLine('HTTP/1.1 200 '), { reason: '' }],
  ['no space after the status', withStatusLine('HTTP/1.1 200'), { reason: '' }],
  ['a Latin-1 reason', withStatusLine('HTTP/1.1 200 Tr\xe8s\tbien'), { reason: 'Très\tbien' }],
  ['a UTF-8 reason', withStatusLine('HTTP/1.1 200 Tr\xc3\xa8s bien'), { reason: 'Très bien' }],
  ['an unknown status', withStatusLine('HTTP/1.1 599 X'), { status: 599 }],
  ['a status above 599', withStatusLine('HTTP/1.1 999 X'), { status: 999 }],
  ['a 407', withStatusLine('HTTP/1.1 407 X'), { status: 407 }],
  ['HTTP/1.0', withStatusLine('HTTP/1.0 200 OK'), { version: '1.0' }],
  ['a later minor version', withStatusLine('HTTP/1.2 200 OK'), { version: '1.2', likeCurl: false }],
  ['lines that end in LF', 'HTTP/1.1 200 OK\nX-Note: a\nContent-Length: 5\n\nhello', { note: 'a' }],
  ['an empty line first', `\r\n${HELLO}`, { likeCurl: false }],

  ['an empty value', sized('hello', 'X-Note:'), { note: '' }],
  ['a value with no space before it', sized('hello', 'X-Note:a:b'), { note: 'a:b' }],
  ['blanks around a value', sized('hello', 'X-Note: \t a  b \t'), { note: 'a  b' }],
  ['a space before the colon', sized('hello', 'X-Note : a'), { note: 'a' }],
  ['a value that ends in the byte A0', sized('hello', 'X-Note: voil\xc3\xa0'), { note: 'voilà' }],
  ['a repeated field', sized('hello', 'X-Note: a', 'x-note: b'), { note: 'a, b' }],
  ['obs-fold', sized('hello', 'X-Note: a ', '  b', '\tc: d'), { note: 'a b c: d' }],
  ['obs-fold after an empty value', sized('hello', 'X-Note:', ' a'), { note: 'a' }],
  ['a folded length', `${ok('Content-Length:', ' 5')}hello`, { likeCurl: false }],
  ['a bare CR in a value', sized('hello', 'X-Note: a\rb'), { note: 'a b' }],
  ['a field of 64 KB', sized('hello', `X-Note: ${'a'.repeat(65_536)}`), { note: 'a'.repeat(65_536) }],
  ['3,000 fields', sized('hello', ...Array(3000).fill('A: b'), 'X-Note: last'), { note: 'last' }],
  ['an offer to upgrade', sized('hello', 'Upgrade: h2c', 'Connection: Upgrade')],

  ['a length', HELLO],
  ['a length of 0', sized(''), { body: '' }],
  ['a length with leading zeros', `${ok('content-length: 005 ')}hello`],
  ['a repeated length', sized('hello', 'Content-Length: 5')],
  ['a list of equal lengths', `${ok('Content-Length: 5, 5')}hello`],
  ['bytes after the body', `${HELLO}\r\nmore`],
  ['a second response', HELLO + sized('again')],
  ['Connection: close on a connection that stays open', sized('hello', 'Connection: close')],
  ['a body that ends with the connection', `${ok()}hello`, { closes: true }],
  ['the same, despite keep-alive', `${ok('Connection: keep-alive')}hello`, { closes: true }],
  ['the same in HTTP/1.0', `${head('HTTP/1.0 200 OK')}hello`, { closes: true, version: '1.0' }],
  ['the same, and empty', ok(), { closes: true, body: '' }],

  ['a HEAD with a length', ok('Content-Length: 5'), { method: 'HEAD', body: '' }],
  ['a HEAD with chunked', CHUNKED, { method: 'HEAD', body: '' }],
  ['a HEAD with a coding and no length', ok('Content-Encoding: gzip'), { method: 'HEAD', body: '' }],
  ['a 204 with a length', head('HTTP/1.1 204 X', 'Content-Length: 5'), { status: 204, body: '' }],
  ['a 205', head('HTTP/1.1 205 X', 'Content-Length: 0'), { status: 205, body: '' }],
  ['a 304 with a length', head('HTTP/1.1 304 X', 'Content-Length: 5'), { status: 304, body: '' }],
  ['a 304 with chunked', head('HTTP/1.1 304 X', 'Transfer-Encoding: chunked'), { status: 304, body: '' }],

  ['chunks', CHUNKED + chunks('he', 'llo')],
  ['no chunks', CHUNKED + chunks(), { body: '' }],
  ['a chunk that holds line ends', CHUNKED + chunks('\r\n0\r\n\r\n'), { body: '\r\n0\r\n\r\n' }],
  ['sizes in capitals and with zeros', `${CHUNKED}00A\r\nhellohello\r\n000\r\n\r\n`, { body: 'hellohello' }],
  ['chunk extensions', `${CHUNKED}2;a\r\nhe\r\n3;b=c;d="e;\\"f"\r\nllo\r\n0;last\r\n\r\n`],
  ['blanks in chunk extensions', `${CHUNKED}5 ; a = b\r\nhello\r\n0\t;c\r\n\r\n`],
  ['a space after a chunk size', `${CHUNKED}5 \r\nhello\r\n0\r\n\r\n`],
  ['trailers, which are not headers', `${CHUNKED}5\r\nhello\r\n0\r\nX-Note: late\r\nB: c\r\n\r\n`],
  ['a close after the last chunk', `${CHUNKED}5\r\nhello\r\n0\r\n`, { closes: true, likeCurl: false }],
  ['chunked in capitals', ok('TRANSFER-ENCODING: Chunked ') + chunks('hello')],
  ['empty list members', ok('Transfer-Encoding: , chunked,') + chunks('hello')],
  ['chunks and a length', ok('Content-Length: 2', 'Transfer-Encoding: chunked') + chunks('hello')],

  ['gzip, then chunked', ok('Transfer-Encoding: gzip, chunked') + chunks(GZIP), { asksForTe: true }],
  [
    'the same on two lines',
    ok('Transfer-Encoding: gzip', 'Transfer-Encoding: chunked') + chunks(GZIP),
    { asksForTe: true },
  ],
  ['the transfer coding gzip alone', ok('Transfer-Encoding: gzip') + GZIP, { closes: true, asksForTe: true }],
  [
    'a transfer coding over a content coding',
    ok('Content-Encoding: br', 'Transfer-Encoding: gzip, chunked') +
      chunks(encoded(brotliCompressSync, gzipSync)),
    { likeCurl: false },
  ],
  ['gzip', sized(GZIP, 'Content-Encoding: gzip')],
  ['X-GZIP', sized(GZIP, 'Content-Encoding: X-GZIP')],
  ['gzip across chunks', ok('Content-Encoding: gzip', 'Transfer-Encoding: chunked') + chunks(...GZIP)],
  ['gzip that ends with the connection', ok('Content-Encoding: gzip') + GZIP, { closes: true }],
  ['two gzip members', sized(GZIP + GZIP, 'Content-Encoding: gzip'), { body: 'hellohello', likeCurl: false }],
  ['a coding and no content', sized('', 'Content-Encoding: gzip'), { body: '' }],
  ['deflate', sized(encoded(deflateSync), 'Content-Encoding: deflate')],
  ['deflate with no wrapper', sized(encoded(deflateRawSync), 'Content-Encoding: deflate')],
  [
    'bytes after the end of deflate',
    ok('Content-Encoding: deflate', 'Transfer-Encoding: chunked') + chunks(encoded(deflateSync), '\n', '\n'),
    { likeCurl: false },
  ],
  ['br', sized(encoded(brotliCompressSync), 'Content-Encoding: br'), { likeCurl: false }],
  ['identity', sized('hello', 'Content-Encoding: identity')],
  ['deflate inside gzip', sized(encoded(deflateSync, gzipSync), 'Content-Encoding: deflate, gzip')],
  [
    'codings on two lines',
    sized(encoded(gzipSync, deflateSync), 'Content-Encoding: gzip', 'Content-Encoding: deflate'),
  ],
];

const serve = (answer, closes) => tcpServer((socket) => socket[closes ? 'end' : 'write'](bytes(answer)));

async function curl(url, { method, asksForTe }) {
  const options = [
    ...(method === 'HEAD' ? ['--head', '--output', '/dev/null'] : []),
    asksForTe ? '--tr-encoding' : '--compressed',
  ];
  const { exitCode, stdout, stderr } = await execa(
    'curl',
    ['--disable', '--silent', '--write-out', '%{stderr}%{http_code}', ...options, url],
    { reject: false, stripFinalNewline: false },
  );
  return { exitCode, status: Number(stderr), body: stdout };
}

function summary({ response }) {
  const { version, status, reason, body, flaw } = response;
  const note = headerValue(response, 'x-note');
  return { version, status, reason, note, body: Buffer.from(body).toString(), flaw };
}

describe.each(READABLE.map(([name, answer, shape = {}]) => [name, answer, shape]))(
  '%s',
  (_name, answer, { method, closes, asksForTe, likeCurl = true, ...differences }) => {
    const wanted = { version: '1.1', status: 200, reason: expect.any(String), body: 'hello', ...differences };

    it.each(FORM_NAMES)('is read for a request typed as %s', async (form) => {
      const url = await serve(answer, closes);
      expect(summary(await sendAs(form, { method, url }))).toEqual(wanted);
    });

    if (likeCurl)
      it('is read the same by curl', async () => {
        const url = await serve(answer, closes);
        const { status, body } = wanted;
        expect(await curl(url, { method, asksForTe })).toEqual({ exitCode: 0, status, body });
      });
  },
);

describe.each([
  ['nothing', '', /closed the connection without answering/],
  ['only a 100', CONTINUE, /closed the connection without answering/],
  ['a body with no head', 'hello', /does not start with a status line/],
  ['a status of two digits', withStatusLine('HTTP/1.1 20 OK'), /does not start with a status line/],
  ['a line with no colon', sized('hello', 'X-Note'), /has no colon/],
  ['a space in a name', sized('hello', 'X Note: a'), /name that is not allowed/, false],
  ['a NUL', sized('hello', 'X-Note: a\0b'), /NUL byte/],
  ['a negative length', `${ok('Content-Length: -5')}hello`, /Content-Length is not a number/],
  [
    'two different lengths',
    sized('hello', 'Content-Length: 4'),
    /different values for Content-Length/,
    false,
  ],
  ['a head over the limit', sized('hello', `X-Note: ${'a'.repeat(256 * 1024)}`), /more headers than/],
  ['1xx responses over the limit', CONTINUE.repeat(11_000) + HELLO, /more headers than/, false],
])('%s', (_name, answer, sentence, likeCurl = true) => {
  it.each(FORM_NAMES)('is no response to a request typed as %s', async (form) => {
    await expect(sendAs(form, { url: await serve(answer, true) })).rejects.toThrow(sentence);
  });

  if (likeCurl)
    it('is none to curl', async () => {
      expect((await curl(await serve(answer, true), {})).exitCode).toBeGreaterThan(0);
    });
});

describe.each([
  ['a short body', `${ok('Content-Length: 9')}hello`, /closed after 5 B of the 9 B promised/],
  ['a short chunk', `${CHUNKED}9\r\nhello`, /after 5 B the connection closed/],
  ['no last chunk', `${CHUNKED}5\r\nhello\r\n`, /after 5 B the connection closed/],
  ['a chunk with no size', `${CHUNKED}5\r\nhello\r\nxyz\r\n`, /a chunk was malformed/],
  ['a chunk longer than its size', `${CHUNKED}5\r\nhello!\r\n`, /a chunk was malformed/],
  ['a false transfer coding', ok('Transfer-Encoding: gzip, chunked') + chunks('hello'), /decoded as gzip/],
  ['a false deflate', sized('hello', 'Content-Encoding: deflate'), /decoded as deflate/],
])('%s', (_name, answer, sentence) => {
  it.each(FORM_NAMES)('is kept, and said to be flawed, for a request typed as %s', async (form) => {
    const { response } = await sendAs(form, { url: await serve(answer, true) });
    expect(Buffer.from(response.body).toString()).toBe('hello');
    expect(describeFlaw(response)).toMatch(sentence);
  });
});

it('reads each shape the same when it arrives a byte at a time', async () => {
  const shortOnes = READABLE.filter(([, answer]) => answer.length < 1000);
  for (const [name, answer, { method = 'GET' } = {}] of shortOnes) {
    const read = async (pieces) => {
      const reader = new SocketReader(Readable.from(pieces));
      const responseHead = await readFinalHead(reader);
      return { responseHead, body: await buffer(frameBody(method, responseHead, reader).pieces) };
    };
    expect(await read([...answer].map(bytes)), name).toEqual(await read([bytes(answer)]));
  }
});
