import { type Header, isNamed, type Request } from '../../http/message.ts';

const CLIENT_HEADERS = ['host', 'connection', 'content-length', 'proxy-authorization', 'user-agent'];

/** The headers that say something about the request, without those that any client works out for itself. */
export function portableHeaders({ headers }: Request): Header[] {
  const isDefault = (header: Header) =>
    CLIENT_HEADERS.some((name) => isNamed(header, name)) ||
    (isNamed(header, 'accept') && header.value === '*/*');
  return headers.filter((header) => !(header.added && isDefault(header)));
}

/** The body as text, if it is valid UTF-8. */
export function bodyText({ body }: Pick<Request, 'body'>): string | undefined {
  const text = Buffer.from(body).toString();
  return Buffer.from(text).equals(body) ? text : undefined;
}

export function base64(data: string | Uint8Array): string {
  return Buffer.from(data).toString('base64');
}
