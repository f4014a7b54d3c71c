import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';
import { messageSchema } from './messages.ts';

const Message = z.object({ id: serialId, ...messageSchema.shape }).meta({ id: 'Message' });

export const operations: Operations = {
  'POST /contact': { summary: 'Send a message', statuses: [303] },
  'GET /messages': { summary: 'List the messages', returns: Message, list: true },
  'GET /messages/:id': { summary: 'Get a message', returns: Message, sparse: true },
};
