import { basicAuthorization } from '../http/credentials.ts';
import { type Header, isNamed, isToken, type Request } from '../http/message.ts';
import { errorAt, type Span } from './input-error.ts';
import type { Address } from './url.ts';

/** The headers of a request being read: those typed, then the defaults that were neither typed nor removed. */
export class HeaderList {
  readonly #typed: { header: Header; span: Span }[] = [];
  readonly #defaults: Header[] = [];
  readonly #removed = new Set<string>();

  add(name: string, value: string, span: Span): void {
    this.#typed.push({ header: validateHeader(name, value, span), span });
  }

  typed(name: string): Header | undefined {
    return this.#typed.find(({ header }) => isNamed(header, name))?.header;
  }

  remove(name: string): void {
    this.#removed.add(name.toLowerCase());
  }

  /** The first default given for a name wins. One that comes from an option has that option's `span`. */
  addDefault(name: string, value: string, span?: Span): void {
    if (this.#defaults.some((header) => isNamed(header, name))) return;
    this.#defaults.push(span ? validateHeader(name, value, span) : { name, value, added: true });
  }

  /** Without a `userAgent`, neither it nor Accept is added. */
  finish(body: Uint8Array, { userInfo }: Address, userAgent?: string): Pick<Request, 'headers' | 'body'> {
    const length = this.#typed.find(({ header }) => isNamed(header, 'content-length'));
    if (length && length.header.value !== String(body.length)) {
      throw errorAt(
        length.span,
        `The body is ${body.length} bytes, not ${length.header.value}. Leave Content-Length out, and the console counts it.`,
      );
    }
    if (userInfo !== undefined)
      this.addDefault('Authorization', basicAuthorization(userInfo), { text: '', at: 0 });
    if (userAgent !== undefined) {
      this.addDefault('Accept', '*/*');
      this.addDefault('User-Agent', userAgent);
    }
    const typed = this.#typed.map(({ header }) => header);
    const defaults = this.#defaults.filter(
      ({ name }) => !this.#removed.has(name.toLowerCase()) && !this.typed(name),
    );
    return { body, headers: [...typed, ...defaults] };
  }
}

function validateHeader(name: string, value: string, span: Span): Header {
  if (!isToken(name))
    throw errorAt(span, `"${name}" cannot be a header name. A name looks like Content-Type.`);
  if (/[^\t -~\u0080-\uffff]/.test(value)) {
    throw errorAt(
      span,
      `The value of ${name} has a line break or a control character, which a header cannot carry.`,
    );
  }
  return { name, value };
}
