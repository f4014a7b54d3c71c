import type { InputContext } from '../../console/console.ts';
import { digestOf } from '../../console/dynamic-variables.ts';
import { CommandError, notice } from '../../console/events.ts';
import { isNamed, type Request } from '../../http/message.ts';
import { expand } from '../../request/references.ts';
import type { Dojo } from '../dojo.ts';
import { type ConsoleCommand, requireSelected } from './command.ts';

const MAX_REPEATS = 50;

/** The selected request as it was sent, without the headers that are set for each connection. */
function copySelectedRequest(dojo: Dojo): Request {
  const { request } = requireSelected(dojo).exchange;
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

function send(dojo: Dojo, request: Request, context: InputContext) {
  return dojo.console.send({ request, handling: {}, notes: [] }, context);
}

export const REPEAT_COMMANDS: Record<string, ConsoleCommand> = {
  resend(dojo, text, context) {
    if (!/^([{[]|$)/.test(text))
      throw new CommandError(
        'Type :resend alone, or with a new JSON body. To choose the request, type :show and its number first.',
      );
    const body = expand({ text, at: ':resend '.length }, dojo.console.scopeFor(context).scope);
    return send(
      dojo,
      body === '' ? copySelectedRequest(dojo) : withBody(copySelectedRequest(dojo), body),
      context,
    );
  },
  async repeat(dojo, times, context) {
    if (!/^[1-9]\d*$/.test(times) || Number(times) > MAX_REPEATS)
      throw new CommandError(
        `Say how many more times to send it, from 1 to ${MAX_REPEATS}, as in :repeat 5.`,
      );
    const request = copySelectedRequest(dojo);
    const statuses: number[] = [];
    const isBlocked = () => dojo.challengeRun?.verdict?.kind === 'blocked';
    const wasBlocked = isBlocked();
    // The request that ends a try stays on screen, beside the coaching about it.
    while (statuses.length < Number(times) && isBlocked() === wasBlocked)
      statuses.push((await send(dojo, request, context)).exchange.response.status);
    const stopped = statuses.length < Number(times) ? ' The rest were not sent.' : '';
    const answers = statuses.length > 1 ? 'answers were' : 'answer was';
    dojo.emit(notice('info', `The ${answers} ${statuses.join(' ')}.${stopped}`));
  },
};
