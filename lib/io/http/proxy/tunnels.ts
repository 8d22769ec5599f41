import type { Agent, ClientRequest } from 'node:http';
import { HttpsProxyAgent } from 'https-proxy-agent';

type Connect = HttpsProxyAgent<string>['connect'];

/** Keeps tunnels through an HTTP proxy. Unlike its parent, it hangs up on a proxy that a request has stopped waiting for. */
class Tunnels extends HttpsProxyAgent<string> {
  override async connect(request: ClientRequest, options: Parameters<Connect>[1]): ReturnType<Connect> {
    const connecting = new AbortController();
    const hangUp = () => connecting.abort();
    request.once('abandoned', hangUp);
    try {
      const single = { headers: this.proxyHeaders, keepAlive: true, signal: connecting.signal };
      return await new HttpsProxyAgent(this.proxy, single).connect(request, options);
    } finally {
      request.off('abandoned', hangUp);
    }
  }
}

/** An agent for HTTPS through a proxy, whose password is among the headers. */
export function tunnelAgent(proxy: URL, headers: Record<string, string>): Agent {
  return new Tunnels(proxy.origin, { headers, keepAlive: true });
}
