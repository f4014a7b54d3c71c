/** A map that evicts its oldest entries when it exceeds a count or a size in bytes. */
export class BoundedMap<T> {
  readonly #entries = new Map<string, { value: T; bytes: number }>();
  #bytes = 0;

  constructor(private readonly limit: { count: number; bytes: number }) {}

  get(key: string): T | undefined {
    return this.#entries.get(key)?.value;
  }

  set(key: string, value: T, bytes: number): void {
    this.delete(key);
    this.#entries.set(key, { value, bytes: bytes + key.length });
    this.#bytes += bytes + key.length;
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= this.limit.count && this.#bytes <= this.limit.bytes) break;
      this.delete(oldest);
    }
  }

  delete(key: string): void {
    this.#bytes -= this.#entries.get(key)?.bytes ?? 0;
    this.#entries.delete(key);
  }

  clear(): void {
    this.#entries.clear();
    this.#bytes = 0;
  }
}
