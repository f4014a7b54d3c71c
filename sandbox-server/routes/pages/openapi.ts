import * as z from 'zod';
import { collection } from '../../openapi/collection.ts';
import { pageSchema } from './pages.ts';

export const Page = z.object({ id: z.string().readonly(), ...pageSchema.shape }).meta({ id: 'Page' });

export const operations = collection('/pages', Page, {
  one: 'a page',
  params: { id: z.string() },
  except: ['create'],
});
