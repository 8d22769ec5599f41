import { NetcdfError } from '../../errors.js';
import { httpUrl } from '../../io/http/url.js';
import type { Input } from '../../io/input/input.js';
import type { FileModel } from '../../model/file-model.js';
import { type Steps, step } from '../../steps.js';
import type { IOServiceProvider, ProviderOptions } from '../provider.js';
import type { DapServer } from './server.js';

/** Where THREDDS, Hyrax, GrADS and ERDDAP keep OPeNDAP, and the endings of its responses. */
const DAP_PATH = /\/(dodsC|opendap|dods|griddap|tabledap)\/|\.(dds|das|dods)$/;
/** A server of files would ignore `?t[0:9]`, and give more than was asked for. */
const PROJECTION = /^\?[^=&]+(&|$)/;

/** Reads a dataset on an OPeNDAP server. All that speaks the protocol loads when the first one is asked for. */
export class DapProvider implements IOServiceProvider {
  readonly fileTypeId = 'OPeNDAP';
  readonly fileTypeDescription = 'Open-source Project for a Network Data Access Protocol';
  readonly fileTypeVersion = '2.0';
  #server: DapServer | undefined;

  isValidFile(): boolean {
    return false;
  }

  open(): never {
    throw new NetcdfError('UNKNOWN_FORMAT', 'OPeNDAP needs the URL of a server');
  }

  claimUrl(given: URL, { provider }: ProviderOptions): 'certain' | 'likely' | undefined {
    const url = httpUrl(given);
    if (!url) return undefined;
    if (hasMode(url, 'dap2') || provider === this.fileTypeId) return 'certain';
    if (hasMode(url, 'bytes')) return undefined;
    return DAP_PATH.test(url.pathname) || PROJECTION.test(url.search) ? 'likely' : undefined;
  }

  /** A URL without any mark of OPeNDAP gets one try, since it gave no file or only text, such as a dataset's form. */
  *recognise(input: Input, options: ProviderOptions): Steps<boolean> {
    const url = input.kind === 'folder' ? httpUrl(input.address) : undefined;
    if (!url) return false;
    const isGuess = !this.claimUrl(url, options);
    if (isGuess && hasMode(url, 'bytes')) return false;
    try {
      this.#server = yield* awaited(async (signal) =>
        (await import('./server.js')).DapServer.connect(url, options, { retries: isGuess ? 0 : undefined, signal }),
      );
      return true;
    } catch (error) {
      if (isGuess && !(error instanceof NetcdfError && error.code === 'ABORTED')) return false;
      throw error;
    }
  }

  *openInput(_input: Input, file: FileModel): Steps {
    const server = this.#server ?? this.open();
    file.setLocation(server.location);
    yield* awaited(async (signal) => (await import('./model.js')).loadModel(server, file, signal));
  }

  close(): void {
    this.#server?.close();
  }
}

/** The fragments are those of the C library. */
function hasMode(url: URL, mode: string): boolean {
  return url.hash.split(/[#&=,]/).includes(mode);
}

function awaited<T>(work: (signal: AbortSignal | undefined) => Promise<T>): Steps<T> {
  return step(() => {
    const reason = 'a URL cannot be opened synchronously; use "await open()", and then "await variable.read()"';
    throw new NetcdfError('ASYNC_ONLY', reason);
  }, work);
}
