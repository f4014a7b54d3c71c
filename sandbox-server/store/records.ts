import type { Identified } from './table.ts';

export type Product = {
  id: number;
  name: string;
  price: number;
  category: string | null;
  stock: number;
  description?: string;
  tags?: string[];
};

export type User = {
  id: number;
  name: string;
  email: string;
  city: string | null;
  role: string;
  version: number;
};

export const ORDER_STATUSES = ['pending', 'paid', 'shipped', 'cancelled'] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

export const NEXT_STATUSES: Record<OrderStatus, OrderStatus[]> = {
  pending: ['paid', 'cancelled'],
  paid: ['shipped', 'cancelled'],
  shipped: [],
  cancelled: [],
};

/** Each change of an order's status: its link relation, its last path segment, and the new status. */
export const ORDER_TRANSITIONS = [
  { rel: 'pay', noun: 'payment', status: 'paid' },
  { rel: 'ship', noun: 'dispatch', status: 'shipped' },
  { rel: 'cancel', noun: 'cancellation', status: 'cancelled' },
] as const;

export type OrderItem = { productId: number; quantity: number };

export type Order = {
  id: number;
  userId: number;
  status: OrderStatus;
  items: OrderItem[];
  total: number;
  links: { self: string; user: string; [move: string]: string };
};

export type ContentPage = { id: string; title: string; text: string };

export function orderLinks(id: number, userId: number, status: OrderStatus): Order['links'] {
  const moves = ORDER_TRANSITIONS.filter((move) => NEXT_STATUSES[status].includes(move.status));
  return {
    self: `/orders/${id}`,
    user: `/users/${userId}`,
    ...Object.fromEntries(moves.map(({ rel, noun }) => [rel, `/orders/${id}/${noun}`])),
  };
}

export type Payment = {
  id: number;
  amount: number;
  currency: string;
  reference: string | null;
  card: string | null;
  status: 'charged' | 'refunded';
};

export type ContactMessage = { id: number; name: string; text: string };

export type StoredFile = { id: string; type: string; size: number; title?: string };

export type CachePolicy = { id: string; cacheControl: string; vary: string | null };

export type Review = { id: number; stars: number; text: string };

export type Account = { id: string; role: string; userId: number | null; address: string };

export type ApiKey = { id: number; name: string; prefix: string; owner: string; hash: string };

/** `material` is an HMAC's secret, or an RSA public key. */
export type RegisteredKey = { id: number; owner: string; alg: string; material: string };

export type Transfer = {
  id: number;
  from: string;
  to: string;
  amount: number;
  alg: string;
  keyId: number;
  proof: { base: string; signature: string; body: string };
};

export type Shipment = { id: number; orderId: number; note: string };

export type Operation = {
  id: number;
  kind: 'stock' | 'orders' | 'archive';
  status: 'running' | 'paused' | 'succeeded' | 'failed' | 'cancelled';
  workedMs: number;
  since: number;
};

export const EVENT_TYPES = ['order.placed', 'order.paid', 'order.shipped', 'order.cancelled'] as const;
export type ShopEvent = { id: number; type: (typeof EVENT_TYPES)[number]; orderId: number };

/** `standard` is the format of Standard Webhooks. */
export const SIGNATURE_FORMATS = ['hex', 'standard'] as const;
export type SignatureFormat = (typeof SIGNATURE_FORMATS)[number];

export type Webhook = {
  id: number;
  url: string;
  events: string[];
  signatureFormat: SignatureFormat;
  secret: string;
};

export type WebhookDelivery = {
  id: number;
  webhookId: number;
  event: ShopEvent;
  status: 'pending' | 'delivered' | 'abandoned';
  answers: number[];
  dueAt: number;
};

export type InboxMessage = {
  id: number;
  webhookId: string;
  timestamp: string;
  signature: string;
  body: string;
  verdict: string | null;
};

export type WishList = { id: string; userId: number; name: string; visibility: string; productIds: number[] };

export type GiftCard = {
  id: string;
  valueCents: number;
  design: string;
  message: string;
  balanceCents: number;
};

export type ReviewFinding = { id: number; route: string; fault: string };

export type Trashed = {
  id: string;
  deletedAt: string;
  purgeAt: string;
  record: Identified;
  links: { self: string; restore: string };
};

export function isOpen({ status }: Order): boolean {
  return status === 'pending' || status === 'paid';
}
