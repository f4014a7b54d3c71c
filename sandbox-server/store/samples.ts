/** The shop's made-up starting data. Lessons quote these values, so they never change. */
import {
  type Account,
  type CachePolicy,
  type ContentPage,
  type Order,
  type OrderStatus,
  orderLinks,
  type Payment,
  type Product,
  type Review,
  type User,
} from './records.ts';

const BASE_PRODUCTS: [name: string, price: number, category: string][] = [
  ['Desk lamp', 2499, 'lighting'],
  ['Notebook', 450, 'stationery'],
  ['Coffee mug', 899, 'kitchen'],
  ['Office chair', 12900, 'furniture'],
  ['Keyboard', 4900, 'electronics'],
  ['Floor lamp', 5900, 'lighting'],
  ['Fountain pen', 1850, 'stationery'],
  ['Kettle', 3200, 'kitchen'],
  ['Bookshelf', 7400, 'furniture'],
  ['Headphones', 6500, 'electronics'],
  ['Lantern', 1599, 'lighting'],
  ['Stapler', 725, 'stationery'],
  ['Café press', 2150, 'kitchen'],
  ['Footstool', 2800, 'furniture'],
  ['Webcam', 3999, 'electronics'],
];
const COLOURS = ['', 'Black', 'White', 'Red', 'Green', 'Blue', 'Grey', 'Yellow'];

export const PRODUCTS: Product[] = COLOURS.flatMap((colour, colourIndex) =>
  BASE_PRODUCTS.map(([name, price, category], index) => {
    const id = colourIndex * BASE_PRODUCTS.length + index + 1;
    return {
      id,
      name: colour ? `${colour} ${name.toLowerCase()}` : name,
      price: price + colourIndex * 100,
      category,
      stock: (id * 12) % 47,
    };
  }),
);

const FIRST_NAMES = ['Ada', 'Ben', 'Cleo', 'Dev', 'Eva', 'Finn', 'Gia', 'Hugo', 'Ines', 'Jun'];
const LAST_NAMES = ['Example', 'Sample', 'Demo', 'Specimen', 'Placeholder'];
const CITIES = ['London', 'Lagos', 'Lima', 'Pune', 'Oslo', 'Osaka', 'Toronto'];

export const USERS: User[] = LAST_NAMES.flatMap((last, lastNameIndex) =>
  FIRST_NAMES.map((first, index) => {
    const id = lastNameIndex * FIRST_NAMES.length + index + 1;
    return {
      id,
      name: `${first} ${last}`,
      email: `${lastNameIndex === 0 ? first : `${first}.${last}`}@example.com`.toLowerCase(),
      city: CITIES[(id - 1) % CITIES.length] ?? null,
      role: 'customer',
      version: 1,
    };
  }),
);

const PURCHASES: [userId: number, status: OrderStatus, productId: number, quantity: number][] = [
  [1, 'shipped', 1, 1],
  [2, 'pending', 3, 2],
  [3, 'paid', 5, 1],
  [42, 'shipped', 8, 1],
  [42, 'pending', 2, 4],
  [4, 'cancelled', 4, 1],
  [1, 'shipped', 7, 2],
  [5, 'pending', 10, 1],
  [42, 'paid', 13, 1],
  [6, 'shipped', 9, 1],
  [7, 'paid', 11, 3],
  [8, 'pending', 15, 1],
];

export const ORDERS: Order[] = PURCHASES.map(([userId, status, productId, quantity], index) => ({
  id: index + 1,
  userId,
  status,
  items: [{ productId, quantity }],
  total: (PRODUCTS[productId - 1]?.price ?? 0) * quantity,
  links: orderLinks(index + 1, userId, status),
}));

export const PAGES: ContentPage[] = [
  { id: 'about', title: 'About us', text: 'A sample shop. Nothing here is real.' },
  { id: 'delivery', title: 'Delivery', text: 'Orders ship in 3 days.' },
  { id: 'returns', title: 'Returns', text: 'Return anything within 14 days.' },
];

/** Test numbers, which no bank issues. */
export const SAMPLE_CARDS = ['4242424242424242', '5555555555554444', '4000056655665556'];

export const PAYMENTS: Payment[] = [1, 3, 4].map((orderId, index) => ({
  id: index + 1,
  amount: ORDERS[orderId - 1]?.total ?? 0,
  currency: 'EUR',
  reference: `order ${orderId}`,
  card: `**** ${SAMPLE_CARDS[index]?.slice(-4)}`,
  status: 'charged',
}));

export const POLICIES: CachePolicy[] = [
  { id: 'basket', cacheControl: 'private, max-age=60', vary: 'cookie' },
  { id: 'catalog', cacheControl: 'public, max-age=60, s-maxage=600', vary: null },
  { id: 'rates', cacheControl: 'max-age=300', vary: null },
  { id: 'stock', cacheControl: 'max-age=120, must-revalidate', vary: null },
];

/** Each password is the name and `-secret`. */
export const ACCOUNTS: Account[] = [
  { id: 'ada', role: 'customer', userId: 1, address: '1 Example Street' },
  { id: 'ben', role: 'customer', userId: 2, address: '2 Sample Road' },
  { id: 'manager', role: 'admin', userId: null, address: 'The sample shop' },
];

export const REVIEWS: Review[] = [
  { id: 1, stars: 5, text: 'A sample review: good lamp.' },
  { id: 2, stars: 2, text: 'A sample review: slow delivery.' },
];
