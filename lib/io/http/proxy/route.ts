import { type Agent, Agent as PlainAgent } from 'node:http';
import { type RequestOptions, Agent as SecureAgent } from 'node:https';
import { isIP } from 'node:net';
import { unescape as percentDecode } from 'node:querystring';
import { checkServerIdentity } from 'node:tls';
import { authorizationIn } from '../login/credentials.js';
import { hostOf } from './choice.js';

/** Turns the options of a direct request into those of one through a proxy. */
export type Route = (direct: RequestOptions) => RequestOptions;

/** An agent holds the connections that are kept, so all clients share them. */
const agents = new Map<string, Agent>();

function sharedAgent(key: string, make: () => Agent): Agent {
  if (!agents.has(key)) agents.set(key, make());
  return agents.get(key) as Agent;
}

/** The way to a URL's origin through a proxy. */
export async function routeThrough(proxy: URL, url: URL, timeout: number): Promise<Route> {
  const authorization = authorizationIn(proxy);
  const headers: Record<string, string> = authorization ? { 'proxy-authorization': authorization } : {};
  const isSocks = proxy.protocol.startsWith('socks');
  if (!isSocks && url.protocol === 'http:') return forwarding(proxy, url, headers);
  const agent = await (isSocks ? socksAgent(proxy, timeout) : httpAgent(proxy, headers));
  const host = hostOf(url);
  // For an address, these agents would have the certificate checked against the name of the proxy.
  const identity: RequestOptions = isIP(host)
    ? { checkServerIdentity: (_, own) => checkServerIdentity(host, own) }
    : {};
  return (direct) => ({ ...direct, ...identity, agent });
}

/** Plain HTTP is asked of the proxy itself, by the whole URL. Many proxies give tunnels only for HTTPS. */
function forwarding(proxy: URL, { host, origin }: URL, own: Record<string, string>): Route {
  const { protocol, port } = proxy;
  const hostname = hostOf(proxy);
  const agent = sharedAgent(
    protocol,
    () => new (protocol === 'https:' ? SecureAgent : PlainAgent)({ keepAlive: true }),
  );
  const target = { protocol, hostname, port, agent, servername: isIP(hostname) ? '' : hostname };
  return (direct) => ({
    ...direct,
    ...target,
    path: origin + direct.path,
    headers: { host, ...direct.headers, ...own },
  });
}

async function httpAgent(proxy: URL, headers: Record<string, string>): Promise<Agent> {
  const { tunnelAgent } = await import('./tunnels.js');
  return sharedAgent(proxy.href, () => tunnelAgent(proxy, headers));
}

async function socksAgent(proxy: URL, timeout: number): Promise<Agent> {
  const { SocksProxyAgent } = await import('socks-proxy-agent');
  // The agent throws on a percent sign that starts no escape.
  const escaped = new URL(proxy);
  for (const part of ['username', 'password'] as const) escaped[part] = encodeURIComponent(percentDecode(proxy[part]));
  return sharedAgent(`${timeout} ${proxy.href}`, () => new SocksProxyAgent(escaped, { keepAlive: true, timeout }));
}
