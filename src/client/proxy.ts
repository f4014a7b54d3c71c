import { SendFailure } from './failure.ts';
import { bypassesProxy } from './no-proxy.ts';

/** The proxy that HTTP_PROXY, HTTPS_PROXY, ALL_PROXY and NO_PROXY choose for an origin. */
export function proxyFor(origin: string, env: NodeJS.ProcessEnv = process.env): URL | undefined {
  const variable = (name: string) => env[name] || env[name.toUpperCase()] || '';
  const url = new URL(origin);
  const configured =
    variable(url.protocol === 'https:' ? 'https_proxy' : 'http_proxy') || variable('all_proxy');
  if (configured === '' || bypassesProxy(variable('no_proxy'), url)) return undefined;

  // A proxy named without a scheme speaks plain HTTP, as it does for curl.
  const proxy = configured.includes('://') ? configured : `http://${configured}`;
  if (URL.canParse(proxy) && /^https?:/i.test(proxy)) return new URL(proxy);
  throw new SendFailure(
    'The proxy in your environment is not an http:// or https:// URL, so nothing was sent.',
  );
}
