import * as z from 'zod';
import { collection } from '../../openapi/collection.ts';
import { serialId } from '../../openapi/schemas.ts';
import { paymentSchema } from './payments.ts';

const Payment = z
  .object({
    id: serialId,
    ...paymentSchema.shape,
    card: z.string().nullable().describe('Masked, as in **** 4242'),
  })
  .meta({ id: 'Payment' });

export const operations = collection('/payments', Payment, {
  one: 'a payment',
  unfiltered: ['card'],
  except: ['replace', 'delete'],
});
