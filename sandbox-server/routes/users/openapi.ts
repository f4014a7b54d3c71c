import * as z from 'zod';
import { collection } from '../../openapi/collection.ts';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';
import { userSchema } from './users.ts';

export const User = z
  .object({ id: serialId, ...userSchema.shape, role: z.string().readonly(), version: z.int().min(1) })
  .meta({ id: 'User' });

export const operations: Operations = {
  ...collection('/users', User, { one: 'a user' }),
  'DELETE /users/:id': {
    summary: 'Delete a user',
    statuses: [204],
    query: { cascade: z.boolean().optional().describe("Deletes the user's orders too") },
    errors: [409],
  },
};
