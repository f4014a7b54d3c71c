import * as z from 'zod';
import type { Resource, Shape } from '../../protocol/resource.ts';
import { invalidFields } from '../../protocol/validation.ts';
import type { Shop } from '../../store/shop.ts';
import { crud } from '../crud.ts';
import { STORE_FAULTS } from './store.ts';

const FAULTS = Object.values(STORE_FAULTS).sort();
export const findingSchema = z.strictObject({
  route: z.enum(Object.keys(STORE_FAULTS).map((path) => path.replace(/.*\//, ''))),
  fault: z.enum(FAULTS),
});
const shape: Shape = { name: 'finding', fields: { id: 'number', route: 'text', fault: 'text' } };

/** Where a reviewer of `/flawed/store` reports what they found. An incorrect finding is refused. */
export function findings({ findings: table }: Shop): Resource[] {
  const [list, , item] = crud({
    table,
    shape,
    schema: findingSchema,
    parseId: () => undefined,
    newId: () => table.nextId,
    build(id, { route, fault }) {
      // The cancel route also has a verb in its path, so that finding is correct too.
      const isCorrect =
        STORE_FAULTS[`/flawed/store/${route}` as keyof typeof STORE_FAULTS] === fault ||
        (route === 'cancel' && fault === 'verb-in-path');
      if (!isCorrect)
        throw invalidFields([
          {
            path: ['fault'],
            detail: `names a real flaw, but that is not what is wrong with the route "${route}"`,
          },
        ]);
      return { id, route, fault };
    },
  });
  return [
    list,
    { ...item, actions: {} },
    { path: '/findings/faults', select: () => ({ value: { faults: FAULTS } }) },
  ];
}
