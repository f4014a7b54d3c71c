import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { optionalString } from '../../openapi/parameters.ts';

const fields = { id: z.string(), type: z.string(), size: z.int().min(0), title: z.string().optional() };
const FileInfo = z.object(fields).meta({ id: 'FileInfo' });
const Upload = z.object({ ...fields, digest: z.string() }).meta({ id: 'Upload' });

const bytes = z.string().meta({ format: 'binary' });
const upload = {
  returns: Upload,
  headers: { 'Content-Digest': optionalString('A hash of the body, as in sha-256=:BASE64:') },
  errors: [413, 415, 422],
};

export const operations: Operations = {
  'GET /files': { summary: 'List the files', returns: FileInfo, list: true },
  'POST /files': {
    summary: 'Upload a file in a form',
    body: z.strictObject({ file: bytes, title: z.string().max(200).optional() }),
    statuses: [201],
    ...upload,
  },
  'GET /files/:name': { summary: 'Download a file', produces: ['*/*'], sends: ['X-Content-Type-Options'] },
  'PUT /files/:name': { summary: 'Store a file', body: bytes, statuses: [200, 201], ...upload },
  'DELETE /files/:name': { summary: 'Delete a file', statuses: [204] },
};
