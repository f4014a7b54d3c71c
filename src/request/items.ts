import type { ClientOptions, Draft } from '../http/draft.ts';
import { percentEncode } from '../http/target.ts';
import { type Bytes, bytesToText, formEncode, toBuffer, toBytes } from './bytes.ts';
import type { HeaderList } from './header-list.ts';
import { errorAt, type Span } from './input-error.ts';
import { jsonFromFields } from './json-fields.ts';
import { baseName, FORM_TYPE, type MultipartField, multipart, typeOfFile } from './multipart.ts';
import { readFileOrThrow, type Scope } from './scope.ts';
import { type Address, withQuery } from './url.ts';

/** HTTPie's request items, which the shorthand shares. Values are final: no quote or reference is left. */
export type RequestItem = { name: string; span: Span } & (
  | { kind: 'header'; value: string | undefined }
  | { kind: 'query' | 'field' | 'json'; value: string }
  | { kind: 'file'; value: string }
  | { kind: 'body'; value: Bytes; type?: string | undefined }
);

export interface RequestSpec {
  method: string | undefined;
  address: Address;
  items: RequestItem[];
  headers: HeaderList;
  encoding: 'json' | 'form' | 'multipart';
  handling: ClientOptions;
}

/** The item that a separator stands for. `=@` and `:=@` take the value from a file. */
export function toRequestItem(
  name: string,
  separator: string,
  value: string,
  span: Span,
  scope: Scope,
): RequestItem {
  const contents = () => toBytes(readFileOrThrow(value, span, scope));
  if (separator === ':') return { kind: 'header', name, span, value: value === '' ? undefined : value };
  if (separator === ';') return { kind: 'header', name, span, value: '' };
  if (separator === '@') {
    return name === ''
      ? { kind: 'body', name, span, value: contents(), type: typeOfFile(value) }
      : { kind: 'file', name, span, value };
  }
  const text = separator.endsWith('@') ? bytesToText(contents()).replace(/^\ufeff/, '') : value;
  if (separator.startsWith(':=')) return { kind: 'json', name, span, value: text };
  if (separator.startsWith('==')) return { kind: 'query', name, span, value: text };
  return { kind: 'field', name, span, value: text };
}

export function draftFrom(
  { method, address, items, headers, encoding, handling }: RequestSpec,
  scope: Scope,
): Draft {
  const query: string[] = [];
  for (const item of items) {
    if (item.kind === 'query') query.push(`${percentEncode(item.name)}=${percentEncode(item.value)}`);
    if (item.kind !== 'header') continue;
    if (item.value === undefined) headers.remove(item.name);
    else headers.add(item.name, item.value, item.span);
  }
  const bodyItems = items.filter(({ kind }) => kind !== 'header' && kind !== 'query');
  const content = encodeBody(bodyItems, encoding, scope);
  if (content) headers.addDefault('Content-Type', content.type);

  const request = {
    method: method ?? (content ? 'POST' : 'GET'),
    origin: address.origin,
    target: withQuery(address.target, query.join('&')),
    ...headers.finish(toBuffer(content?.body ?? ''), address, scope.userAgent),
  };
  const noCookies = items.some(
    ({ kind, name, value }) => kind === 'header' && /^cookie$/i.test(name) && value === undefined,
  );
  return {
    request,
    handling: noCookies ? { ...handling, noCookies } : handling,
    notes: items.flatMap(mergedHeaderNotes),
  };
}

function encodeBody(
  items: RequestItem[],
  encoding: RequestSpec['encoding'],
  scope: Scope,
): { type: string; body: Bytes } | undefined {
  const [first, ...others] = items;
  if (first === undefined) return undefined;
  const extra = others.find(({ kind }) => kind === 'body' || first.kind === 'body');
  if (extra?.name.toLowerCase() === 'charset')
    throw errorAt(
      extra.span,
      'A charset is part of the Content-Type, after a semicolon. Put a ; straight after the media type.',
    );
  if (extra)
    throw errorAt(extra.span, 'A request has one body. Use name=value fields or a whole body, not both.');
  if (first.kind === 'body')
    return { body: first.value, type: first.type ?? (encoding === 'form' ? FORM_TYPE : 'application/json') };

  if (encoding === 'multipart' || items.some(({ kind }) => kind === 'file')) {
    return multipart(
      items.map((item) => toMultipartField(item, scope)),
      scope.random(),
    );
  }
  if (encoding === 'json') return { type: 'application/json', body: toBytes(jsonFromFields(items)) };
  const pairs = items.map(
    ({ name, value = '' }) => `${formEncode(toBytes(name))}=${formEncode(toBytes(value))}`,
  );
  return { type: FORM_TYPE, body: pairs.join('&') };
}

function toMultipartField({ kind, name, value = '', span }: RequestItem, scope: Scope): MultipartField {
  if (kind !== 'file') return { name, content: toBytes(value) };
  const [path = '', type = typeOfFile(path) ?? 'application/octet-stream'] = value.split(';type=');
  return { name, filename: baseName(path), type, content: toBytes(readFileOrThrow(path, span, scope)) };
}

/** A comma continues a header's value, so a comma typed between two headers merges them. */
function mergedHeaderNotes({ kind, name, value = '' }: RequestItem): string[] {
  const [, next] = (kind === 'header' && /, +([A-Z][\w-]+): /.exec(value)) || [];
  return next
    ? [`${next} went as part of ${name}, because of the comma before it. Put only a space between headers.`]
    : [];
}
