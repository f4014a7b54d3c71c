import * as z from 'zod';
import { collection } from '../../openapi/collection.ts';
import { serialId } from '../../openapi/schemas.ts';
import { shipmentSchema } from './shipments.ts';

const Shipment = z.object({ id: serialId, ...shipmentSchema.shape }).meta({ id: 'Shipment' });

export const operations = collection('/shipments', Shipment, {
  one: 'a shipment',
  except: ['search', 'delete'],
});
