import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { LOGIN } from '../accounts/openapi.ts';

const instance = z.enum(['a', 'b']);

export const operations: Operations = {
  'POST /cluster/login': {
    summary: 'Start a session on one instance',
    returns: z.object({ username: z.string(), instance }),
    sends: ['Set-Cookie', 'X-Served-By'],
    ...LOGIN,
  },
  'GET /cluster/me': {
    summary: 'Learn who an instance thinks you are',
    security: ['basic', 'bearer', 'clusterSession'],
    returns: z.object({ username: z.string(), via: z.string(), instance }),
    sends: ['X-Served-By'],
  },
  'GET /scripts/postage.js': { summary: 'Get the postage rule as code', produces: ['text/javascript'] },
};
