import { createHash } from 'node:crypto';
import { parseDictionary } from 'structured-headers';
import type { Incoming } from './message.ts';
import { Problem } from './problem.ts';

const ALGORITHMS = new Map([
  ['sha-256', 'sha256'],
  ['sha-512', 'sha512'],
]);

function parseDigestField(header: string | string[] | undefined): Map<string, unknown> | undefined {
  try {
    return new Map(Array.from(parseDictionary(String(header ?? '')), ([name, [value]]) => [name, value]));
  } catch {
    return undefined;
  }
}

/** RFC 9530 §2 */
export function digestOf(content: Buffer, algorithm = 'sha-256'): string {
  const hash = createHash(ALGORITHMS.get(algorithm) ?? 'sha256').update(content);
  return `${algorithm}=:${hash.digest('base64')}:`;
}

/** RFC 9530 §4: the algorithm that a Want- header weighs highest, if there is one that we have. */
export function wantedAlgorithm(header: string | string[] | undefined): string | undefined {
  if (header === undefined) return undefined;
  const supported = [...(parseDigestField(header) ?? [])].filter(
    ([name, weight]) => ALGORITHMS.has(name) && Number(weight) > 0,
  );
  return supported.sort(([, a], [, b]) => Number(b) - Number(a))[0]?.[0];
}

/** A digest in an algorithm that we lack is ignored, as RFC 9530 §2 allows. */
export function checkDigest({ headers, body }: Incoming): void {
  if (headers['content-digest'] === undefined) return;
  const digests = parseDigestField(headers['content-digest']);
  if (!digests || [...digests.values()].some((value) => !(value instanceof ArrayBuffer))) {
    throw new Problem(400, 'Content-Digest is written as sha-256=:BASE64:, with both colons.');
  }
  for (const [algorithm, value] of digests) {
    const claimed = `${algorithm}=:${Buffer.from(value as ArrayBuffer).toString('base64')}:`;
    if (ALGORITHMS.has(algorithm) && claimed !== digestOf(body, algorithm)) {
      throw new Problem(
        'digest-mismatch',
        `The ${body.length} bytes that arrived do not have that ${algorithm} digest.`,
      );
    }
  }
}
