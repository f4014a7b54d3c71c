import Negotiator from 'negotiator';
import type { Clock } from '../../control/clock.ts';
import { formatHttpDate } from '../../protocol/http-date.ts';
import { type Incoming, serialize } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource, Selected } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';

const DAY_MS = 86_400_000;
const SUNSET_DAYS = 90;
const MEDIA_TYPES = ['application/json', 'application/vnd.shop.v1+json', 'application/vnd.shop.v2+json'];

/** `day` counts from the last reset, so that advancing the clock publishes the later releases. */
const RELEASES = [
  { day: 0, version: '1.0.0', change: 'price is a number of cents.' },
  {
    day: 0,
    version: '2.0.0',
    change: 'price is an object, with amount and currency. Version 1 is deprecated.',
  },
  { day: 0, version: '2.0.1', change: 'A missing product is a 404, and no longer a 500.' },
  { day: 30, version: '2.1.0', change: 'A product also has inStock.' },
];

/** One product in two versions, chosen in each of the usual ways. */
export function versions({ products }: Shop, clock: Clock): Resource[] {
  const released = () => RELEASES.filter(({ day }) => clock.elapsed >= day * DAY_MS);

  function select(major: string, { params, now }: Incoming, type?: string): Selected | undefined {
    const version = released().findLast((release) => release.version.startsWith(`${major}.`))?.version;
    if (!version) throw new Problem(400, 'The versions are 1 and 2.');
    const deprecatedAt = Math.floor((now - clock.elapsed) / DAY_MS) * DAY_MS;
    const sunsetAt = deprecatedAt + SUNSET_DAYS * DAY_MS;
    const link = `</changelog>; rel="deprecation", </v2/products/${Number(params.id) || 1}>; rel="successor-version"`;
    if (major === '1' && now >= sunsetAt)
      throw new Problem(410, 'Version 1 has been retired. Use version 2.', { headers: { link } });

    const product = products.get(params.id)?.value;
    if (!product) return undefined;
    const { id, name, price, stock } = product;
    const value =
      major === '1'
        ? { id, name, price }
        : {
            id,
            name,
            price: { amount: price, currency: 'EUR' },
            ...(version === '2.1.0' && { inStock: stock > 0 }),
          };
    // RFC 9745 §2.1 and RFC 8594 §3: the two dates are written differently.
    const deprecationHeaders = {
      deprecation: `@${deprecatedAt / 1000}`,
      sunset: formatHttpDate(sunsetAt),
      link,
    };
    const headers = { 'api-version': version, ...(major === '1' && deprecationHeaders) };
    return type ? { bytes: serialize(value), type, headers } : { value, headers };
  }

  /** Without a choice it is version 1, since that is what the oldest clients were written for. */
  function selectNegotiated(request: Incoming): Selected | undefined {
    const { query, headers } = request;
    const type = new Negotiator(request).mediaType(MEDIA_TYPES);
    if (!type) throw new Problem(406, `This comes as ${MEDIA_TYPES.join(', ')}.`);
    const choices = [
      query.get('version'),
      headers['api-version'],
      /\.v(\d)\+/.exec(type)?.[1],
      /^v(\d+)\./i.exec(headers.host ?? '')?.[1],
    ];
    const majors = choices.filter(Boolean).map((choice) => String(choice).replace(/\..*/, ''));
    const [major = '1', conflicting] = new Set(majors);
    if (conflicting) throw new Problem(400, 'The request asks for two different versions.');
    const selected = select(major, request, type);
    return selected && { ...selected, headers: { ...selected.headers, vary: 'accept, api-version' } };
  }

  return [
    { path: '/v1/products/:id', select: (request) => select('1', request) },
    { path: '/v2/products/:id', select: (request) => select('2', request) },
    { path: '/api/products/:id', select: selectNegotiated },
    {
      path: '/changelog',
      select: () => ({ value: { releases: released().map(({ version, change }) => ({ version, change })) } }),
    },
  ];
}
