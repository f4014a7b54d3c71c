import { isCommandName } from '../../session/submit.ts';

/** These cannot be the end of a repaired request, so they are commands however the prompt was edited. */
const TRAILING_COMMAND = /:(skip|finish)$/;

/**
 * Someone who types a command has not always noticed that the prompt holds a request which the program put
 * there. Gives the command, if that is all that they added to it.
 */
export function commandTypedOver(prefilled: string, text: string): string | undefined {
  if (prefilled === '' || text === prefilled) return undefined;
  const added = addedText(prefilled, text);
  const [command, name = ''] = /^:([a-z]+)(?: .*)?$/i.exec(added.trim()) ?? [];
  if (command !== undefined && isCommandName(name)) return command;
  if (/^(skip|finish|help|quit)$/i.test(added.trim())) return `:${added.trim()}`;
  return TRAILING_COMMAND.exec(text.trimEnd())?.[0];
}

/** What was typed after or before the prefilled text. It is empty if that text was itself edited. */
function addedText(prefilled: string, text: string): string {
  if (text.startsWith(prefilled)) return text.slice(prefilled.length);
  if (text.endsWith(prefilled)) return text.slice(0, -prefilled.length);
  return '';
}
