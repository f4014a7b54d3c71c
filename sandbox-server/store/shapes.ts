import type { Shape } from '../protocol/resource.ts';

export const PRODUCT: Shape = {
  name: 'product',
  fields: {
    id: 'number',
    name: 'text',
    price: 'number',
    category: 'text',
    stock: 'number',
    description: 'other',
    tags: 'other',
  },
  searched: ['name', 'description', 'tags'],
};

export const USER: Shape = {
  name: 'user',
  fields: { id: 'number', name: 'text', email: 'text', city: 'text', role: 'text', version: 'number' },
  searched: ['name', 'email'],
};
