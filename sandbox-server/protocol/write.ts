import { checkContentType, parseContent } from './content.ts';
import { checkDigest } from './digest.ts';
import type { Incoming, Outgoing } from './message.ts';
import { chooseFormat } from './negotiation.ts';
import { evaluatePreconditions, hasWritePrecondition } from './preconditions.ts';
import { notFound, Problem } from './problem.ts';
import { represent, validatorHeaders, validatorsOf } from './representation.ts';
import type { Action, Outcome, Resource } from './resource.ts';
import { viewOf } from './view.ts';

/** Runs `work`, and rolls back its changes if it throws or `commit` is false. */
export type Transaction = <T>(work: () => T, commit?: boolean) => T;

/**
 * RFC 9110 §13.2.1: preconditions come after the checks that need no content, and before the content. It is
 * synchronous from the precondition to the change, so racing If-Match writers have one winner.
 */
export function write(
  resource: Resource,
  action: Action,
  request: Incoming,
  transaction: Transaction,
): Outgoing {
  // Only what a condition or the method's meaning depends on is looked up. A collection can be large.
  const isConditional = Object.keys(request.headers).some((name) => name.startsWith('if-'));
  const needsTarget = resource.select && (isConditional || resource.path.includes(':'));
  const selected = needsTarget ? resource.select?.({ ...request, query: new URLSearchParams() }) : undefined;
  if (needsTarget && selected === undefined && !action.creates?.(request)) throw notFound(request.path);
  if (action.accepts) checkContentType(request, action.accepts);
  if (request.method !== 'DELETE' && !resource.uploads) chooseFormat(request.headers);
  const dryRun = isDryRun(request);
  if (resource.guarded && !hasWritePrecondition(request)) {
    throw new Problem(
      428,
      'Changes here need a condition that guards against overwriting. Send If-Match with the ETag you hold, or If-None-Match: * to create.',
    );
  }
  const evaluation = evaluatePreconditions(
    request,
    selected && { ...validatorsOf(selected, request.now), anyVariant: true },
  );
  if (evaluation.kind === 'failed') throw new Problem(412, evaluation.detail);

  checkDigest(request);
  const content = action.accepts ? parseContent(request, action.accepts) : null;
  // The response is built inside the transaction, so that a failure to build it rolls the change back.
  const response = transaction(() => responseFor(action.run(request, content), request), !dryRun);
  if (!dryRun) return response;
  const dryRunResult = { valid: true, wouldAnswer: response.status };
  return responseFor({ kind: 'answered', selected: { value: dryRunResult } }, request);
}

function isDryRun({ query }: Incoming): boolean {
  // Ignoring a near miss would carry out a change that the client meant only to try.
  const misspelt = [...query.keys()].find(
    (name) => name !== 'validateOnly' && /^(validate|dry)[-_]?(only|run)?$/i.test(name),
  );
  const values = query.getAll('validateOnly');
  if (
    misspelt !== undefined ||
    values.length > 1 ||
    values.some((value) => value !== 'true' && value !== 'false')
  ) {
    throw new Problem(
      400,
      'To check a request without carrying it out, write exactly validateOnly=true. Nothing was done.',
    );
  }
  return values[0] === 'true';
}

function responseFor(outcome: Outcome, request: Incoming): Outgoing {
  if (outcome.kind === 'deleted') return { status: 204, headers: {} };
  if (outcome.kind === 'see-other') return { status: 303, headers: { location: outcome.location } };
  const { selected } = outcome;
  const saved = represent('bytes' in selected ? selected : viewOf(selected, request), request, []);
  const body = saved.body();
  // RFC 9110 §9.3.4: the answer to a PUT has validators only if the content was saved untouched.
  const hasValidators =
    outcome.kind !== 'answered' &&
    outcome.kind !== 'accepted' &&
    !selected.describes &&
    (request.method !== 'PUT' || body.equals(request.body));
  return {
    status: { created: 201, accepted: 202, updated: 200, answered: 200 }[outcome.kind],
    headers: {
      ...('location' in outcome ? { location: outcome.location } : {}),
      ...saved.headers,
      ...(hasValidators ? validatorHeaders(saved) : {}),
      ...selected.headers,
    },
    body,
  };
}
