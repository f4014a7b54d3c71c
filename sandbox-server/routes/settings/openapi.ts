import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { SETTING_SCHEMAS } from '../../store/settings.ts';

const eachSetting = Object.entries(SETTING_SCHEMAS).flatMap(([name, returns]) => [
  [`GET /settings/${name}`, { summary: `Get the ${name} settings`, returns }],
  [`PATCH /settings/${name}`, { summary: `Change the ${name} settings`, returns, mergesPatch: true }],
]);

export const operations: Operations = {
  'GET /settings': {
    summary: 'List the settings',
    returns: z.object({ links: z.record(z.string(), z.string()) }),
  },
  ...Object.fromEntries(eachSetting),
};
