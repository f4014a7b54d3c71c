import { query } from 'json-p3';
import type { Json } from '../http/body.ts';
import { jsonSource } from '../http/json-source.ts';
import { CommandError } from './events.ts';

/** What a JSONPath (RFC 9535), or the `.data[].name` that jq users will type, picks out. Each match is as it was written. */
export function pick(typed: string, body: Json, text: string): { path: string; matches: string[] } {
  const rooted = typed.startsWith('$') ? typed : /^[.[]/.test(typed) ? `$${typed}` : `$.${typed}`;
  const path = rooted.replaceAll('[]', '[*]').replace(/(?<!\.)\.(\[|$)/g, '$1');
  try {
    const source = jsonSource(text);
    return {
      path,
      matches: query(path, body)
        .locations()
        .flatMap((steps) => source(steps) ?? []),
    };
  } catch (error) {
    const cause = (error as Error).message.replace(/ \(.*/s, '');
    throw new CommandError(
      `That path cannot be used (${cause}). Write JSONPath, as in $.data[0].name. The $. may be left out. A name with - or / in it goes in brackets: paths['/orders'].`,
    );
  }
}
