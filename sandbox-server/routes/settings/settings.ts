import { JSON_TYPE } from '../../protocol/content.ts';
import { MERGE_PATCH_TYPE, mergePatch } from '../../protocol/merge-patch.ts';
import type { Resource } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import { SETTING_SCHEMAS, type SettingName, setting } from '../../store/settings.ts';
import type { Identified, Table } from '../../store/table.ts';

export function settings(table: Table<Identified>): Resource[] {
  const ids = Object.keys(SETTING_SCHEMAS) as SettingName[];
  const index = { links: Object.fromEntries(ids.map((id) => [id, `/settings/${id}`])) };
  return [
    { path: '/settings', select: () => ({ value: index }) },
    ...ids.map(
      (id): Resource => ({
        path: `/settings/${id}`,
        select: () => ({ value: setting(table, id) }),
        actions: {
          PATCH: {
            accepts: [MERGE_PATCH_TYPE, JSON_TYPE],
            schema: SETTING_SCHEMAS[id],
            run({ now }, patch) {
              const value = validate<Omit<Identified, 'id'>>(
                SETTING_SCHEMAS[id],
                mergePatch(setting(table, id), patch),
              );
              table.save({ ...value, id }, now);
              return { kind: 'updated', selected: { value } };
            },
          },
        },
      }),
    ),
  ];
}
