import {
  validate as check,
  type DocumentNode,
  executeSync,
  GraphQLError,
  getOperationAST,
  Kind,
  parse,
  type SelectionSetNode,
} from 'graphql';
import type { Json } from '../../control/messages.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import type { Incoming, Outgoing } from '../../protocol/message.ts';
import { contentOf, jsonResponse } from '../../protocol/plain.ts';
import { Problem } from '../../protocol/problem.ts';
import { read } from '../../protocol/read.ts';
import { validate } from '../../protocol/validation.ts';
import type { Shop } from '../../store/shop.ts';
import { callSchema } from './call.ts';
import { rootOf, SCHEMA } from './schema.ts';

const MAX_DEPTH = 5;
const MAX_TOKENS = 500;

/** Of a valid document, in which no fragment leads back to itself. Introspection is deep by nature, and is not counted. */
function depthOf(document: DocumentNode, root: SelectionSetNode): number {
  const known = new Map<SelectionSetNode, number>();
  const fragment = (name: string) =>
    document.definitions.find((each) => each.kind === Kind.FRAGMENT_DEFINITION && each.name.value === name);
  function measure(set: SelectionSetNode | undefined): number {
    if (!set) return 0;
    const depth =
      known.get(set) ??
      Math.max(
        ...set.selections.map((each) => {
          if (each.kind === Kind.FIELD)
            return each.name.value.startsWith('__') ? 1 : 1 + measure(each.selectionSet);
          const target = each.kind === Kind.INLINE_FRAGMENT ? each : fragment(each.name.value);
          return measure(target && 'selectionSet' in target ? target.selectionSet : undefined);
        }),
      );
    known.set(set, depth);
    return depth;
  }
  return measure(root);
}

function callIn(request: Incoming): Json {
  if (request.method === 'POST') return contentOf(request, [JSON_TYPE]);
  const { variables = 'null', ...rest } = Object.fromEntries(request.query);
  try {
    return { ...rest, variables: JSON.parse(variables) };
  } catch {
    throw new Problem(400, 'variables is not valid JSON.');
  }
}

function run(shop: Shop, request: Incoming): object {
  const { query, operationName, variables } = validate(callSchema, callIn(request));
  let document: DocumentNode;
  try {
    document = parse(query, { maxTokens: MAX_TOKENS });
  } catch (error) {
    return { errors: [error] };
  }
  const errors = check(SCHEMA, document, undefined, { maxErrors: 10 });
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
    rootValue: rootOf(shop, request.now),
  });
}

/** GraphQL over HTTP, as `application/json`: a well-formed request gets a 200, with any errors in its body. */
export function answerGraphql(shop: Shop, request: Incoming): Outgoing {
  const result = run(shop, request);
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
