/** The grammar of challenges.yaml. docs/writing-lessons.md describes it for authors. */
import * as z from 'zod';
import { isSelector } from '../http/select.ts';
import { INVALID_WATCH_MESSAGE, isWatchTarget } from '../http/watch.ts';
import { parseDuration } from '../text/duration.ts';
import { regexOf } from './regex.ts';

const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);

/** Matching a regular expression can be interrupted, but compiling one cannot, so its length is limited. */
const MAX_REGEX_LENGTH = 2000;

const regex = z
  .string()
  .max(MAX_REGEX_LENGTH, `is longer than ${MAX_REGEX_LENGTH} characters`)
  .refine((source) => {
    try {
      return regexOf(source) instanceof RegExp;
    } catch {
      return false;
    }
  }, 'is not a regular expression');

const operators = z
  .strictObject({
    is: z.json(),
    not: z.json(),
    present: z.boolean(),
    caseless: z.string(),
    contains: scalar,
    matches: regex,
    min: z.number(),
    max: z.number(),
    lists: z.string(),
    weak: z.boolean(),
    unquoted: z.boolean(),
    since: z.string(),
    until: z.string(),
    in: z.string().startsWith('$'),
    notIn: z.string().startsWith('$'),
  })
  .partial()
  .refine((test) => Object.keys(test).length > 0, 'tests nothing');

/** A value to equal, a list of values to be one of, or operators that must all hold. */
const valueTest = z.union([scalar, z.array(scalar).min(1), operators]);
const byName = z.record(z.string(), valueTest);

function oneOrMore<T extends z.ZodType>(item: T) {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item).min(1));
}

const methods = oneOrMore(z.string().regex(/^[A-Z-]+$/, 'must be a method, in capitals'));
const content = { headers: byName, json: byName, body: valueTest };
const path = z.string().regex(/^[/$]/, 'must start with / or be a $name');

const conditions = z
  .strictObject({
    request: z
      .strictObject({
        method: methods,
        path: oneOrMore(path),
        to: oneOrMore(z.enum(['origin', 'gateway', 'secure', 'insecure'])),
        target: valueTest,
        followed: z.boolean(),
        credentials: z.boolean(),
        added: z.string().min(1),
        query: byName,
        form: byName,
        ...content,
      })
      .partial(),
    response: z
      .strictObject({
        status: oneOrMore(z.coerce.string().regex(/^[1-5](\d\d|xx)$/, 'must be a status such as 404 or 2xx')),
        size: valueTest,
        arrives: z.boolean(),
        ...content,
      })
      .partial(),
    state: z.record(path, z.union([z.enum(['absent', 'present']), byName])),
    count: oneOrMore(
      z.strictObject({ in: z.string().startsWith('/'), where: byName.default({}), is: valueTest }),
    ),
    elapsed: z.strictObject({ since: z.string().startsWith('$'), seconds: valueTest }),
  })
  .partial();

const choice = conditions.extend({ any: z.array(conditions).min(2).optional() });
export const pattern = choice.extend({ unless: choice.optional() });

export const prose = z.string().trim().min(1);

/** Console input, one request or command a line. A list lets an input have several lines. */
export const script = z.preprocess(
  (value) => (typeof value === 'string' ? value.split('\n').filter((line) => line.trim() !== '') : value),
  z.array(prose).min(1),
);

export const selectors = z
  .record(
    z.string().regex(/^[a-z]\w*$/i),
    z.string().refine(isSelector, 'must be like response.headers.etag'),
  )
  .default({});

/** What is added to a piece of coaching for one kind of client. */
const tips = { console: prose.optional(), curl: prose.optional() };
const goalNumbers = oneOrMore(z.int().min(1));

const goal = pattern.extend({
  say: prose,
  times: z.int().min(1).default(1),
  remember: selectors,
  after: goalNumbers.optional(),
  met: prose.optional(),
  otherwise: prose.optional(),
  ...tips,
});

const mistake = z.strictObject({
  when: pattern,
  at: goalNumbers.optional(),
  coach: prose,
  ...tips,
  example: script,
});

const hint = z.preprocess(
  (value) => (typeof value === 'string' ? { text: value } : value),
  z.strictObject({ for: goalNumbers.optional(), text: prose }),
);

const trigger = z.strictObject({ method: methods.optional(), path: z.string().startsWith('/') });

const duration = z.coerce
  .string()
  .refine((text) => parseDuration(text) !== undefined, 'must be a length of time, such as 90s');

const stagedEvent = z
  .strictObject({
    before: trigger.optional(),
    after: trigger.extend({ status: z.int().optional() }).optional(),
    send: z
      .strictObject({
        method: z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']),
        path: z.string().regex(/^\/(?!\/)[!-~]*$/, 'must be a path in the sandbox, percent-encoded'),
        headers: z.record(z.string(), z.string()).optional(),
        json: z.json().optional(),
        text: z.string().optional(),
        via: z.enum(['gateway', 'insecure']).optional(),
      })
      .optional(),
    wait: duration.optional(),
    response: z.union([z.literal('lost'), z.strictObject({ cut: z.int().min(1) })]).optional(),
    say: prose.optional(),
    by: prose.max(16).optional(),
  })
  .refine(
    ({ send, wait, response }) => send ?? wait ?? response,
    'has an event with no send, wait or response',
  )
  .refine(({ after, response }) => after ?? !response, 'has an event with a response and no after')
  .transform(({ wait, response, ...event }) => ({
    ...event,
    waitMs: wait === undefined ? undefined : parseDuration(wait),
    injectedFault: typeof response === 'object' ? response.cut : response,
  }));

export const ID = z.string().regex(/^[a-z\d]+(-[a-z\d]+)*$/, 'must be lower-case words joined by hyphens');

export const challengeSchema = z.strictObject({
  id: ID,
  title: prose,
  task: prose,
  console: tips.console,
  hideGoals: z.boolean().default(false),
  collect: selectors,
  needs: z.array(z.string().startsWith('/')).default([]),
  stage: z.array(stagedEvent).default([]),
  show: z.enum(['headers', 'body']).default('headers'),
  watch: oneOrMore(z.string().refine(isWatchTarget, INVALID_WATCH_MESSAGE)).default([]),
  flow: z.boolean().default(false),
  order: z.enum(['listed', 'any']).default('listed'),
  goals: z.array(goal).min(1),
  forbid: z.array(mistake.extend({ allow: z.int().min(0).default(0) })).default([]),
  hints: z.array(hint).min(1),
  solution: script,
  alternatives: z.array(script).default([]),
  lazy: z.array(script).default([]),
  mistakes: z.array(mistake).min(1),
  debrief: prose,
});

export type Operators = z.infer<typeof operators>;
export type ValueTest = z.infer<typeof valueTest>;
export type Conditions = z.infer<typeof conditions>;
export type Pattern = z.infer<typeof pattern>;
export type Goal = z.infer<typeof goal>;
export type Mistake = z.infer<typeof mistake>;
export type Challenge = z.infer<typeof challengeSchema>;
