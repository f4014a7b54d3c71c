import * as z from 'zod';
import { collection } from '../../openapi/collection.ts';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';
import { reviewSchema } from './reviews.ts';

export const Review = z.object({ id: serialId, ...reviewSchema.shape }).meta({ id: 'Review' });

export const operations: Operations = {
  ...collection('/reviews', Review, { one: 'a review' }),
  'GET /cors-page': { summary: 'Get a page that tries CORS', produces: ['text/html'] },
};
