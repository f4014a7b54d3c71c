import * as z from 'zod';
import type { Fields, OperationDescription, Operations } from './description.ts';

type CollectionOperation = 'list' | 'create' | 'search' | 'get' | 'replace' | 'change' | 'delete';

interface CollectionOptions extends Pick<OperationDescription, 'expand' | 'unfiltered'> {
  /** The singular noun with its article, as in `an order`. */
  one: string;
  /** For a collection whose ids are not integers. */
  params?: Fields;
  /** The operations that the routes lack. */
  except?: CollectionOperation[];
  /** Whether a PUT to a free id creates the record. */
  putCreates?: boolean;
}

const where = z
  .record(z.string(), z.unknown())
  .optional()
  .describe('A filter, such as {"price": {"lt": 900}}. Combine filters with and, or and not.');

/** The operations of the routes that `crud` makes. */
export function collection(path: string, returns: z.ZodType, options: CollectionOptions): Operations {
  const { one, except = [], putCreates = true, ...common } = options;
  const plural = path.slice(1).replaceAll('-', ' ');
  const item = `${path}/:id`;
  const operations: [CollectionOperation, string, OperationDescription][] = [
    ['list', `GET ${path}`, { summary: `List the ${plural}`, list: true }],
    ['create', `POST ${path}`, { summary: `Add ${one}`, statuses: [201] }],
    ['search', `POST ${path}/search`, { summary: `Search the ${plural}`, list: true, bodyFields: { where } }],
    ['get', `GET ${item}`, { summary: `Get ${one}`, sparse: true }],
    [
      'replace',
      `PUT ${item}`,
      { summary: `Replace ${one}`, statuses: putCreates ? [200, 201] : [200], acceptsReadOnly: true },
    ],
    ['change', `PATCH ${item}`, { summary: `Change ${one}`, mergesPatch: true }],
    ['delete', `DELETE ${item}`, { summary: `Delete ${one}`, statuses: [204], expand: undefined }],
  ];
  return Object.fromEntries(
    operations
      .filter(([name]) => !except.includes(name))
      .map(([, key, description]) => [key, { returns, ...common, ...description }]),
  );
}
