import * as z from 'zod';
import { collection } from '../../openapi/collection.ts';
import { serialId } from '../../openapi/schemas.ts';
import { productSchema } from './products.ts';

export const Product = z.object({ id: serialId, ...productSchema.shape }).meta({ id: 'Product' });

export const StockLevel = z.object({ id: serialId, stock: z.int().min(0) }).meta({ id: 'StockLevel' });

export const PRODUCT_LIST = { returns: Product, list: true, unfiltered: ['description'] };

export const operations = collection('/products', Product, {
  one: 'a product',
  unfiltered: PRODUCT_LIST.unfiltered,
});
