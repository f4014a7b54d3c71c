import type { Operations } from '../../openapi/description.ts';
import { preferencesSchema } from './echo.ts';

const Preferences = preferencesSchema.meta({ id: 'Preferences' });

export const operations: Operations = {
  'GET /preferences': {
    summary: 'Get the currency in the cookie',
    cookies: preferencesSchema.partial().shape,
    returns: Preferences,
  },
  'PUT /preferences': { summary: 'Choose a currency', returns: Preferences, sends: ['Set-Cookie'] },
};
