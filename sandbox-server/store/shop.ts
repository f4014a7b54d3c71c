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
  readonly #resettables: { reset(): void }[] = [];
  readonly #recordChange: OnChange = (...change) => this.#changes.push(change);

  readonly products = new Table('/products', PRODUCTS, this.#recordChange);
  readonly users = new Table('/users', USERS, this.#recordChange);
  readonly orders = new Table('/orders', ORDERS, this.#recordChange);
  readonly payments = new Table('/payments', PAYMENTS, this.#recordChange);
  readonly pages = new Table('/pages', PAGES, this.#recordChange);
  readonly messages = new Table<ContactMessage>('/messages', [], this.#recordChange);
  readonly files = new Table('/files', FILES, this.#recordChange, FILE_CONTENTS);
  readonly policies = new Table('/policies', POLICIES, this.#recordChange);
  readonly reviews = new Table('/reviews', REVIEWS, this.#recordChange);
  readonly settings = new Table('/settings', SETTINGS, this.#recordChange);
  readonly accounts = new Table('/accounts', ACCOUNTS, this.#recordChange);
  readonly apiKeys = new Table<ApiKey>('/me/keys', [], this.#recordChange);
  readonly signingKeys = new Table<RegisteredKey>('/me/signing-keys', [], this.#recordChange);
  readonly transfers = new Table<Transfer>('/transfers', [], this.#recordChange);
  readonly shipments = new Table<Shipment>('/shipments', [], this.#recordChange);
  readonly operations = new Table<Operation>('/operations', [], this.#recordChange);
  readonly events = new Table<ShopEvent>('/events', [], this.#recordChange);
  readonly webhooks = new Table<Webhook>('/webhooks', [], this.#recordChange);
  readonly deliveries = new Table<WebhookDelivery>('/deliveries', [], this.#recordChange);
  readonly inbox = new Table<InboxMessage>('/inbox', [], this.#recordChange);
  readonly wishLists = new Table<WishList>('/wish-lists', [], this.#recordChange);
  readonly giftCards = new Table<GiftCard>('/gift-cards', [], this.#recordChange);
  readonly findings = new Table<ReviewFinding>('/findings', [], this.#recordChange);
  readonly trash = new Table<Trashed>('/trash', [], this.#recordChange);
  /** Permanently deleted records, by their old path. */
  readonly purged = new Table<{ id: string }>('/purged', [], this.#recordChange);

  get #tables(): Table<Identified>[] {
    return Object.values(this).filter((member) => member instanceof Table);
  }

  /** Registers state that is not a table, such as the sessions, to be reset along with the tables. */
  registerResettable<T extends { reset(): void }>(part: T): T {
    this.#resettables.push(part);
    return part;
  }

  reset(): void {
    for (const part of [...this.#tables, ...this.#resettables]) part.reset();
    this.#changes = [];
  }

  /** The record at a path, or every record of a collection. */
  recordsAt(path: string): Records {
    const table = this.#tables.find((candidate) => `${path}/`.startsWith(`${candidate.path}/`));
    if (table?.path === path)
      return Object.fromEntries(table.all().map((record) => [`${path}/${record.id}`, record]));
    return { [path]: table?.get(path.slice(table.path.length + 1))?.value ?? null };
  }

  readonly transaction: Transaction = (work, commit = true) => {
    const start = this.#changes.length;
    let isCommitted = false;
    try {
      const result = work();
      isCommitted = commit;
      return result;
    } finally {
      if (!isCommitted) for (const [, , undo] of this.#changes.splice(start).reverse()) undo();
    }
  };

  /** The records written or deleted since the last call. */
  takeChanges(): Records {
    if (this.#changes.length === 0) return {};
    return Object.fromEntries(this.#changes.splice(0).map(([path, value]) => [path, value]));
  }
}
