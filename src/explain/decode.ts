import { isJsonObject, textOf, tryJson } from '../http/body.ts';
import type { Exchange } from '../http/message.ts';

export interface Jwt {
  kind: 'jwt';
  /** Both are JSON text. */
  header: string;
  payload: string;
}

export interface Basic {
  kind: 'basic';
  user: string;
  password: string;
}

/** RFC 7519 §7.2, without the check of the signature, which needs the key. */
export function decodeJwt(token: string): Jwt | undefined {
  const [, ...parts] = /^([\w-]+)\.([\w-]+)\.[\w-]*$/.exec(token) ?? [];
  const [header = '', payload = ''] = parts.map((part) => Buffer.from(part, 'base64url').toString());
  return isJsonObject(tryJson(header)) && isJsonObject(tryJson(payload))
    ? { kind: 'jwt', header, payload }
    : undefined;
}

/** RFC 7617 §2: the password may hold colons, and the user may not. */
export function decodeBasic(value: string): Basic | undefined {
  const [, encoded = ''] = /^(?:Basic +)?([A-Za-z\d+/]+=*)$/i.exec(value) ?? [];
  const [, user, password = ''] =
    /^([^:\ufffd]*):([^\ufffd]*)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
  return user === undefined ? undefined : { kind: 'basic', user, password };
}

const MAX_CANDIDATES = 10;

export function decodeCredentials(text: string): (Jwt | Basic)[] {
  const candidates = new Set(text.match(/(?<![\w-])eyJ[\w-]+\.[\w-]+\.[\w-]*|\bBasic +[A-Za-z\d+/]+=*/gi));
  return [...candidates]
    .slice(0, MAX_CANDIDATES)
    .flatMap((candidate) => decodeJwt(candidate) ?? decodeBasic(candidate) ?? []);
}

/** Every JWT and Basic credential in an exchange. */
export function decodeExchange({ request, response }: Exchange): (Jwt | Basic)[] {
  const values = [...request.headers, ...response.headers].map(({ value }) => value);
  return decodeCredentials([request.target, ...values, textOf(request), textOf(response)].join('\n'));
}
