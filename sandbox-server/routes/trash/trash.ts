import { listOf } from '../../protocol/lists/list.ts';
import type { Incoming } from '../../protocol/message.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';
import { isRestorable, saveEvicting, type Trash } from '../../store/trash.ts';

const SHAPE: Shape = {
  name: 'deleted',
  fields: { id: 'text', deletedAt: 'text', purgeAt: 'text', record: 'other', links: 'other' },
  searched: ['id'],
};

export function trashRoutes({ trash: table, purged }: Shop, trash: Trash): Resource[] {
  const find = ({ params: { collection = '', id = '' }, now }: Incoming) => trash.find(collection, id, now);
  return [
    {
      path: '/trash',
      select: (request) =>
        listOf(
          table.all().filter((entry) => isRestorable(entry, request.now)),
          SHAPE,
          request,
        ),
    },
    {
      path: '/trash/:collection/:id',
      select: (request) => ({ value: find(request).stored.value, shape: SHAPE }),
      actions: {
        DELETE: {
          run(request) {
            const { stored, rules } = find(request);
            rules.checkPurge?.(stored.value.record);
            table.delete(stored.value.id);
            saveEvicting(purged, { id: stored.value.id }, request.now);
            return { kind: 'deleted' };
          },
        },
      },
    },
    {
      path: '/trash/:collection/:id/restore',
      actions: {
        POST: {
          run(request) {
            const { stored, rules } = find(request);
            const { id, record } = stored.value;
            rules.checkRestore?.(record);
            table.delete(id);
            rules.table.save(record, request.now);
            return {
              kind: 'answered',
              selected: { value: record, shape: rules.shape, headers: { 'content-location': `/${id}` } },
            };
          },
        },
      },
    },
  ];
}
