import { isJsonObject, type Json, jsonOf } from './body.ts';
import { type Link, parseLinks } from './fields.ts';
import { headerValue, type Response } from './message.ts';

/** Everywhere a response points to: Location, the Link header, and links in a JSON body. */
export function linksOf(response: Response): Link[] {
  const location = headerValue(response, 'location');
  const body = jsonOf(response);
  const inBody = isJsonObject(body)
    ? [
        ...linksIn(body.links),
        ...linksIn(body._links),
        ...linksIn(body).filter(({ href }) => /^(\/|https?:\/\/)\S*$/.test(href)),
      ]
    : [];
  const all = [
    ...(location === undefined ? [] : [{ rel: 'location', href: location }]),
    ...parseLinks(headerValue(response, 'link') ?? ''),
    ...inBody,
  ];
  // Reversed, so that the first link of each relation wins.
  const byRelation = new Map(all.toReversed().map((link) => [link.rel.toLowerCase(), link]));
  return [...byRelation.values()].reverse();
}

/** `{"next": "/a"}`, HAL's `{"next": {"href": "/a"}}`, or `[{"rel": "next", "href": "/a"}]`. */
function linksIn(links: Json | undefined): Link[] {
  if (typeof links !== 'object' || links === null) return [];
  return Object.entries(links).flatMap(([name, link]) => {
    const { rel = name, href } = isJsonObject(link) ? link : { href: link };
    return typeof rel === 'string' && typeof href === 'string' ? [{ rel, href }] : [];
  });
}
