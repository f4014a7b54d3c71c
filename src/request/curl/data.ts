import { type Bytes, bytesToText, formEncode } from '../bytes.ts';
import { errorAt, type Span } from '../input-error.ts';
import { baseName, CURL_TYPES, type MultipartField, typeOfFile } from '../multipart.ts';
import type { ParsedOption } from '../options.ts';

/** Gives a file's bytes, or for `-`, what was piped in. */
export type ReadFile = (path: Bytes, span: Span) => Bytes;

export function isData({ name }: ParsedOption): boolean {
  return name.startsWith('data') || name === 'json';
}

/** All the data options as one body, or undefined if there is none. */
export function dataOf(options: ParsedOption[], read: ReadFile): Bytes | undefined {
  let data: Bytes | undefined;
  for (const given of options.filter(isData)) {
    const { name, bytes, span } = given;
    let piece = bytes;
    if (name === 'data-urlencode') piece = urlEncoded(given, read);
    else if (bytes.startsWith('@') && name !== 'data-raw') {
      piece = read(bytes.slice(1), span);
      if (name === 'data' || name === 'data-ascii') piece = piece.replace(/[\r\n]/g, '');
    }
    const separator = name === 'json' ? '' : '&';
    data = data === undefined ? piece : data + separator + piece;
  }
  return data;
}

/** `content`, `=content`, `name=content`, `@file` or `name@file`. */
export function urlEncoded({ bytes, span }: ParsedOption, read: ReadFile): Bytes {
  const at = bytes.includes('=') ? bytes.indexOf('=') : bytes.indexOf('@');
  const content = bytes[at] === '@' ? read(bytes.slice(at + 1), span) : bytes.slice(at + 1);
  return (at > 0 ? `${bytes.slice(0, at)}=` : '') + formEncode(content);
}

/** `name=text`, `name=@file` or `name=<file`, each with an optional `;type=` and `;filename=`. */
export function formPart({ name: option, bytes, span }: ParsedOption, read: ReadFile): MultipartField {
  const [, field, spec = ''] = /^([^=]*)=(.*)$/s.exec(bytes) ?? [];
  if (field === undefined) throw errorAt(span, 'A form field is written name=value or name=@file.');
  const name = bytesToText(field);
  if (option === 'form-string') return { name, content: spec };

  const source = /^[@<]/.exec(spec)?.[0] ?? '';
  const [value = '', ...parameters] = Array.from(
    `;${spec.slice(source.length)}`.matchAll(/;\s*((?:\w+=)?"[^"\\]*(?:\\.[^"\\]*)*"(?=;|$)|[^;]*)/gs),
    ([, piece = '']) => piece,
  );
  const unquote = (text: Bytes) =>
    /^".*"$/s.test(text) ? text.slice(1, -1).replace(/\\(["\\])/g, '$1') : text.trim();
  const part: MultipartField = { name, content: source ? read(unquote(value), span) : unquote(value) };
  if (source === '@') part.filename = baseName(bytesToText(unquote(value)));

  for (const parameter of parameters.map(bytesToText)) {
    if (parameter.startsWith('type=')) part.type = parameter.slice('type='.length);
    else if (parameter.startsWith('filename=')) part.filename = unquote(parameter.slice('filename='.length));
    else if (part.type && !/^(headers|encoder)=/.test(parameter)) part.type += `;${parameter}`;
    else
      throw errorAt(
        span,
        `The console does not support ";${parameter}" in a form field. For text with a semicolon, use --form-string.`,
      );
  }
  if (part.filename !== undefined) {
    const byPath =
      source === '@' ? (typeOfFile(unquote(value), CURL_TYPES) ?? 'application/octet-stream') : undefined;
    part.type ??= typeOfFile(part.filename, CURL_TYPES) ?? byPath;
  }
  return part;
}
