import { notFound, Problem } from '../protocol/problem.ts';
import type { Shape } from '../protocol/resource.ts';
import type { Trashed } from './records.ts';
import type { Shop } from './shop.ts';
import type { Identified, Table } from './table.ts';

const RETENTION_MS = 30 * 86_400_000;

interface TrashRules<T> {
  table: Table<T & Identified>;
  shape: Shape;
  /** Each throws a Problem to refuse. */
  checkRestore?(record: T): void;
  checkPurge?(record: T): void;
}

/** A deleted record waits here for 30 days. Until then it is a 404 and can be restored; after that, a 410. */
export class Trash {
  readonly #rules = new Map<string, TrashRules<Identified>>();

  constructor(private readonly shop: Shop) {}

  registerCollection<T extends Identified>(rules: TrashRules<T>): this {
    this.#rules.set(rules.table.path, rules as unknown as TrashRules<Identified>);
    return this;
  }

  put<T extends Identified>(table: Table<T>, id: T['id'], now: number): void {
    const path = `${table.path}/${id}`;
    const record = table.get(id)?.value ?? { id };
    const deletedAt = new Date(now).toISOString();
    const purgeAt = new Date(now + RETENTION_MS).toISOString();
    table.delete(id);
    saveEvicting(
      this.shop.trash,
      {
        id: path.slice(1),
        deletedAt,
        purgeAt,
        record,
        links: { self: `/trash${path}`, restore: `/trash${path}/restore` },
      },
      now,
    );
  }

  /** Drops the deleted record at a path, because a new record has taken that path. */
  forget(path: string): void {
    this.shop.trash.delete(path.slice(1));
  }

  checkNotGone(path: string, now: number): void {
    const trashed = this.shop.trash.get(path.slice(1));
    if (this.shop.purged.get(path.slice(1)) || (trashed && !isRestorable(trashed.value, now))) {
      throw new Problem(410, `${path} was deleted and then purged. It cannot come back.`);
    }
  }

  /** The entry for a deleted record, and the rules of its collection. */
  find(collection: string, id: string, now: number) {
    this.checkNotGone(`/${collection}/${id}`, now);
    const stored = this.shop.trash.get(`${collection}/${id}`);
    const rules = this.#rules.get(`/${collection}`);
    if (!stored || !rules) throw notFound(`/trash/${collection}/${id}`);
    return { stored, rules };
  }
}

export function isRestorable({ purgeAt }: Trashed, now: number): boolean {
  return now < Date.parse(purgeAt);
}

/** A DELETE should not fail because the trash is full, so the oldest entry makes room. */
export function saveEvicting<T extends Identified>(table: Table<T>, value: T, now: number): void {
  const [oldest] = table.isFull ? table.values() : [];
  if (oldest) table.delete(oldest.value.id);
  table.save(value, now);
}
