// Which proxy the environment names for a URL.
import { BlockList, isIP } from 'node:net';
import { NetcdfError } from '../../../errors.js';

/** A proxy, and the variable that names it. Messages show the variable, since the URL may have a password. */
export interface ProxyChoice {
  readonly url: URL;
  readonly variable: string;
}

type Environment = Readonly<Record<string, string | undefined>>;

const PROTOCOLS = /^(https?|socks(4a?|5h?)?):$/;

/** The proxy for an HTTP or HTTPS URL, or `undefined` if it is reached directly. */
export function proxyFor(url: URL, env: Environment = process.env): ProxyChoice | undefined {
  const variable = setVariable(`${url.protocol.slice(0, -1)}_proxy`, env) ?? setVariable('all_proxy', env);
  if (!variable || isExempt(url, env[setVariable('no_proxy', env) ?? ''] ?? '')) return undefined;
  const value = (env[variable] as string).trim();
  const text = value.includes('://') ? value : `http://${value}`;
  const proxy = URL.canParse(text) ? new URL(text) : undefined;
  // A proxy on another machine would reach its own loopback, and not ours.
  if (isLoopback(url) && !(proxy && isLoopback(proxy))) return undefined;
  if (proxy?.hostname && PROTOCOLS.test(proxy.protocol)) return { url: proxy, variable };
  const wanted = 'the URL of an HTTP, HTTPS or SOCKS proxy, with any "/", "?" or "#" in its password percent-encoded';
  throw new NetcdfError('INVALID_ARGUMENT', `${variable} must be ${wanted}`);
}

/** A URL's host as a socket takes it: an IPv6 address has no brackets. */
export function hostOf({ hostname }: URL): string {
  return hostname[0] === '[' ? hostname.slice(1, -1) : hostname;
}

/** Under CGI, `HTTP_PROXY` is whatever a stranger has sent as the header `Proxy`. */
function setVariable(name: string, env: Environment): string | undefined {
  const spellings = name === 'http_proxy' && env.REQUEST_METHOD ? [name] : [name, name.toUpperCase()];
  return spellings.find((spelling) => env[spelling]?.trim());
}

function isLoopback({ hostname }: URL): boolean {
  return /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f..:\w+\])$/i.test(hostname);
}

function isExempt(url: URL, list: string): boolean {
  const host = hostOf(url).replace(/\.$/, '');
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return list
    .toLowerCase()
    .split(/[\s,;]+/)
    .some((item) => {
      const bare = item.replace(/^\w+:\/\/|\/$/g, '');
      const [, name = bare, onlyPort = port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(bare) ?? [];
      return onlyPort === port && covers(name.replace(/[[\]]/g, ''), host);
    });
}

function covers(name: string, host: string): boolean {
  if (name === '*') return true;
  if (isIP(host)) return name.endsWith('.*') ? host.startsWith(name.slice(0, -1)) : isInRange(host, name);
  const domain = name.replace(/^\*?\.|\.$/g, '');
  return domain !== '' && `.${host}`.endsWith(`.${domain}`);
}

/** @param range - an address, or one with the length of a prefix, as in `10.0.0.0/8` */
function isInRange(address: string, range: string): boolean {
  const version = isIP(address);
  const bits = version === 4 ? 32 : 128;
  const [start, prefix = `${bits}`] = range.split('/');
  if (isIP(start) !== version || !/^\d+$/.test(prefix) || Number(prefix) > bits) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(start, Number(prefix), family);
  return list.check(address, family);
}
