import type { Turn } from '../../console/console.ts';
import { CommandError, notice } from '../../console/events.ts';
import { digestOf } from '../../console/helpers.ts';
import { isNamed, type Request } from '../../http/message.ts';
import { expand } from '../../request/references.ts';
import type { Dojo } from '../dojo.ts';
import { type ConsoleCommand, selected } from './command.ts';

const MAX_REPEATS = 50;

/** The selected request as it was sent, less what belongs to its connection. */
function copied(dojo: Dojo): Request {
  const { request } = selected(dojo).exchange;
  const isPerConnection = ({ name, added }: Request['headers'][number]) =>
    /^(connection|content-length|transfer-encoding)$/i.test(name) ||
    (added && /^(host|proxy-authorization)$/i.test(name));
  return { ...request, headers: request.headers.filter((header) => !isPerConnection(header)) };
}

function withBody(request: Request, text: string): Request {
  const body = Buffer.from(text);
  const headers = request.headers.map((header) =>
    isNamed(header, 'content-digest') ? { ...header, value: digestOf(body) } : header,
  );
  return { ...request, headers, body };
}

function send(dojo: Dojo, request: Request, turn: Turn) {
  return dojo.console.send({ request, handling: {}, notes: [] }, turn);
}

export const REPEAT_COMMANDS: Record<string, ConsoleCommand> = {
  resend(dojo, text, turn) {
    if (!/^([{[]|$)/.test(text))
      throw new CommandError(
        'Type :resend alone, or with a new JSON body. To choose the request, type :show and its number first.',
      );
    const body = expand({ text, at: ':resend '.length }, dojo.console.scopeFor(turn).scope);
    return send(dojo, body === '' ? copied(dojo) : withBody(copied(dojo), body), turn);
  },
  async repeat(dojo, times, turn) {
    if (!/^[1-9]\d*$/.test(times) || Number(times) > MAX_REPEATS)
      throw new CommandError(
        `Say how many more times to send it, from 1 to ${MAX_REPEATS}, as in :repeat 5.`,
      );
    const request = copied(dojo);
    const statuses: number[] = [];
    const isBlocked = () => dojo.challengeRun?.verdict?.kind === 'blocked';
    const wasBlocked = isBlocked();
    // The request that ends a try stays on screen, beside the coaching about it.
    while (statuses.length < Number(times) && isBlocked() === wasBlocked)
      statuses.push((await send(dojo, request, turn)).exchange.response.status);
    const stopped = statuses.length < Number(times) ? ' The rest were not sent.' : '';
    const answers = statuses.length > 1 ? 'answers were' : 'answer was';
    dojo.emit(notice('info', `The ${answers} ${statuses.join(' ')}.${stopped}`));
  },
};
