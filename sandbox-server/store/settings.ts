import * as z from 'zod';
import { LOCAL_ORIGIN } from '../protocol/cors.ts';
import type { Identified, Table } from './table.ts';

const TWO_YEARS_IN_SECONDS = 63_072_000;

const names = z
  .array(
    z
      .string()
      .max(60)
      .regex(/^[\w*-]+$/, 'must be one name'),
  )
  .max(20);
const origin = z
  .string()
  .max(100)
  .refine(
    (text) => text === '*' || LOCAL_ORIGIN.test(text),
    'must be * or an origin such as https://app.test, with no path or final slash',
  );

/** What the shop's operator can change. Each default is the starting value. */
export const SETTING_SCHEMAS = {
  https: z.strictObject({
    redirect: z.boolean().default(false),
    hsts: z.int().min(0).max(TWO_YEARS_IN_SECONDS).nullable().default(null),
  }),
  courier: z.strictObject({
    fault: z.enum(['none', 'error', 'crash', 'slow']).default('none'),
    times: z.int().min(1).max(1000).nullable().default(null),
  }),
  inbox: z.strictObject({ failing: z.boolean().default(false) }),
  balancer: z.strictObject({
    instances: z
      .array(z.enum(['a', 'b']))
      .max(2)
      .default(['a', 'b']),
    sticky: z.boolean().default(false),
  }),
  cors: z.strictObject({
    origins: z.array(origin).max(20).default(['https://app.test']),
    methods: names.default(['GET', 'POST']),
    headers: names.default(['content-type']),
    expose: names.default([]),
    credentials: z.boolean().default(false),
  }),
};
export type SettingName = keyof typeof SETTING_SCHEMAS;

export const SETTINGS: Identified[] = Object.entries(SETTING_SCHEMAS).map(([id, schema]) => ({
  id,
  ...schema.parse({}),
}));

export function setting<N extends SettingName>(
  table: Table<Identified>,
  name: N,
): z.infer<(typeof SETTING_SCHEMAS)[N]> {
  const { id: _, ...value } = table.get(name)?.value ?? { id: name };
  return value as z.infer<(typeof SETTING_SCHEMAS)[N]>;
}
