import { audit as runAudit } from '../audit/audit.ts';
import { SendFailure } from '../client/failure.ts';
import { lessonNames } from '../course/find.ts';
import { furtherReading } from '../explain/pages.ts';
import { isToken } from '../http/message.ts';
import { proseWidth } from '../plain/printer.ts';
import { markdownRows, markdownToText } from '../render/markdown.ts';
import { PLAIN } from '../render/style.ts';
import { count } from '../text/phrases.ts';
import { EXIT, ExitError } from './exit.ts';
import { USER_AGENT } from './installation.ts';
import { type CommonOptions, openCourse } from './open.ts';
import { printJson, printLines } from './output.ts';
import { timeoutOption } from './timeout-option.ts';

const REQUEST_TIMEOUT_SECONDS = 10;

interface AuditOptions extends CommonOptions {
  url: string;
  header?: string[] | undefined;
  timeout?: number | undefined;
}

/** No message here repeats what was typed, since that may be a credential. */
function readTarget({ url, header = [] }: AuditOptions): { start: URL; credentials: Record<string, string> } {
  const typed = /^(localhost|127\.[\d.]+|\[::1\])(?=[:/]|$)/.test(url) ? `http://${url}` : url;
  if (!/^https?:\/\//i.test(typed) || !URL.canParse(typed))
    throw new ExitError('Give a whole URL, such as http://127.0.0.1:3000/notes.');
  const start = new URL(typed);
  if (start.username || start.password)
    throw new ExitError("Give credentials with -H 'Authorization: …', and not in the URL.");
  const pairs = header.map((line) => {
    const [, name = '', value] = /^([^:]*): *([ -~]+)$/.exec(line) ?? [];
    if (!isToken(name) || value === undefined)
      throw new ExitError("-H takes one header, written as 'Name: value'.");
    return [name, value];
  });
  return { start, credentials: Object.fromEntries(pairs) };
}

export async function audit(options: AuditOptions): Promise<number> {
  const { start, credentials } = readTarget(options);
  const caller = {
    userAgent: USER_AGENT,
    timeoutMs: timeoutOption(options.timeout, REQUEST_TIMEOUT_SECONDS),
  };
  const result = await runAudit(start, credentials, caller).catch((error: unknown) => {
    throw error instanceof SendFailure
      ? new ExitError(error.message.replace(/ \(--verify.*\)/, ''), EXIT.failed)
      : error;
  });

  // A server may repeat a credential in a link or an ETag.
  const secrets = Object.values(credentials).flatMap(
    (value) => value.replace(/^\w+ +/, '').match(/[^\s;=]{4,}/g) ?? [],
  );
  const redact = (text: string) => secrets.reduce((rest, secret) => rest.replaceAll(secret, '…'), text);
  const findings = result.findings.map((finding) => ({
    ...finding,
    message: redact(finding.message),
    evidence: finding.evidence.map(redact),
  }));
  const resources = result.resources.map(redact);
  const notes = result.notes.map(redact);
  const exitCode = findings.some(({ level }) => level === 'must') ? EXIT.failed : EXIT.done;
  if (options.json) {
    printJson({
      findings: findings.map((finding) => ({ ...finding, message: markdownToText(finding.message) })),
      requests: result.requests,
      resources,
      notes,
    });
    return exitCode;
  }

  const nameOf = lessonNames(await openCourse(options));
  const width = proseWidth(process.stdout);
  const countsByLevel = ['must', 'should', 'advice'].map(
    (level) => `${findings.filter((each) => each.level === level).length} ${level}`,
  );
  printLines([
    ...findings.flatMap((finding) => [
      `${finding.level.toUpperCase()}  ${finding.rule}`,
      ...markdownRows(finding.message, width, PLAIN, '  '),
      ...finding.evidence.map((line) => `    ${line}`),
      `  ${furtherReading(finding, nameOf)}`,
      '',
    ]),
    ...notes,
    `${findings.length === 0 ? 'No findings' : countsByLevel.join(', ')}, from ${count(result.requests, 'request')}.`,
  ]);
  return exitCode;
}
