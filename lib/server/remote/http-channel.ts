import type { IncomingMessage } from 'node:http';
import { Limiter } from '../../concurrency.js';
import { NetcdfError } from '../../errors.js';
import { readWhole } from '../../io/http/body.js';
import { HttpClient } from '../../io/http/client.js';
import type { HttpOptions } from '../../io/http/options.js';
import { Requests } from '../../io/http/requests.js';
import { withoutSecrets } from '../../io/location.js';
import type { Call, Outcome } from './calls.js';
import type { Channel } from './channel.js';
import { decode, encode, MAX_CALL_BYTES, MEDIA_TYPE, PART_BYTES } from './wire.js';

const MAX_ANSWER_BYTES = 2 ** 30;
const PARALLEL_CALLS = 8;

/** Sends each call as a POST. */
export class HttpChannel implements Channel {
  readonly location: string;
  readonly maxBytes = PART_BYTES;
  readonly #url: URL;
  readonly #client: HttpClient;
  readonly #requests: Requests;
  readonly #limiter = new Limiter(PARALLEL_CALLS);

  constructor(url: URL, options: HttpOptions) {
    this.location = withoutSecrets(url);
    this.#url = url;
    this.#client = new HttpClient(url, options);
    this.#requests = new Requests(this.location);
  }

  async send(call: Call, signal?: AbortSignal): Promise<Outcome> {
    const body = Buffer.concat(encode(call));
    if (body.length > MAX_CALL_BYTES) {
      throw new NetcdfError('TOO_LARGE', `a call may have ${MAX_CALL_BYTES} bytes, not ${body.length}`);
    }
    const request = { url: this.#url, headers: { 'content-type': MEDIA_TYPE }, body, read: this.#read };
    return this.#limiter.run(() => this.#requests.run((own) => this.#client.get({ ...request, signal: own }), signal));
  }

  close(): void {
    this.#requests.close();
  }

  readonly #read = async (response: IncomingMessage): Promise<Outcome> => {
    if (response.statusCode !== 200) throw this.#client.refusal(response);
    const isOurs = response.headers['content-type'] === MEDIA_TYPE;
    const outcome = Object(isOurs && decode(await readWhole(response, MAX_ANSWER_BYTES)));
    if (outcome.error || outcome.state) return outcome;
    throw new NetcdfError('UNKNOWN_FORMAT', 'the server exports no accessor here');
  };
}
