import type { Accessor } from '../array/accessor.js';
import type { LocalInputOptions } from '../compose/input-options.js';
import type { NetcdfError } from '../errors.js';

/** How a folder is served. */
export interface ServeOptions extends LocalInputOptions {
  /** By default, one that is free. */
  readonly port?: number;
  /** The address to listen on; 127.0.0.1 by default, which no other machine can reach. */
  readonly host?: string;
  /** What every request must carry, as `Authorization: Bearer …` or as the password of a URL. */
  readonly token?: string;
  /** Lets remote accessors change the values in the folder's files. It needs a `token`. */
  readonly writable?: boolean;
  /** How many requests are worked on at once; 32 by default. One that waits for its client does not count. */
  readonly concurrency?: number;
  /** How many milliseconds a client may take to send its request, or to take a MiB of the reply; 60,000 by default. */
  readonly timeout?: number;
  /** Is told of each request that failed for a reason of the server's, such as a damaged file. */
  readonly onError?: (error: NetcdfError) => void;
}

/** A server that is listening. */
export interface NetcdfServer extends AsyncDisposable {
  /** Its address, ending in a slash. */
  readonly url: string;
  readonly port: number;
  /** Exports an accessor under a name, and returns the URL for `RemoteAccessor.connect`. Writes need a `token`. */
  export(name: string, accessor: Accessor, options?: { readonly writable?: boolean }): string;
  /** Takes an export away, and tells whether it was there. */
  unexport(name: string): boolean;
  /** Takes no more requests, gives replies that are under way five seconds, and closes every file. */
  close(): Promise<void>;
}

/**
 * Serves a folder by OPeNDAP (DAP2), as byte ranges and through remote accessors.
 * @param folder - `undefined` for a server that has only its exports
 */
export async function serve(folder: string | URL | undefined, options: ServeOptions = {}): Promise<NetcdfServer> {
  return (await import('./http-server.js')).HttpServer.start(folder, options);
}
