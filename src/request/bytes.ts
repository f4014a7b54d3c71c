/** A binary string: one Latin-1 character for each byte, so that string methods work on data that need not be text. */
export type Bytes = string;

const NOT_PLAIN_ASCII = /[^\t\n -~]/;

/** Text is encoded as UTF-8. */
export function toBytes(data: string | Uint8Array): Bytes {
  if (typeof data === 'string' && !NOT_PLAIN_ASCII.test(data)) return data;
  return Buffer.from(data).toString('latin1');
}

export function bytesToText(bytes: Bytes): string {
  return Buffer.from(bytes, 'latin1').toString();
}

export function toBuffer(bytes: Bytes): Buffer {
  return Buffer.from(bytes, 'latin1');
}

/** application/x-www-form-urlencoded, as curl writes it. */
export function formEncode(bytes: Bytes): string {
  return bytes.replace(/[^\w.~-]/g, (byte) =>
    byte === ' ' ? '+' : `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}
