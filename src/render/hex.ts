import { occurrences, type Rows } from './rows.ts';
import type { Style } from './style.ts';

/** The columns that a row of 16 bytes needs. */
const WIDE_ROW_WIDTH = 76;

/** Offset, bytes and their ASCII, as `hexdump -C` shows them. */
export function hexRows(bytes: Uint8Array, width: number, style: Style): Rows {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const bytesPerRow = width >= WIDE_ROW_WIDTH ? 16 : 8;
  const length = Math.ceil(bytes.length / bytesPerRow);
  const row = (index: number) => {
    const part = buffer.subarray(index * bytesPerRow, (index + 1) * bytesPerRow);
    const hex = part
      .toString('hex')
      .replace(/../g, '$& ')
      .padEnd(bytesPerRow * 3);
    const offset = (index * bytesPerRow).toString(16).padStart(8, '0');
    const ascii = part.toString('latin1').replace(/[^ -~]/g, '.');
    return `${style.faint(offset)}  ${hex} ${ascii}`;
  };
  return {
    length,
    slice: (from, to) =>
      Array.from({ length: Math.max(0, Math.min(to, length) - from) }, (_, index) => row(from + index)),
    search: (text) => [
      ...new Set(occurrences(buffer.toString('latin1'), text).map((at) => Math.floor(at / bytesPerRow))),
    ],
  };
}
