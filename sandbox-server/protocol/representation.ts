import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { formatTag, tagOf } from './entity-tag.ts';
import { asCsv } from './formats/csv.ts';
import { asXml } from './formats/xml.ts';
import { formatHttpDate } from './http-date.ts';
import { memoize } from './memoize.ts';
import { type Incoming, isObject, serialize } from './message.ts';
import {
  acceptsIdentity,
  type Coding,
  chooseCoding,
  chooseFormat,
  chooseLanguage,
  chooseType,
  contentTypeFor,
  type Format,
} from './negotiation.ts';
import type { Validators } from './preconditions.ts';
import type { Data, Selected } from './resource.ts';

export interface Representation extends Validators {
  /** Content-Type, and Content-Encoding and Content-Language where they apply. */
  headers: Record<string, string>;
  vary: string[];
  /** Made on demand, since a 304 needs none. */
  body(): Buffer;
}

const ENCODERS: Record<Coding, (body: Buffer) => Buffer> = {
  br: (body) => brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gzip: (body) => gzipSync(body),
  identity: (body) => body,
};

/** Text of this size always compresses by more than a coding's own header and checksum add. */
const ALWAYS_SHRINKS_BYTES = 1024;

const opaqueFor = memoize((json: string) => tagOf(Buffer.from(json), false).opaque);

/** The validators of the plain representation: JSON, in English, with no coding. */
export function validatorsOf(selected: Selected, now: number): Validators {
  const { modified, weak = false } = selected;
  return {
    tag:
      'bytes' in selected
        ? tagOf(selected.bytes, weak, selected.type)
        : { weak, opaque: opaqueFor(JSON.stringify(selected.value)) },
    // RFC 9110 §8.8.2.1: Last-Modified is never later than Date.
    modified: modified === undefined ? undefined : Math.floor(Math.min(modified, now) / 1000) * 1000,
  };
}

/** The representation that the request's Accept headers select. */
export function represent(
  selected: Selected,
  { headers, now }: Incoming,
  codings: Coding[] = ['br', 'gzip', 'identity'],
): Representation {
  const { tag, modified } = validatorsOf(selected, now);
  if ('bytes' in selected) {
    return {
      tag,
      modified,
      vary: [],
      headers: { 'content-type': chooseType(headers, [selected.type]) },
      body: () => selected.bytes,
    };
  }

  const { translations } = selected;
  const format = chooseFormat(headers);
  const preferred = codings.length > 0 ? chooseCoding(headers, codings) : 'identity';
  const language = translations && chooseLanguage(headers, Object.keys(translations));
  const value = translations?.[language ?? ''] ?? selected.value;
  let unencoded: Buffer | undefined;
  const content = () => (unencoded ??= serializeAs(value, selected, format));
  const isWasteful = preferred !== 'identity' && acceptsIdentity(headers) && !shrinks(content(), preferred);
  const coding = isWasteful ? 'identity' : preferred;
  // RFC 9110 §8.8.3.3: each representation has a tag of its own.
  const variant = [format, language, coding].filter(
    (part) => part && !['json', 'en', 'identity'].includes(part),
  );
  return {
    tag: { weak: tag.weak, opaque: [tag.opaque, ...variant].join('-') },
    modified,
    vary: ['accept', 'accept-encoding', ...(language ? ['accept-language'] : [])],
    headers: {
      'content-type': contentTypeFor(format),
      ...(coding === 'identity' ? {} : { 'content-encoding': coding }),
      ...(language ? { 'content-language': language } : {}),
    },
    body: () => ENCODERS[coding](content()),
  };
}

function shrinks(body: Buffer, coding: Coding): boolean {
  return body.length >= ALWAYS_SHRINKS_BYTES || ENCODERS[coding](body).length < body.length;
}

function serializeAs(value: Data['value'], { shape, list = false }: Data, format: Format): Buffer {
  if (format === 'json') return serialize(value);
  if (format === 'xml') return Buffer.from(asXml(value, shape?.name ?? 'resource', list));
  const records = list && isObject(value) && Array.isArray(value.data) ? value.data : [value];
  return Buffer.from(asCsv(records, Object.keys(shape?.fields ?? {})));
}

export function validatorHeaders({ tag, modified }: Validators): Record<string, string> {
  return {
    etag: formatTag(tag),
    ...(modified === undefined ? {} : { 'last-modified': formatHttpDate(modified) }),
  };
}
