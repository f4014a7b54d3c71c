import { isCredential, SECRET_NAME } from '../http/credentials.ts';
import type { Request } from '../http/message.ts';

const HIDDEN = '{{hidden}}';
/** A quoted text, in bash's or cmd's quotes, or a word. */
const VALUE = String.raw`\^\\\^".*?\^\\\^"|\^"(?:[^^]|\^[^"])*\^"|\$?'[^']*'|\\"[^"]*\\"|"(?:[^"\\]|\\.)*"|[^\s&'"]+`;

const PLACES: RegExp[] = [
  // Whatever a variable holds may be sent anywhere later.
  /(^\s*(?::set +\S+ +|:(?:decode|sign|hmac) +|@[\w.-]+ *= *|(?:export +|set +)?\w+=))(.+)/gim,
  /(:\/\/)([^\s/'"]+)(?=@)/g,
  new RegExp(
    String.raw`((?<=\s)(?:-[sSiLkvf]*[uba] *|--(?:user|cookie|oauth2-bearer|auth)[ =]+))(${VALUE})`,
    'g',
  ),
];

/** A header's value runs to the end of its quotes or its line. A field's or parameter's is one value. */
const NAMED = /(?<![\w-])([\w-]{1,60})(\^?\\?\^?"? *(?::=|==|=|:) *)/g;
const HEADER_VALUE = /(?:[^\n'"^]|(?<==)"[^"\n]*"|\^(?!"))+/y;

/** The input with its credentials left out. `sent` is what it became, in case its text hides one from the patterns. */
export function redact(input: string, sent: Request[]): string {
  let text = input;
  for (const place of PLACES)
    text = text.replace(place, (_, before: string, value: string) => before + hide(value));

  let done = 0;
  let kept = '';
  for (const { 0: lead, 1: name = '', 2: separator = '', index } of text.matchAll(NAMED)) {
    if (index < done || !SECRET_NAME.test(name)) continue;
    const at = index + lead.length;
    const isHeader = /^: *$/.test(separator) && !/['"^\\]/.test(text.charAt(at));
    const pattern = isHeader ? HEADER_VALUE : new RegExp(VALUE, 'y');
    pattern.lastIndex = at;
    const value = pattern.exec(text)?.[0] ?? '';
    kept += text.slice(done, at) + hide(value);
    done = at + value.length;
  }

  const secrets = sent.flatMap(({ headers }) =>
    headers.filter(isCredential).flatMap(({ value }) => value.match(/[\w.~+/-]{8,}/g) ?? []),
  );
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), kept + text.slice(done));
}

/** Keeps the quotes and a scheme, and leaves alone a value that is only a reference. */
function hide(value: string): string {
  const [, open = '', scheme = '', secret = '', close = ''] =
    /^(\^"|\\"|\$?'|")?((?:Bearer|Basic|Digest|Token) +)?(.*?)(\^"|\\"|'|")?$/is.exec(value) ?? [];
  return /^(\{\{(?!\$(base64|decode))[^{}]*\}\}|\$\w+)?$/.test(secret.trim())
    ? value
    : open + scheme + HIDDEN + (open && close);
}
