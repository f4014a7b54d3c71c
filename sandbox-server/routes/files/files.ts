import { isUtf8 } from 'node:buffer';
import { digestOf } from '../../protocol/digest.ts';
import { LIMITS } from '../../protocol/limits.ts';
import { listOf } from '../../protocol/lists/list.ts';
import { MULTIPART_TYPE } from '../../protocol/multipart.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Outcome, Resource, Shape } from '../../protocol/resource.ts';
import { invalidFields } from '../../protocol/validation.ts';
import type { Shop } from '../../store/shop.ts';

const SHAPE: Shape = {
  name: 'file',
  fields: { id: 'text', type: 'text', size: 'number', title: 'text' },
  searched: ['id', 'title'],
};

const hasMagicBytes = (hex: string) => (content: Buffer) =>
  content.toString('hex', 0, hex.length / 2) === hex;
const isText = (content: Buffer) => !content.includes(0);

/** What may be uploaded, and how to tell that the bytes are what they claim. HTML is left out, since it would run on this origin. */
const CONTENT_CHECKS = new Map<string, (content: Buffer) => boolean>([
  ['text/plain', isText],
  ['text/csv', isText],
  ['application/json', isUtf8],
  ['image/png', hasMagicBytes('89504e470d0a1a0a')],
  ['image/jpeg', hasMagicBytes('ffd8ff')],
  ['application/pdf', hasMagicBytes('255044462d')],
  ['application/octet-stream', () => true],
]);
const UPLOAD_TYPES = [...CONTENT_CHECKS.keys()];

/** A name is only a key in a table, never a path on disk. One that looks like a path is still refused. */
const isValidFilename = (name: string) => /^(?!\.)[^\p{Cc}\p{Cs}/\\]{1,100}$/u.test(name);

export function files({ files: table }: Shop): Resource[] {
  function saveFile(
    name: string,
    contentType: string,
    content: Buffer,
    now: number,
    title?: string,
  ): Outcome {
    const essence = contentType.split(';')[0]?.trim().toLowerCase() ?? '';
    const charset = /;\s*charset="?([\w-]{1,40})/i.exec(contentType)?.[1]?.toLowerCase();
    const matchesType = CONTENT_CHECKS.get(essence);
    if (content.length > LIMITS.uploadBytes) throw new Problem(413, 'The file is larger than 10 MB.');
    if (!matchesType)
      throw new Problem(415, `A file cannot be ${essence}. It can be ${UPLOAD_TYPES.join(', ')}.`);
    if (!matchesType(content))
      throw invalidFields([
        { path: ['file'], detail: `is sent as ${essence}, but its bytes are not in that format` },
      ]);
    const existing = table.get(name);
    const storedBytes = [...table.values()].reduce((sum, { value }) => sum + value.size, 0);
    const otherFilesBytes = storedBytes - (existing?.value.size ?? 0);
    if (otherFilesBytes + content.length > LIMITS.storedUploadBytes)
      throw new Problem(507, 'The files would take more than 100 MB in all. Delete some first.');

    const type = charset && essence.startsWith('text/') ? `${essence}; charset=${charset}` : essence;
    const { value } = table.save(
      { id: name, type, size: content.length, ...(title ? { title } : {}) },
      now,
      content,
    );
    const selected = { value: { ...value, digest: digestOf(content) }, shape: SHAPE, describes: true };
    return existing
      ? { kind: 'updated', selected }
      : { kind: 'created', location: `/files/${encodeURIComponent(name)}`, selected };
  }

  const list: Resource = {
    path: '/files',
    uploads: true,
    select: (request) => listOf(table.all(), SHAPE, request),
    actions: {
      POST: {
        accepts: [MULTIPART_TYPE],
        run({ form, now }) {
          const parts = Array.isArray(form) ? form : [];
          const [file, secondFile] = parts.filter(({ name }) => name === 'file');
          const unknownPart = parts.find(({ name }) => name !== 'file' && name !== 'title');
          const title = parts.find(({ name }) => name === 'title')?.content.toString();
          const refuse = (field: string, detail: string) => invalidFields([{ path: [field], detail }]);
          if (unknownPart)
            throw refuse(unknownPart.name, 'is not a field of this form, which has file and title');
          if (!file || secondFile) throw refuse('file', 'is required, once');
          if (file.filename === undefined) throw refuse('file', 'must be a file, not text');
          if (!isValidFilename(file.filename))
            throw refuse('file', 'needs a plain name, with no folder in it and no dot at its start');
          if (title !== undefined && title.length > 200)
            throw refuse('title', 'must have at most 200 characters');
          if (table.get(file.filename))
            throw new Problem(409, `There is already a file called ${file.filename}. PUT replaces one.`);
          return saveFile(file.filename, file.type ?? 'text/plain', file.content, now, title);
        },
      },
    },
  };

  const item: Resource = {
    path: '/files/:name',
    uploads: true,
    select({ params }) {
      const { value, modified, bytes } = table.get(params.name) ?? {};
      if (!value || !bytes) return undefined;
      return { bytes, type: value.type, modified, headers: { 'x-content-type-options': 'nosniff' } };
    },
    actions: {
      PUT: {
        accepts: UPLOAD_TYPES,
        creates: ({ params }) => isValidFilename(params.name ?? ''),
        run: ({ params, headers, body, now }) =>
          saveFile(params.name ?? '', headers['content-type'] ?? 'text/plain', body, now),
      },
      DELETE: {
        run({ params }) {
          table.delete(params.name ?? '');
          return { kind: 'deleted' };
        },
      },
    },
  };

  return [list, item];
}
