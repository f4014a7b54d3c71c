import type { Exchange } from '../http/message.ts';

/** Whether a rule applies. If it does, it may give values for the placeholders in its message in rules.yaml. */
export type Rule = (exchange: Exchange) => Record<string, string> | boolean | undefined;
