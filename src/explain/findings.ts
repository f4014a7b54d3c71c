import { parse } from 'yaml';
import type { Exchange } from '../http/message.ts';
import { fillIn } from '../text/phrases.ts';
import { REQUEST_RULES } from './request-rules.ts';
import { RESPONSE_RULES } from './response-rules.ts';
import rules from './rules.yaml?raw';

export interface RuleDescription {
  level: 'must' | 'should' | 'advice';
  /** Markdown. */
  message: string;
  source: string;
  lesson?: string;
}

export interface Finding extends RuleDescription {
  rule: string;
  side: 'request' | 'response';
}

let wordings: Record<string, RuleDescription> | undefined;

/** The likely mistakes in one exchange, on either side. */
export function findingsIn(exchange: Exchange): Finding[] {
  wordings ??= parse(rules) as Record<string, RuleDescription>;
  const sides = [
    ['request', REQUEST_RULES],
    ['response', RESPONSE_RULES],
  ] as const;
  return sides.flatMap(([side, checks]) =>
    Object.entries(checks).flatMap(([rule, applies]) => {
      const result = applies(exchange);
      const wording = wordings?.[rule];
      if (!result || !wording) return [];
      const values = result === true ? {} : result;
      return [
        {
          ...wording,
          rule,
          side,
          message: fillIn(wording.message, values),
          source: fillIn(wording.source, values),
        },
      ];
    }),
  );
}
