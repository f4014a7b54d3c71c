import { transliterate } from '../render/transliterate.ts';

/** The character set that the locale names. With no locale, as on Windows and in most containers, it is UTF-8. */
function charsetOf({ LC_ALL, LC_CTYPE, LANG }: NodeJS.ProcessEnv): 'utf8' | 'latin1' | 'ascii' {
  const locale = LC_ALL || LC_CTYPE || LANG;
  if (!locale || /utf-?8/i.test(locale)) return 'utf8';
  if (/8859-?1(@|$)/.test(locale)) return 'latin1';
  // Several systems write a UTF-8 locale with no charset.
  return /^(C|POSIX)$|\./.test(locale) ? 'ascii' : 'utf8';
}

/** Replaces the characters that a terminal's locale cannot show. What goes to a file or a pipe is always UTF-8. */
export function adaptToLocale(): void {
  const charset = charsetOf(process.env);
  if (charset === 'utf8') return;
  const { stdin, stdout, stderr } = process;
  if (charset === 'latin1' && stdin.isTTY) stdin.setEncoding('latin1');
  const maxCodePoint = charset === 'latin1' ? 0xff : 0x7f;
  for (const stream of [stdout, stderr].filter(({ isTTY }) => isTTY)) {
    const write = stream.write.bind(stream);
    stream.write = (text: string | Uint8Array, done?: unknown) =>
      write(
        typeof text === 'string' ? Buffer.from(transliterate(text, maxCodePoint), 'latin1') : text,
        typeof done === 'function' ? () => done() : undefined,
      );
  }
}
