import {
  corsRefusal,
  forbiddenHeader,
  hiddenHeaders,
  preflightFor,
  preflightRefusal,
  type WebPage,
  withOrigin,
} from '../client/cors.ts';
import type { Handling } from '../http/draft.ts';
import type { Request } from '../http/message.ts';
import { code, joinWith } from '../text/phrases.ts';
import { CommandError, type EmitConsoleEvent, notice } from './events.ts';
import type { LogEntry } from './exchange-log.ts';

/** No script has a use for these, so their being hidden is not worth saying. */
const ROUTINE = /^(access-control-.*|connection|date|keep-alive|transfer-encoding|vary|x-request-id)$/;

/** Sends a request as a page's `fetch` would, and says what the page would get. */
export async function browse(
  page: WebPage,
  request: Request,
  handling: Handling,
  carry: (request: Request, handling: Handling) => Promise<LogEntry>,
  emit: EmitConsoleEvent,
): Promise<LogEntry> {
  const forbidden = forbiddenHeader(request);
  if (forbidden)
    throw new CommandError(
      `A page's script cannot set ${forbidden.name}. Leave it out, or type :browser off.`,
    );
  if (request.origin === page.origin) {
    const entry = await carry(
      ['GET', 'HEAD'].includes(request.method) ? request : withOrigin(request, page),
      handling,
    );
    emit(notice('info', "That is the page's own origin, so CORS does not apply."));
    return entry;
  }

  const anonymous = { ...handling, noCookies: true, ignoresCookies: true, omitsCredentials: true };
  const preflight = preflightFor(request, page);
  if (preflight) {
    const entry = await carry(preflight, anonymous);
    const why = preflightRefusal(request, entry.exchange.response, page);
    if (why) {
      emit(
        notice('warning', `Blocked at the preflight: ${why}. The ${code(request.method)} was never sent.`),
      );
      return entry;
    }
  }

  const { getPublicSuffix } = await import('tough-cookie');
  const [own, other] = [page.origin, request.origin].map((origin) => {
    const { protocol, hostname } = new URL(origin);
    return (
      protocol + (getPublicSuffix(hostname, { allowSpecialUseDomain: true, ignoreError: true }) ?? hostname)
    );
  });
  const entry = await carry(
    withOrigin(request, page),
    page.credentials ? { ...handling, crossSite: own !== other } : anonymous,
  );
  const { response } = entry.exchange;
  const why = corsRefusal(response, page);
  const hidden = hiddenHeaders(response, page).filter((name) => !ROUTINE.test(name));
  const except =
    hidden.length > 0
      ? `, except for ${joinWith(
          'and',
          hidden.slice(0, 4).map((name) => code(name)),
        )}`
      : '';
  emit(
    why
      ? notice(
          'warning',
          `The server got this request, but a browser would hide the response from the page: ${why}.`,
        )
      : notice(
          'info',
          `${preflight ? 'A preflight went first, and passed. ' : ''}The page can read this${except}.`,
        ),
  );
  return entry;
}
