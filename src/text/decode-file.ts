export type Decoded = { kind: 'text'; text: string } | { kind: 'unclear'; line: number; cause: string };

/** A text file as editors really save it: UTF-8 or UTF-16, with or without a byte order mark, with any line ending. */
export function decodeFile(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return { kind: 'text', text: text.replace(/\r\n?/g, '\n') };
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    return {
      kind: 'unclear',
      line: lossy.slice(0, lossy.indexOf('\ufffd')).split(/\r\n?|\n/).length,
      cause: `this line is not valid ${encoding.toUpperCase()}, and a legacy encoding such as Windows-1252 cannot be detected reliably. Save the file as UTF-8.`,
    };
  }
}

function encodingOf([first, second]: Uint8Array): string {
  // UTF-16 can be detected without a byte order mark: an ASCII first character has one zero byte.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
