import { isCredential, SECRET_NAME } from '../http/credentials.ts';
import type { Request } from '../http/message.ts';

const REDACTED = '{{hidden}}';
/** A string in bash or cmd quotes, or an unquoted word. */
const VALUE = String.raw`\^\\\^".*?\^\\\^"|\^"(?:[^^]|\^[^"])*\^"|\$?'[^']*'|\\"[^"]*\\"|"(?:[^"\\]|\\.)*"|[^\s&'"]+`;

/** Each captures a prefix, then the secret that follows it. */
const SECRET_POSITIONS: RegExp[] = [
  // Whatever a variable holds may be sent anywhere later.
  /(^\s*(?::set +\S+ +|:(?:decode|sign|hmac) +|@[\w.-]+ *= *|(?:export +|set +)?\w+=))(.+)/gim,
  // The userinfo of a URL.
  /(:\/\/)([^\s/'"]+)(?=@)/g,
  // The curl and HTTPie options that take credentials or cookies.
  new RegExp(
    String.raw`((?<=\s)(?:-[sSiLkvf]*[uba] *|--(?:user|cookie|oauth2-bearer|auth)[ =]+))(${VALUE})`,
    'g',
  ),
];

/** A header's value runs to the end of its quotes or its line. A field's or parameter's is one value. */
const NAME_AND_SEPARATOR = /(?<![\w-])([\w-]{1,60})(\^?\\?\^?"? *(?::=|==|=|:) *)/g;
const HEADER_VALUE = /(?:[^\n'"^]|(?<==)"[^"\n]*"|\^(?!"))+/y;

/** The input without its credentials. `sent` holds the requests that it produced, to catch any that the patterns miss. */
export function redact(input: string, sent: Request[]): string {
  let text = input;
  for (const pattern of SECRET_POSITIONS)
    text = text.replace(pattern, (_, before: string, value: string) => before + redactValue(value));

  const secrets = sent.flatMap(({ headers }) =>
    headers.filter(isCredential).flatMap(({ value }) => value.match(/[\w.~+/-]{8,}/g) ?? []),
  );
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, REDACTED), redactNamedValues(text));
}

/** Redacts the value of each header, field or parameter whose name suggests a secret. */
function redactNamedValues(text: string): string {
  let consumed = 0;
  let output = '';
  for (const { 0: lead, 1: name = '', 2: separator = '', index } of text.matchAll(NAME_AND_SEPARATOR)) {
    if (index < consumed || !SECRET_NAME.test(name)) continue;
    const at = index + lead.length;
    const isHeader = /^: *$/.test(separator) && !/['"^\\]/.test(text.charAt(at));
    const pattern = isHeader ? HEADER_VALUE : new RegExp(VALUE, 'y');
    pattern.lastIndex = at;
    const value = pattern.exec(text)?.[0] ?? '';
    output += text.slice(consumed, at) + redactValue(value);
    consumed = at + value.length;
  }
  return output + text.slice(consumed);
}

/** Keeps the quotes and a scheme, and leaves alone a value that is only a reference. */
function redactValue(value: string): string {
  const [, open = '', scheme = '', secret = '', close = ''] =
    /^(\^"|\\"|\$?'|")?((?:Bearer|Basic|Digest|Token) +)?(.*?)(\^"|\\"|'|")?$/is.exec(value) ?? [];
  const isEmptyOrReference = /^(\{\{(?!\$(base64|decode))[^{}]*\}\}|\$\w+)?$/.test(secret.trim());
  return isEmptyOrReference ? value : open + scheme + REDACTED + (open && close);
}
