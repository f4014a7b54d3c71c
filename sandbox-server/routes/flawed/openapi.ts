import * as z from 'zod';
import { collection } from '../../openapi/collection.ts';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';
import { findingSchema } from './findings.ts';

const Finding = z.object({ id: serialId, ...findingSchema.shape }).meta({ id: 'Finding' });

/** The routes under `/flawed` are not described, since their faults are for the learner to find. */
export const operations: Operations = {
  ...collection('/findings', Finding, {
    one: 'a finding',
    except: ['search', 'replace', 'change', 'delete'],
  }),
  'GET /findings/faults': {
    summary: 'List the names of faults',
    returns: z.object({ faults: z.array(findingSchema.shape.fault) }),
  },
};
