import type { Header } from './message.ts';

/** The name of a header, parameter or field that is likely to hold a secret. */
export const SECRET_NAME =
  /auth(?!or(?!i[sz]))|cookie|token|secret|passw|pwd|credential|session|signature|jwt|api[-_]?key|(?<![a-z])(?<!idempotency-)(key|sig|pass)(?![a-z])|[a-z]{4}key$/i;

export function isCredential({ name }: Pick<Header, 'name'>): boolean {
  return SECRET_NAME.test(name);
}

/** RFC 7617 §2 */
export function basicAuthorization(userAndPassword: string): string {
  return `Basic ${Buffer.from(userAndPassword).toString('base64')}`;
}
