import type { Exchange, Header } from '../http/message.ts';
import { type Finding, findingsIn } from './findings.ts';
import { entryFor } from './glossary.ts';
import { explainStatus, REQUEST_HEADER_EXPLAINERS, RESPONSE_HEADER_EXPLAINERS } from './readings.ts';

/** A status, method or header, and what it means in this exchange. `text` is Markdown, and empty for an unknown header. */
export interface Remark {
  subject: string;
  text: string;
  source?: string | undefined;
  lesson?: string | undefined;
}

export interface Explanation {
  status: Remark;
  findings: Finding[];
  response: Remark[];
  request: Remark[];
}

export function explainExchange(exchange: Exchange): Explanation {
  const { request, response } = exchange;
  const remark = (
    subject: string,
    entry: ReturnType<typeof entryFor>,
    text = entry?.means ?? '',
  ): Remark => ({
    subject,
    text,
    source: entry?.source,
    lesson: entry?.lesson,
  });
  const explainHeaders = (all: Header[], explainers: typeof REQUEST_HEADER_EXPLAINERS) =>
    all.map(({ name, value }) => {
      const key = name.toLowerCase();
      const specific = Object.hasOwn(explainers, key) && explainers[key]?.(value, exchange);
      return remark(`${name}: ${value}`, entryFor('header', name), specific || undefined);
    });

  // RFC 9110 §15: a status that is not known is treated as one of its class.
  const status =
    entryFor('status', String(response.status)) ?? entryFor('status', `${String(response.status)[0]}xx`);
  const statusText = [status?.means ?? '', ...explainStatus(exchange)].join(' ');
  return {
    status: remark(`${response.status} ${status?.name ?? response.reason}`, status, statusText),
    findings: findingsIn(exchange),
    response: explainHeaders(response.headers, RESPONSE_HEADER_EXPLAINERS),
    request: [
      remark(request.method, entryFor('method', request.method)),
      ...explainHeaders(request.headers, REQUEST_HEADER_EXPLAINERS),
    ],
  };
}
