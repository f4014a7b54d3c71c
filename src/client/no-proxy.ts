import { BlockList, isIP } from 'node:net';

/** Whether a `no_proxy` list covers a URL. It is read as curl reads it, and may also have ports and `*.`. */
export function bypassesProxy(noProxy: string, url: URL): boolean {
  const host = bareHost(url.hostname);
  const port = Number(url.port) || (url.protocol === 'https:' ? 443 : 80);
  const entries = noProxy.toLowerCase().split(/[\s,]+/);
  return entries.some((entry) => {
    const rule = splitPort(entry);
    if (rule.host === '' || (rule.port !== undefined && rule.port !== port)) return false;
    if (rule.host.startsWith('*')) return host.endsWith(rule.host.slice(1));
    return isIP(host) ? isInRange(host, rule.host) : isInDomain(host, rule.host);
  });
}

/** Without the brackets of an IPv6 address, or the dot that ends a fully qualified name. */
function bareHost(host: string): string {
  return host.replace(/[[\]]|\.$/g, '');
}

/** An IPv6 address has a port only after brackets: `::1` is not the host `:` on port 1. */
function splitPort(entry: string): { host: string; port?: number } {
  const [, host, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  return host === undefined ? { host: bareHost(entry) } : { host: bareHost(host), port: Number(port) };
}

/** `range` is one address, or a CIDR range such as 10.0.0.0/8. */
function isInRange(address: string, range: string): boolean {
  const [, network = '', prefix] = /^([^/]*)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(network) !== isIP(address)) return false;
  const family = isIP(address) === 4 ? 'ipv4' : 'ipv6';
  const addressBits = family === 'ipv4' ? 32 : 128;
  const prefixBits = Number(prefix ?? addressBits);
  if (prefixBits > addressBits) return false;
  const subnet = new BlockList();
  subnet.addSubnet(network, prefixBits, family);
  return subnet.check(address, family);
}

/** `example.com` and `.example.com` both cover that name and the names under it. */
function isInDomain(name: string, domain: string): boolean {
  return `.${name}`.endsWith(domain.startsWith('.') ? domain : `.${domain}`);
}
