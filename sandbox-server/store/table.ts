import { isDeepStrictEqual } from 'node:util';
import type { Json } from '../control/messages.ts';
import { LIMITS } from '../protocol/limits.ts';
import { compareValues, type Row } from '../protocol/lists/filter.ts';
import { notFound, Problem } from '../protocol/problem.ts';
import type { Data, Shape } from '../protocol/resource.ts';

export type Identified = Row & { id: number | string };

export interface Stored<T> {
  value: T;
  modified: number;
  /** A file's content. */
  bytes?: Buffer | undefined;
}

/** Called for each change, with a function that undoes it. */
export type OnChange = (path: string, value: Json, undo: () => void) => void;

const SAMPLES_MODIFIED_AT = Date.UTC(2026, 0, 6, 9);

/** One collection's records, in memory. */
export class Table<T extends Identified> {
  #rows = new Map<string, Stored<T>>();
  #sorted: T[] | undefined;
  #highestId = 0;

  constructor(
    readonly path: string,
    private readonly samples: T[],
    private readonly onChange: OnChange,
    private readonly contents: Record<string, Buffer> = {},
  ) {
    this.reset();
  }

  reset(): void {
    this.#rows = new Map(
      this.samples.map((value) => [
        String(value.id),
        { value, modified: SAMPLES_MODIFIED_AT, bytes: this.contents[value.id] },
      ]),
    );
    this.#sorted = undefined;
    this.#highestId = this.samples.length;
  }

  /** Ids are never used twice, so an old link cannot come to mean a new record. */
  get nextId(): number {
    return this.#highestId + 1;
  }

  get isFull(): boolean {
    return this.#rows.size >= LIMITS.records;
  }

  get(id: Json | undefined): Stored<T> | undefined {
    return this.#rows.get(String(id));
  }

  /** In the order they were first saved. */
  values(): Iterable<Stored<T>> {
    return this.#rows.values();
  }

  /** In order of id. */
  all(): T[] {
    this.#sorted ??= Array.from(this.#rows.values(), (row) => row.value).sort((a, b) =>
      compareValues(a.id, b.id),
    );
    return this.#sorted;
  }

  /** Saving what is already there changes nothing, not even the date. */
  save(value: T, now: number, bytes?: Buffer): Stored<T> {
    const before = this.get(value.id);
    if (before !== undefined && isDeepStrictEqual([before.value, before.bytes], [value, bytes]))
      return before;
    if (before === undefined && this.isFull)
      throw new Problem(507, `${this.path} is full: it holds ${LIMITS.records} records.`);
    const row = { value, modified: now, bytes };
    this.#change(value.id, row);
    return row;
  }

  /** For a log, whose ids count up. The oldest record is evicted to make room. */
  append(value: T & { id: number }, now: number): void {
    this.delete(value.id - LIMITS.appendedRecords);
    this.save(value, now);
  }

  updateFields(id: Json | undefined, fields: Partial<T>, now: number): T {
    const current = this.get(id)?.value;
    if (!current) throw notFound(`${this.path}/${id}`);
    return this.save({ ...current, ...fields }, now).value;
  }

  select(id: Json | undefined, shape: Shape): Data | undefined {
    const stored = this.get(id);
    return stored && { value: stored.value, modified: stored.modified, shape };
  }

  delete(id: number | string): void {
    if (this.get(id)) this.#change(id, undefined);
  }

  #change(id: number | string, row: Stored<T> | undefined): void {
    const before = this.get(id);
    const highestId = this.#highestId;
    const put = (next: Stored<T> | undefined) => {
      if (next) this.#rows.set(String(id), next);
      else this.#rows.delete(String(id));
      this.#sorted = undefined;
    };
    put(row);
    if (typeof id === 'number') this.#highestId = Math.max(highestId, id);
    this.onChange(`${this.path}/${id}`, row?.value ?? null, () => {
      put(before);
      this.#highestId = highestId;
    });
  }
}
