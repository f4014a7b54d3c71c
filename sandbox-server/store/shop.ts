import type { Records } from '../control/messages.ts';
import type { Transaction } from '../protocol/write.ts';
import type {
  ApiKey,
  ContactMessage,
  GiftCard,
  InboxMessage,
  Operation,
  RegisteredKey,
  ReviewFinding,
  Shipment,
  ShopEvent,
  Transfer,
  Trashed,
  Webhook,
  WebhookDelivery,
  WishList,
} from './records.ts';
import { FILE_CONTENTS, FILES } from './sample-files.ts';
import { ACCOUNTS, ORDERS, PAGES, PAYMENTS, POLICIES, PRODUCTS, REVIEWS, USERS } from './samples.ts';
import { SETTINGS } from './settings.ts';
import { type Identified, type OnChange, Table } from './table.ts';

/** All the data that requests can change. */
export class Shop {
  #changes: Parameters<OnChange>[] = [];
  readonly #kept: { reset(): void }[] = [];
  readonly #note: OnChange = (...change) => this.#changes.push(change);

  readonly products = new Table('/products', PRODUCTS, this.#note);
  readonly users = new Table('/users', USERS, this.#note);
  readonly orders = new Table('/orders', ORDERS, this.#note);
  readonly payments = new Table('/payments', PAYMENTS, this.#note);
  readonly pages = new Table('/pages', PAGES, this.#note);
  readonly messages = new Table<ContactMessage>('/messages', [], this.#note);
  readonly files = new Table('/files', FILES, this.#note, FILE_CONTENTS);
  readonly policies = new Table('/policies', POLICIES, this.#note);
  readonly reviews = new Table('/reviews', REVIEWS, this.#note);
  readonly settings = new Table('/settings', SETTINGS, this.#note);
  readonly accounts = new Table('/accounts', ACCOUNTS, this.#note);
  readonly apiKeys = new Table<ApiKey>('/me/keys', [], this.#note);
  readonly signingKeys = new Table<RegisteredKey>('/me/signing-keys', [], this.#note);
  readonly transfers = new Table<Transfer>('/transfers', [], this.#note);
  readonly shipments = new Table<Shipment>('/shipments', [], this.#note);
  readonly operations = new Table<Operation>('/operations', [], this.#note);
  readonly events = new Table<ShopEvent>('/events', [], this.#note);
  readonly webhooks = new Table<Webhook>('/webhooks', [], this.#note);
  readonly deliveries = new Table<WebhookDelivery>('/deliveries', [], this.#note);
  readonly inbox = new Table<InboxMessage>('/inbox', [], this.#note);
  readonly wishLists = new Table<WishList>('/wish-lists', [], this.#note);
  readonly giftCards = new Table<GiftCard>('/gift-cards', [], this.#note);
  readonly findings = new Table<ReviewFinding>('/findings', [], this.#note);
  readonly trash = new Table<Trashed>('/trash', [], this.#note);
  /** What was erased for good, by its old path. */
  readonly purged = new Table<{ id: string }>('/purged', [], this.#note);

  get #tables(): Table<Identified>[] {
    return Object.values(this).filter((member) => member instanceof Table);
  }

  /** Has something that is no table of records, such as the sessions, reset along with them. */
  registerResettable<T extends { reset(): void }>(part: T): T {
    this.#kept.push(part);
    return part;
  }

  reset(): void {
    for (const part of [...this.#tables, ...this.#kept]) part.reset();
    this.#changes = [];
  }

  /** The record at a path, or every record of a collection. */
  recordsAt(path: string): Records {
    const table = this.#tables.find((candidate) => `${path}/`.startsWith(`${candidate.path}/`));
    if (table?.path === path)
      return Object.fromEntries(table.all().map((record) => [`${path}/${record.id}`, record]));
    return { [path]: table?.get(path.slice(table.path.length + 1))?.value ?? null };
  }

  readonly transaction: Transaction = (work, keep = true) => {
    const start = this.#changes.length;
    let kept = false;
    try {
      const result = work();
      kept = keep;
      return result;
    } finally {
      if (!kept) for (const [, , undo] of this.#changes.splice(start).reverse()) undo();
    }
  };

  /** The records written or deleted since the last call. */
  takeChanges(): Records {
    if (this.#changes.length === 0) return {};
    return Object.fromEntries(this.#changes.splice(0).map(([path, value]) => [path, value]));
  }
}
