import { digestOf, wantedAlgorithm } from './digest.ts';
import { formatTag } from './entity-tag.ts';
import type { Incoming, Outgoing } from './message.ts';
import { evaluatePreconditions } from './preconditions.ts';
import { Problem } from './problem.ts';
import { withRange } from './ranges.ts';
import { represent, validatorHeaders } from './representation.ts';
import type { Selected } from './resource.ts';
import { viewOf } from './view.ts';

/** The answer to a GET, HEAD or QUERY. */
export function read(selected: Selected, request: Incoming): Outgoing {
  const isDocument = 'bytes' in selected;
  const current = represent(isDocument ? selected : viewOf(selected, request), request);
  const routeHeaders = selected.headers ?? {};
  const vary = (routeHeaders.vary ? [...current.vary, routeHeaders.vary] : current.vary).join(', ');
  const caching: Record<string, string> = routeHeaders.expires
    ? { expires: routeHeaders.expires }
    : { 'cache-control': routeHeaders['cache-control'] ?? 'no-cache' };
  if (vary) caching.vary = vary;

  const evaluation = evaluatePreconditions(request, current);
  if (evaluation.kind === 'failed') throw new Problem(412, evaluation.detail);
  // RFC 9110 §15.4.5: a 304 repeats what guides a cache, and leaves out other metadata.
  if (evaluation.kind === 'not-modified')
    return { status: 304, headers: { etag: formatTag(current.tag), ...caching } };

  const body = current.body();
  // Spreading objects of so many shapes would take a tenth of a request's time.
  const headers = Object.assign({}, current.headers, validatorHeaders(current), caching, routeHeaders);
  if (vary) headers.vary = vary;
  if (isDocument) headers['accept-ranges'] = 'bytes';
  const response = withRange({ status: 200, headers, body }, request, current);

  // RFC 9530: Content-Digest is of the bytes in this message, and Repr-Digest of the whole representation.
  const hasContent = request.method !== 'HEAD';
  const defaultAlgorithm = isDocument ? 'sha-256' : undefined;
  const contentAlgorithm =
    hasContent && (wantedAlgorithm(request.headers['want-content-digest']) ?? defaultAlgorithm);
  const reprAlgorithm =
    wantedAlgorithm(request.headers['want-repr-digest']) ??
    (response.status === 206 || !hasContent ? defaultAlgorithm : undefined);
  if (contentAlgorithm)
    response.headers['content-digest'] = digestOf(response.body ?? body, contentAlgorithm);
  if (reprAlgorithm) response.headers['repr-digest'] = digestOf(body, reprAlgorithm);
  return response;
}
