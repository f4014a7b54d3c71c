import { parse } from 'yaml';
import { SendFailure } from '../client/failure.ts';
import { findingsIn, type RuleDescription } from '../explain/findings.ts';
import { isJsonObject } from '../http/body.ts';
import { linksOf } from '../http/links.ts';
import type { Exchange } from '../http/message.ts';
import { shorten } from '../text/phrases.ts';
import { type CallOptions, call, requestFor } from './call.ts';
import { itemsIn, namingRuleBrokenBy, PROBES, type ProbeContext, rulesBrokenBy } from './probes.ts';
import probeWordings from './probes.yaml?raw';

export interface AuditFinding extends RuleDescription {
  rule: string;
  /** The first few exchanges that show it, as `HEAD /a → 405`. */
  evidence: string[];
}

export interface Audit {
  findings: AuditFinding[];
  requests: number;
  /** The paths that answered a GET with a 200, and so were probed. */
  resources: string[];
  /** Why the audit is incomplete, if it is. */
  notes: string[];
}

const MAX_REQUESTS = 100;
const MAX_RESOURCES = 10;
const MAX_EVIDENCE = 3;
const BACK_OFF_STATUSES = [429, 503];
const LEVELS = ['must', 'should', 'advice'];
/** A badly built API might act on a GET to one of these, so such a link is never requested. */
const UNSAFE_PATH = /delete|remove|cancel|log-?out|sign-?out|unsubscribe|create|update|\/add|\/pay(ment)?$/i;
const PROBE_HEADERS = /^(if-|origin$|accept-encoding$)/i;

/** Reviews the API at `start`, and what it links to. It only reads, and only from that origin. */
export async function audit(
  start: URL,
  credentials: Record<string, string>,
  options: CallOptions,
): Promise<Audit> {
  const wordings = parse(probeWordings) as Record<string, RuleDescription>;
  const found = new Map<string, AuditFinding>();
  const notes = new Set<string>();
  let requests = 0;
  let stopped = false;

  function record(rule: string, wording: RuleDescription | undefined, evidence: string): void {
    if (!wording) throw new Error(`The rule ${rule} has no wording.`);
    const { level, message, source, lesson } = wording;
    const finding = found.get(rule) ?? { rule, level, message, source, lesson, evidence: [] };
    if (finding.evidence.length < MAX_EVIDENCE && !finding.evidence.includes(evidence))
      finding.evidence.push(evidence);
    found.set(rule, finding);
  }
  const report = (rule: string, exchange: Exchange) => record(rule, wordings[rule], evidenceOf(exchange));

  async function send(
    method: string,
    url: URL,
    headers: Record<string, string>,
  ): Promise<Exchange | undefined> {
    if (requests >= MAX_REQUESTS) notes.add(`It stopped at its limit of ${MAX_REQUESTS} requests.`);
    if (stopped || requests >= MAX_REQUESTS || url.origin !== start.origin) return undefined;
    if (url.pathname !== start.pathname && UNSAFE_PATH.test(url.pathname)) return undefined;
    requests++;
    try {
      const exchange = await call(requestFor(method, url, options, headers), options);
      for (const finding of findingsIn(exchange))
        if (finding.side === 'response') record(finding.rule, finding, evidenceOf(exchange));
      for (const rule of rulesBrokenBy(exchange)) report(rule, exchange);
      stopped = BACK_OFF_STATUSES.includes(exchange.response.status);
      if (stopped) notes.add(`The server answered ${exchange.response.status}, so the audit stopped early.`);
      return stopped ? undefined : exchange;
    } catch (error) {
      if (requests === 1 || !(error instanceof SendFailure)) throw error;
      stopped = true;
      notes.add(`It stopped early, at ${method} ${url.pathname}: ${error.message}`);
      return undefined;
    }
  }

  const resources: string[] = [];
  const queue = [start];
  for (const url of queue) {
    const namingRule = namingRuleBrokenBy(url);
    if (namingRule) record(namingRule, wordings[namingRule], url.pathname);
    const baseline = await send('GET', url, credentials);
    if (!baseline) continue;
    for (const link of linkedUrls(url, baseline)) {
      const isNew = !queue.some(({ pathname }) => pathname === link.pathname);
      if (link.origin === start.origin && isNew && queue.length < MAX_RESOURCES) queue.push(link);
    }
    if (baseline.response.status !== 200) {
      if (url === start && queue.length === 1)
        notes.add(
          `That URL answered ${baseline.response.status}, so little could be checked. Give one that answers 200, with -H if it needs credentials.`,
        );
      continue;
    }
    resources.push(url.pathname);
    const context: ProbeContext = {
      url,
      baseline,
      report,
      send: (method, headers, other = url) => send(method, other, { ...credentials, ...headers }),
    };
    for (const probe of PROBES) await probe(context);
    // Repeat without credentials, to check the 401 and its WWW-Authenticate challenge.
    if (Object.keys(credentials).length > 0) await send('GET', url, {});
  }

  const findings = [...found.values()].sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
  return { findings, requests, resources, notes: [...notes] };
}

/** The URLs to audit next: the response's links and, for a list, its first item. */
function linkedUrls(url: URL, baseline: Exchange): URL[] {
  const [first] = itemsIn(baseline);
  const id = isJsonObject(first) ? first.id : undefined;
  const item =
    typeof id === 'number' || typeof id === 'string'
      ? [`${url.pathname.replace(/\/$/, '')}/${encodeURIComponent(id)}`]
      : [];
  return [...linksOf(baseline.response).map(({ href }) => href), ...item].flatMap((href) =>
    URL.canParse(href, url.href) ? new URL(href, url) : [],
  );
}

/** The query is left out, since it may hold a key. */
function evidenceOf({ request, response }: Exchange): string {
  const probeHeaders = request.headers.filter(
    ({ name, value }) => PROBE_HEADERS.test(name) || (name === 'Accept' && value !== '*/*'),
  );
  const extra = probeHeaders.map(({ name, value }) => ` with ${name}: ${shorten(value, 40)}`).join('');
  const target = shorten(request.target.replace(/\?.+/, '?…'), 80);
  return `${request.method} ${target}${extra} → ${response.status}`;
}
