let cached: Promise<{ key: string; cert: string }> | undefined;

/** The certificate of shop.test. It is made on first use, and never written to disk. */
export function certificate(): Promise<{ key: string; cert: string }> {
  cached ??= import('./self-signed.ts').then(({ selfSigned }) => selfSigned('shop.test'));
  return cached;
}
