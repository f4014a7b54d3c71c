import type { Json } from '../../control/messages.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

/** XML 1.0 §2.2 has no way to write most control characters, so they become U+FFFD. */
function escapeXml(text: string): string {
  return text
    .replace(/[&<>"\r]/g, (character) => ENTITIES[character] ?? '')
    .replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
}

function element(name: string, value: Json, itemName: string): string {
  const isName = /^(?!xml)[a-z_][\w-]*$/i.test(name);
  const [open, close] = isName ? [name, name] : [`member name="${escapeXml(name)}"`, 'member'];
  if (value === null) return `<${open}/>`;
  if (typeof value !== 'object') return `<${open}>${escapeXml(String(value))}</${close}>`;
  const children = Array.isArray(value)
    ? value.map((item) => element(itemName, item, 'item'))
    : Object.entries(value).map(([key, member]) => element(key, member, key === 'data' ? itemName : 'item'));
  return `<${open}>${children.join('')}</${close}>`;
}

export function asXml(value: Json, name: string, list: boolean): string {
  const root = list ? element('list', value, name) : element(name, value, 'item');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}`;
}
