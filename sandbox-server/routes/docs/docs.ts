import { JSON_TYPE } from '../../protocol/content.ts';
import { htmlResponse } from '../../protocol/handler-helpers.ts';
import { serialize } from '../../protocol/message.ts';
import { notFound } from '../../protocol/problem.ts';
import { read } from '../../protocol/read.ts';
import type { Handler, Resource } from '../../protocol/resource.ts';
import page from './docs.html?raw';

async function buildDocument(resources: Resource[]): Promise<Buffer> {
  const { openApiDocument } = await import('../../openapi/document.ts');
  const features = Object.values(await import('../openapi.ts'));
  return serialize(openApiDocument(resources, Object.assign({}, ...features)));
}

/** The document and its viewer. Both are large, and are loaded on first use. */
export function openApi(resources: Resource[]): Resource[] {
  let cachedDocument: Buffer | undefined;
  const serveDocument: Handler = async (request) => {
    cachedDocument ??= await buildDocument(resources);
    return read({ type: JSON_TYPE, bytes: cachedDocument }, request);
  };
  const serveAsset: Handler = async (request) => {
    const found = (await import('./viewer.ts')).ASSETS.get(request.params.name ?? '');
    if (!found) throw notFound(request.path);
    return read({ type: found.type, bytes: Buffer.from(found.text) }, request);
  };
  return [
    { path: '/openapi.json', handlers: { GET: serveDocument } },
    {
      path: '/docs',
      handlers: {
        GET: () =>
          htmlResponse(page, { 'content-security-policy': "default-src 'self' 'unsafe-inline' data: blob:" }),
      },
    },
    { path: '/docs/:name', handlers: { GET: serveAsset }, unlisted: true },
  ];
}
