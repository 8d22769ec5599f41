import type { IncomingMessage } from 'node:http';
import type { Accessor } from '../array/accessor.js';
import { inputOptionsOf } from '../compose/input-options.js';
import { describeValue, NetcdfError } from '../errors.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { systemCodeOf } from '../io/local/file-handle.js';
import { sendDap, sendVersion } from './dap/responses.js';
import { Datasets } from './datasets.js';
import { sendFile } from './file-bytes.js';
import type { Entry, Folder } from './folder.js';
import { indexPage } from './index-page.js';
import { type Call, isWrite, type Outcome, perform } from './remote/calls.js';
import { answerCall } from './remote/endpoint.js';
import { PART_BYTES } from './remote/wire.js';
import { Refusal } from './requests/refusal.js';
import type { Reply } from './requests/reply.js';
import type { Settings } from './settings.js';

/** Where exported accessors are. No file is served under this name, which is a hidden one, so none can clash. */
export const EXPORTS = '.accessors';

/** What a request asks for. */
interface Target {
  readonly names: readonly string[];
  readonly endsInSlash: boolean;
  readonly query: string;
}

/** Decides what each request gets. */
export class Routes {
  readonly exports = new Map<string, { readonly accessor: Accessor; readonly writable: boolean }>();
  readonly #folder: Folder | undefined;
  readonly #datasets: Datasets;
  readonly #writable: boolean;

  constructor(folder: Folder | undefined, settings: Settings) {
    this.#folder = folder;
    this.#datasets = new Datasets((location) => folder?.allows(location) ?? false, inputOptionsOf(settings));
    this.#writable = settings.writable;
  }

  async answer(request: IncomingMessage, reply: Reply): Promise<void> {
    const target = targetOf(request.url ?? '');
    if (request.method === 'GET' || request.method === 'HEAD') return this.#get(request, target, reply);
    if (request.method !== 'POST')
      throw new Refusal(405, 'files cannot be put or removed', { allow: 'GET, HEAD, POST' });
    return answerCall(request, reply, (call) => this.#perform(call, target, reply), this.redact);
  }

  /** A message as a client may see it. */
  readonly redact = (message: string): string => this.#folder?.redact(message) ?? message;

  close(): void {
    this.#datasets.close();
  }

  async #get(request: IncomingMessage, target: Target, reply: Reply): Promise<void> {
    const { names, query } = target;
    const [, name, suffix] = /^(.+)\.(dds|das|dods|ver)$/s.exec(names.at(-1) ?? '') ?? [];
    const dataset = name === undefined ? undefined : await this.#folder?.find(names.with(-1, name));
    if (dataset?.stats.isFile() && suffix === 'ver') return sendVersion(reply);
    const entry = dataset?.stats.isFile() ? undefined : await this.#folder?.findObject(names);
    if (dataset && !entry) {
      const asked = { name, suffix, query, userAgent: request.headers['user-agent'] };
      return this.#read(dataset, names, reply, (file) =>
        suffix === 'ver' ? sendVersion(reply) : sendDap(file, asked, reply),
      );
    }
    if (entry?.stats.isDirectory()) return this.#sendIndex(entry, target, reply);
    if (entry && !target.endsInSlash) return sendFile(entry, request.headers, reply);
    if (String(names) === 'version') return sendVersion(reply);
    throw absent(names);
  }

  #sendIndex(entry: Entry, { names, endsInSlash }: Target, reply: Reply): Promise<void> {
    if (!endsInSlash) return reply.send({ location: `./${encodeURIComponent(entry.name)}/` }, '', 301);
    const page = indexPage(names, this.#folder?.list(names, entry) ?? []);
    return reply.stream({ 'content-type': 'text/html; charset=utf-8' }, page);
  }

  async #perform(call: Call, { names, query }: Target, reply: Reply): Promise<Outcome> {
    const terms = { writable: this.#writable, maxBytes: PART_BYTES, signal: reply.signal };
    const exported = names.length === 2 && names[0] === EXPORTS ? this.exports.get(names[1]) : undefined;
    if (exported) return perform(exported.accessor, call, { ...terms, writable: exported.writable });
    const entry = await this.#folder?.find(names);
    const name = new URLSearchParams(query).get('variable');
    if (!entry || (name === null && !entry.stats.isFile())) throw absent(names);
    if (name === null)
      throw new NetcdfError('INVALID_ARGUMENT', 'this is a file: name a variable with the option "variable"');
    if (isWrite(call) && this.#writable && entry.stats.isFile()) {
      return this.#datasets.write(entry.path, reply.share, (writer) => perform(writer.variable(name), call, terms));
    }
    return this.#read(entry, names, reply, (file) =>
      perform(file.variable(name), call, {
        ...terms,
        writable: this.#writable && entry.stats.isFile() && file.format !== undefined,
      }),
    );
  }

  /** A folder is a dataset if a provider takes it for one. */
  async #read<T>(
    entry: Entry,
    names: readonly string[],
    reply: Reply,
    use: (file: NetcdfFile) => Promise<T>,
  ): Promise<T> {
    try {
      return await this.#datasets.read(entry.path, reply, use);
    } catch (error) {
      throw entry.stats.isDirectory() && systemCodeOf(error) === 'EISDIR' ? absent(names) : error;
    }
  }
}

function targetOf(url: string): Target {
  const [, path, query = ''] = /^(?:https?:\/\/[^/?]*)?(\/[^?]*)(?:\?(.*))?$/s.exec(url) ?? [];
  try {
    return { names: path.split('/').filter(Boolean).map(decodeURIComponent), endsInSlash: path.endsWith('/'), query };
  } catch {
    throw new Refusal(400, 'the path of the URL is malformed');
  }
}

function absent(names: readonly string[]): NetcdfError {
  return new NetcdfError('NOT_FOUND', `there is nothing at ${describeValue(`/${names.join('/')}`)}`);
}
