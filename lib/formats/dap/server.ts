import type { IncomingMessage } from 'node:http';
import { unescape as percentDecode } from 'node:querystring';
import { decodeText } from '../../array/text.js';
import { Limiter } from '../../concurrency.js';
import { NetcdfError } from '../../errors.js';
import { readWhole } from '../../io/http/body.js';
import { HttpClient, type HttpRequest } from '../../io/http/client.js';
import type { HttpOptions } from '../../io/http/options.js';
import { Requests } from '../../io/http/requests.js';
import { withoutSecrets } from '../../io/location.js';

type Suffix = 'dds' | 'das' | 'dods';
type Attempt = Pick<HttpRequest<unknown>, 'signal' | 'retries'>;

const MAX_BYTES: Readonly<Record<Suffix, number>> = { dds: 2 ** 26, das: 2 ** 26, dods: 2 ** 30 };
const MAX_ERROR_BYTES = 2 ** 20;
const PARALLEL_REQUESTS = 4;

/** The connection to one dataset on a DAP2 server. */
export class DapServer {
  /** The dataset's URL, as messages show it. */
  readonly location: string;
  /** The text of its DDS. */
  readonly dds: Uint8Array;
  /** The variables and ranges that the URL's query limits the dataset to. */
  readonly projection: string;
  /** The rest of the query: selections and functions that choose the records of a sequence. */
  readonly clauses: string;
  readonly #endpoint: Endpoint;
  readonly #limiter = new Limiter(PARALLEL_REQUESTS);
  readonly #requests: Requests;

  private constructor(endpoint: Endpoint, dds: Uint8Array) {
    this.location = withoutSecrets(endpoint.url);
    this.dds = dds;
    this.#requests = new Requests(this.location);
    this.projection = endpoint.projection;
    this.clauses = endpoint.clauses;
    this.#endpoint = endpoint;
  }

  /** Fetches the DDS. The URL may be that of any of the dataset's responses, or of its form. */
  static async connect(url: URL, options: HttpOptions, attempt: Attempt): Promise<DapServer> {
    const endpoint = new Endpoint(url, new HttpClient(url, options));
    return new DapServer(endpoint, await endpoint.get('dds', '', attempt));
  }

  /** The body of a response. A DAP2 error in its place is thrown. */
  request(suffix: Suffix, projection: string, signal?: AbortSignal): Promise<Uint8Array> {
    return this.#limiter.run(() =>
      this.#requests.run((own) => this.#endpoint.get(suffix, projection, { signal: own }), signal),
    );
  }

  /** The error for a synchronous read. */
  asyncOnly(): NetcdfError {
    return this.#requests.asyncOnly();
  }

  close(): void {
    this.#requests.close();
  }
}

class Endpoint {
  readonly url: URL;
  readonly projection: string;
  /** The rest of the query, which every request repeats: selections, or a key. */
  readonly clauses: string;
  readonly #client: HttpClient;

  constructor(given: URL, client: HttpClient) {
    this.url = new URL(given);
    this.url.pathname = given.pathname.replace(/\.(dds|das|dods|info|(dmr\.)?html)$/, '');
    const [first] = given.search.slice(1).split('&');
    // Parentheses within brackets are ERDDAP's ranges by value, and elsewhere a function.
    this.projection = /[=<>(]/.test(percentDecode(first).replace(/\[[^[\]]*\]/g, '')) ? '' : first;
    this.clauses = given.search.slice(1 + this.projection.length);
    this.#client = client;
  }

  get(suffix: Suffix, projection: string, attempt: Attempt): Promise<Uint8Array> {
    const url = new URL(this.url);
    url.pathname += `.${suffix}`;
    url.search = projection ? projection + this.clauses.replace(/^(?=[^&])/, '&') : this.clauses;
    return this.#client.get({
      url,
      ...attempt,
      isFinal: ({ statusCode, headers }) => statusCode === 500 && /error/.test(`${headers['content-description']}`),
      read: (response) => this.#read(response, suffix),
    });
  }

  async #read(response: IncomingMessage, suffix: Suffix): Promise<Uint8Array> {
    const isGood = response.statusCode === 200;
    const body = await readWhole(response, isGood ? MAX_BYTES[suffix] : MAX_ERROR_BYTES);
    const start = body.toString('latin1', 0, 4096).replace(/^\xef\xbb\xbf|^\s*#.*/gm, '');
    if (/^\s*Error\s*\{/i.test(start)) throw this.#failure(response, decodeText(body.subarray(0, 4096)));
    if (!isGood) throw this.#client.refusal(response);
    if ((suffix === 'das' ? /^\s*Attributes\s*\{/i : /^\s*Dataset\s*\{/i).test(start)) return body;
    const found = /^\s*</.test(start) ? 'a web page, perhaps for logging in' : 'something else';
    throw new NetcdfError('UNKNOWN_FORMAT', `asked for an OPeNDAP .${suffix} response, the server sent ${found}`);
  }

  #failure({ statusCode }: IncomingMessage, text: string): NetcdfError {
    const written = /message\s*=\s*"(.*)"/s.exec(text)?.[1].replace(/\\(["\\])/g, '$1') ?? 'no reason';
    // Servers like to repeat the request, whose query may hold a key.
    const values = this.clauses.split('&').flatMap((clause) => clause.split('=').slice(1).join('=') || []);
    const secrets = values.flatMap((value) => [value, percentDecode(value)]).filter(({ length }) => length > 3);
    const message = secrets.reduce((left, secret) => left.replaceAll(secret, '…'), written);
    const isAbsent = statusCode === 404 || /code\s*=\s*(404|1003)\b/.test(text);
    return new NetcdfError(isAbsent ? 'NOT_FOUND' : 'IO', `the server says: ${message.replace(/\s+/g, ' ').trim()}`);
  }
}
