import { basename, dirname, extname, isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { describeValue, invalidArgument, NetcdfError } from '../errors.js';
import { remoteUrl } from '../io/input/schemes.js';
import { bucketOf, isInBucket, isUrl, textOf, withoutSecrets } from '../io/location.js';
import { parseAddress } from '../io/s3/address.js';
import { targetAt } from '../io/s3/write/target.js';

const FIELDS = ['name', 'base', 'parent', 'dir'] as const;
const FIELD = /\{([^{}]*)\}/g;

/** Where the outputs of a batch go. */
export type Outputs = Pick<OutputPattern, 'folder' | 'isFlat' | 'outputOf'> & { readonly isInPlace?: boolean };

/** For a task that changes its inputs. Its state is kept in the current folder. */
export function inPlaceOutputs(): Outputs {
  return {
    folder: process.cwd(),
    isFlat: false,
    isInPlace: true,
    outputOf: (input) => (isInBucket(input) ? input : withoutSecrets(input)),
  };
}

/** Names an output after its input: `{name}`, `{base}`, `{parent}` and `{dir}` stand for parts of the input's path. */
export class OutputPattern {
  /** The deepest folder that holds every output. */
  readonly folder: string;
  /** Whether every output lies in that folder itself. */
  readonly isFlat: boolean;
  readonly #pattern: string;
  readonly #root: string;
  readonly #start: string;

  /** @param root - what `{dir}` is counted from */
  constructor(pattern: string, root = '.') {
    if (typeof pattern !== 'string' || pattern === '' || pattern.endsWith(sep)) {
      throw invalidArgument('the output', 'a pattern such as "out/{name}.csv"', pattern);
    }
    const unknown = [...pattern.matchAll(FIELD)].find(([, field]) => !FIELDS.some((known) => known === field));
    if (unknown) {
      throw new NetcdfError(
        'INVALID_ARGUMENT',
        `${describeValue(unknown[0])} is not one of ${FIELDS.map((field) => `{${field}}`).join(', ')}`,
      );
    }
    // A user's function may change the current folder.
    this.#start = process.cwd();
    this.#pattern = pattern;
    this.#root = isInBucket(root) ? textOf(root) : resolve(root);
    if (isInBucket(pattern)) targetAt(pattern, {});
    this.folder = dirname(this.#inFull(`${pattern.split('{')[0]}_`));
    this.isFlat = !/\{.*\/|\{dir\}/s.test(pattern);
  }

  /** The absolute path of an input's output, or its location in a bucket. */
  outputOf(input: string): string {
    const url = remoteUrl(input);
    const path = isInBucket(input) ? `/${parseAddress(input).key}` : (url?.pathname ?? input);
    // No output is compressed, so none is named as if it were.
    const base = basename(path).replace(/\.(gz|gzip|bz2|z|zip)$/i, '');
    const dir = this.#pattern.includes('{dir}') ? this.#folderOf(input, path) : '';
    const fields = {
      name: basename(base, extname(base)),
      base,
      parent: basename(dirname(path)),
      dir: `.${sep}${dir}`,
    };
    const filled = this.#pattern.replace(FIELD, (_, field: keyof typeof fields) => fields[field]);
    return this.#inFull(filled);
  }

  #inFull(output: string): string {
    if (!isInBucket(output)) return resolve(this.#start, output);
    const bucket = bucketOf(output);
    return `${bucket}${posix.resolve('/', `./${output.slice(bucket.length)}`).slice(1)}`;
  }

  /** Outside the root it is the whole path, so that no output climbs out of its own folder. */
  #folderOf(input: string, path: string): string {
    const root = this.#root;
    const isBesideRoot = isInBucket(root) ? bucketOf(root) === bucketOf(input) : !isUrl(input);
    if (!isBesideRoot) return dirname(path);
    const inside = relative(isInBucket(root) ? `/${parseAddress(root).key}` : root, dirname(path));
    return inside.split(sep)[0] === '..' || isAbsolute(inside) ? dirname(path) : inside;
  }
}
