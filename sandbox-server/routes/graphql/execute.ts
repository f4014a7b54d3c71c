import {
  type DocumentNode,
  executeSync,
  GraphQLError,
  getOperationAST,
  Kind,
  parse,
  type SelectionNode,
  type SelectionSetNode,
  validate as validateDocument,
} from 'graphql';
import type { Json } from '../../control/messages.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { jsonResponse, parseRequestBody } from '../../protocol/handler-helpers.ts';
import type { Incoming, Outgoing } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import { read } from '../../protocol/read.ts';
import { validate } from '../../protocol/validation.ts';
import type { Shop } from '../../store/shop.ts';
import { callSchema } from './call.ts';
import { rootResolvers, SCHEMA } from './schema.ts';

const MAX_DEPTH = 5;
const MAX_TOKENS = 500;

/** The document must be valid, so that fragments have no cycles. Introspection is always deep, and is not counted. */
function depthOf(document: DocumentNode, root: SelectionSetNode): number {
  const cache = new Map<SelectionSetNode, number>();
  const findFragment = (name: string) =>
    document.definitions.find((each) => each.kind === Kind.FRAGMENT_DEFINITION && each.name.value === name);

  function selectionDepth(selection: SelectionNode): number {
    if (selection.kind === Kind.FIELD) {
      const isIntrospection = selection.name.value.startsWith('__');
      return isIntrospection ? 1 : 1 + selectionSetDepth(selection.selectionSet);
    }
    const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : findFragment(selection.name.value);
    return fragment && 'selectionSet' in fragment ? selectionSetDepth(fragment.selectionSet) : 0;
  }

  function selectionSetDepth(set: SelectionSetNode | undefined): number {
    if (!set) return 0;
    const depth = cache.get(set) ?? Math.max(...set.selections.map(selectionDepth));
    cache.set(set, depth);
    return depth;
  }

  return selectionSetDepth(root);
}

function graphqlParams(request: Incoming): Json {
  if (request.method === 'POST') return parseRequestBody(request, [JSON_TYPE]);
  const { variables = 'null', ...rest } = Object.fromEntries(request.query);
  try {
    return { ...rest, variables: JSON.parse(variables) };
  } catch {
    throw new Problem(400, 'variables is not valid JSON.');
  }
}

function execute(shop: Shop, request: Incoming): object {
  const { query, operationName, variables } = validate(callSchema, graphqlParams(request));
  let document: DocumentNode;
  try {
    document = parse(query, { maxTokens: MAX_TOKENS });
  } catch (error) {
    return { errors: [error] };
  }
  const errors = validateDocument(SCHEMA, document, undefined, { maxErrors: 10 });
  if (errors.length > 0) return { errors };
  const operation = getOperationAST(document, operationName);
  if (operation?.operation === 'mutation' && request.method !== 'POST')
    throw new Problem(405, 'A mutation changes things, so it needs POST.', { headers: { allow: 'POST' } });
  const depth = operation ? depthOf(document, operation.selectionSet) : 0;
  if (depth > MAX_DEPTH)
    return {
      errors: [new GraphQLError(`The query is ${depth} levels deep, and the limit is ${MAX_DEPTH}.`)],
    };
  return executeSync({
    schema: SCHEMA,
    document,
    operationName,
    variableValues: variables,
    rootValue: rootResolvers(shop, request.now),
  });
}

/** GraphQL over HTTP, as `application/json`: a well-formed request gets a 200, with any errors in its body. */
export function answerGraphql(shop: Shop, request: Incoming): Outgoing {
  const result = execute(shop, request);
  if (request.method === 'POST' || 'errors' in result) return jsonResponse(200, result as Json);
  return read(
    {
      type: JSON_TYPE,
      bytes: Buffer.from(JSON.stringify(result)),
      headers: { 'cache-control': 'max-age=600' },
    },
    request,
  );
}
