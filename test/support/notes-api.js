// A notes API that passes every stage of `restdojo build`. `fault` breaks one thing, and `other` makes
// every choice that the briefs leave open the other way.
import { randomUUID } from 'node:crypto';

export function notesApi({ fault, other = false } = {}) {
  const [notes, keys, roles] = [new Map(), new Map(), new Map()];
  let count = 0;
  const problem = (status, headers) => ({
    status,
    body: { title: 'Refused', status },
    headers: {
      'content-type': fault === 'plain-error' ? 'application/json' : 'application/problem+json',
      ...headers,
    },
  });
  const done = (body) => (other ? { status: 204 } : { status: 200, body });
  const tagOf = ({ id, version, title }) =>
    `"${id}-${{ 'fixed-tag': 1, 'title-tag': encodeURI(title) }[fault] ?? version}"`;
  const shown = ({ version: _, ...note }) => note;
  const lists = (header, tag) => header.split(/, */).some((each) => each === '*' || each === tag);

  function create({ headers, body }, content) {
    if (!/^application\/json/.test(headers['content-type'])) return problem(415);
    if (content === undefined) return problem(400);
    if (typeof content.title !== 'string' || content.title === '')
      return problem(fault === 'all-400' ? 400 : 422);
    const key = fault === 'no-keys' ? undefined : headers['idempotency-key'];
    const earlier = keys.get(key);
    if (earlier)
      return (
        fault === 'same-title'
          ? JSON.parse(earlier.body).title === content.title
          : earlier.body.equals(body)
      )
        ? { ...earlier.answer, status: other ? 200 : 201 }
        : problem(other ? 409 : 422);
    const note = {
      id: other ? randomUUID() : ++count,
      title: fault === 'canned' ? 'Shopping' : content.title,
      text: content.text,
      version: 1,
    };
    notes.set(String(note.id), note);
    const location = `${other ? 'http://localhost:1' : ''}/notes/${note.id}`;
    const answer = { status: 201, body: shown(note), headers: fault === 'no-location' ? {} : { location } };
    if (key) keys.set(key, { body, answer });
    return answer;
  }

  function list(query) {
    const [limit, offset] = [Math.min(query.get('limit') ?? 10, 10), Number(query.get('offset'))];
    const all = other ? [...notes.values()].reverse() : [...notes.values()];
    const next = `${other ? '' : '/notes'}?limit=${limit}&offset=${offset + limit - (fault === 'overlap' ? 1 : 0)}`;
    const hasMore = offset + limit < all.length || fault === 'endless';
    const data = all.slice(offset, offset + limit).map(shown);
    return {
      status: 200,
      body: fault === 'bare-list' ? data : { data },
      headers: hasMore ? { link: `<${next}>; rel=${other ? 'next' : '"next"'}` } : {},
    };
  }

  function item({ method, headers }, note, content) {
    if (!note) return problem(404);
    if (note.gone) return problem(410);
    const etag = tagOf(note);
    if (method === 'GET' || method === 'HEAD')
      return lists(headers['if-none-match'] ?? '', etag)
        ? { status: 304, headers: { etag } }
        : { status: 200, body: shown(note), headers: { etag } };
    if (method === 'POST')
      return problem(405, fault === 'no-allow' ? {} : { allow: 'GET, HEAD, PUT, PATCH, DELETE' });
    const condition = headers['if-match'] ?? '*';
    if (!lists(fault === 'weak-match' ? condition.replace('W/', '') : condition, etag))
      return problem(fault === 'conflict' ? 409 : 412);
    if (method === 'DELETE') {
      if (fault === 'deletes-all') notes.clear();
      else if (other) note.gone = true;
      else notes.delete(String(note.id));
      return other ? { status: 200, body: {} } : { status: 204 };
    }
    const merges = method === 'PATCH' ? fault !== 'patch-replaces' : fault === 'put-merges';
    Object.assign(note, merges ? {} : { text: other ? '' : undefined }, content, {
      version: note.version + 1,
    });
    return done(shown(note));
  }

  function admin({ headers }) {
    const token = headers.authorization?.replace('Bearer ', '');
    const role = roles.get(fault === 'token-prefix' ? token?.slice(0, 36) : token);
    if (!role && !(fault === 'forbids-strangers' && headers.authorization))
      return problem(401, { 'www-authenticate': other ? 'bearer realm="notes"' : 'Bearer' });
    return role === 'admin' ? { status: 200, body: {} } : problem(403);
  }

  function route(request) {
    const { pathname, searchParams } = new URL(request.url, 'http://notes.test');
    let content;
    try {
      content = JSON.parse(request.body);
    } catch {}
    if (request.method === 'OPTIONS') {
      const [methods, names] = other ? ['*', '*'] : ['GET, PUT', 'Content-Type, If-Match'];
      return {
        status: other ? 200 : 204,
        headers: { 'access-control-allow-methods': methods, 'access-control-allow-headers': names },
      };
    }
    if (pathname === '/notes')
      return request.method === 'POST' ? create(request, content) : list(searchParams);
    if (pathname === '/admin') return admin(request);
    if (pathname !== '/tokens')
      return item(request, notes.get(/^\/notes\/(.+)/.exec(pathname)?.[1]), content);
    const token = randomUUID();
    roles.set(token, content.role);
    return { status: other ? 201 : 200, body: { token } };
  }

  return (request, response) => {
    const { status, headers, body } = route(request);
    const { origin } = request.headers;
    const allowed =
      fault === 'any-origin' ||
      (fault === 'origin-prefix' ? origin?.startsWith('https://app.test') : origin === 'https://app.test')
        ? origin
        : other && 'https://app.test';
    response.writeHead(status, {
      ...(body && { 'content-type': other ? 'Application/JSON;charset=UTF-8' : 'application/json' }),
      ...(allowed && {
        'access-control-allow-origin': allowed,
        'access-control-expose-headers': other ? '*' : 'ETag, Location',
      }),
      ...headers,
    });
    response.end(JSON.stringify(body));
  };
}

/** The source of a program that serves it on PORT. */
export const notesProgram = (options = {}) => `
  import { createServer } from 'node:http';
  import { buffer } from 'node:stream/consumers';
  import { notesApi } from '${import.meta.url}';
  const handle = notesApi(${JSON.stringify(options)});
  createServer(async (request, response) => handle(Object.assign(request, { body: await buffer(request) }), response))
    .listen(process.env.PORT, '127.0.0.1');`;
