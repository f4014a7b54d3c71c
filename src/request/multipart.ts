import { type Bytes, toBytes } from './bytes.ts';

export const FORM_TYPE = 'application/x-www-form-urlencoded';

export interface MultipartField {
  name: string;
  content: Bytes;
  filename?: string | undefined;
  type?: string | undefined;
}

/** The only extensions that curl knows. */
export const CURL_TYPES: Record<string, string> = {
  gif: 'image/gif',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  png: 'image/png',
  svg: 'image/svg+xml',
  txt: 'text/plain',
  htm: 'text/html',
  html: 'text/html',
  pdf: 'application/pdf',
  xml: 'application/xml',
};
const MEDIA_TYPES = {
  ...CURL_TYPES,
  json: 'application/json',
  csv: 'text/csv',
  zip: 'application/zip',
  webp: 'image/webp',
};

export function typeOfFile(path: string, types: Record<string, string> = MEDIA_TYPES): string | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
  return Object.hasOwn(types, extension) ? types[extension] : undefined;
}

export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

/** RFC 7578 §4. A quote or a line break in a name is percent-encoded, as browsers and curl do. */
export function multipart(
  parts: MultipartField[],
  random: string,
  type = 'multipart/form-data',
): { type: string; body: Bytes } {
  const boundary = `${'-'.repeat(24)}${random}`;
  const quote = (text: string) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const disposition = type.startsWith('multipart/form-data') ? 'form-data' : 'attachment';
  const sections = parts.map(({ name, content, filename, type: partType }) => {
    const file = filename === undefined ? '' : `; filename=${quote(filename)}`;
    const typeLine = partType ? `Content-Type: ${partType}\r\n` : '';
    const head = `Content-Disposition: ${disposition}; name=${quote(name)}${file}\r\n${typeLine}`;
    return `--${boundary}\r\n${toBytes(head)}\r\n${content}\r\n`;
  });
  return { type: `${type}; boundary=${boundary}`, body: `${sections.join('')}--${boundary}--\r\n` };
}
