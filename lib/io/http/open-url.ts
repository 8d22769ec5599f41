import { inContext, throwIfAborted } from '../../errors.js';
import type { ByteSource } from '../byte-source.js';
import type { SourceOptions } from '../input/open-source.js';
import { withoutSecrets } from '../location.js';
import { HttpClient } from './client.js';
import { openFile } from './open-file.js';

/** Where THREDDS, Hyrax, GrADS and ERDDAP keep OPeNDAP, and the endings of its responses. */
const DAP_PATH = /\/(dodsC|opendap|dods|griddap|tabledap)\/|\.(dds|das|dods)$/;

type Options = SourceOptions & { readonly provider?: unknown };

/** Opens a URL as a file or as an OPeNDAP dataset, whichever it turns out to be. */
export async function openUrl(url: URL, options: Options): Promise<ByteSource> {
  try {
    const client = new HttpClient(url, options);
    const openDap = async (retries?: number) =>
      (await import('./dap-source.js')).DapSource.open(url, client, { retries, signal: options.signal });
    // The fragments are those of the C library.
    const modes = url.hash.split(/[#&=,]/);
    if (modes.includes('dap2') || options.provider === 'OPeNDAP') return await openDap();
    if (modes.includes('bytes')) return await openFile(url, client, options);
    const asFile = () => openFile(url, client, options);
    if (DAP_PATH.test(url.pathname) || isProjection(url.search))
      return await either(() => openDap(), asFile, client, options);
    const guess = () => openDap(0);
    return await either(async () => orIfText(await asFile(), guess, options), guess, client, options);
  } catch (error) {
    throw inContext(error, { location: withoutSecrets(url) });
  }
}

/** A server of files would ignore `?t[0:9]`, and give more than was asked for. */
function isProjection(query: string): boolean {
  return /^\?[^=&]+(&|$)/.test(query);
}

/** If both ways fail, the likelier one has the better reason. */
async function either(
  likely: () => Promise<ByteSource>,
  other: () => Promise<ByteSource>,
  client: HttpClient,
  { signal }: Options,
) {
  try {
    return await likely();
  } catch (error) {
    throwIfAborted(signal);
    if (!client.isWorthAsking) throw error;
    return other().catch(() => {
      throwIfAborted(signal);
      throw error;
    });
  }
}

/** A dataset's own URL may give a form, or the NcML behind it, whose members only the server can reach. */
async function orIfText(file: ByteSource, other: () => Promise<ByteSource>, { signal }: Options): Promise<ByteSource> {
  try {
    const head = await file.whenLoaded(() => file.bytes(0, Math.min(file.size, 16)), signal);
    const isText = /^(\xef\xbb\xbf)?[\t\n\r -~]*$/.test(String.fromCharCode(...head));
    const dataset = isText ? await other().catch(() => throwIfAborted(signal)) : undefined;
    if (dataset) file.close();
    return dataset ?? file;
  } catch (error) {
    file.close();
    throw error;
  }
}
