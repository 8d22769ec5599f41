import { promisify } from 'node:util';
import { gzip, gzipSync } from 'node:zlib';
import { inContext } from '../../../errors.js';
import { type Block, DESCRIPTION, ending, lineStart } from '../../../formats/references/index-file.js';
import { EXTENSION } from '../../../formats/references/parse-sets.js';
import { PendingFile } from '../../../io/output/pending-file.js';
import { pause, type Steps, step } from '../../../steps.js';
import { INDEX_VERSION } from '../contents.js';

const FLUSH_BYTES = 2 ** 20;
const ITEMS_PER_PAGE = 1024;
/** The root's document is the same in every index, and as the first key it needs no comma before it. */
export const ROOT_DOCUMENT = ['.zgroup', '{"zarr_format":2}'] as const;

/** Writes an index from start to end, under a hidden name until it is whole. A name that ends in `.gz` compresses it. */
export class IndexOutput {
  readonly #location: string;
  readonly #file: PendingFile;
  readonly #compresses: boolean;
  #pieces: Buffer[] = [];
  /** In bytes of JSON: all that has been given, and how much of that has been written. */
  #position = 0;
  #flushed = 0;
  #fileSize = 0;

  constructor(path: string, overwrite: boolean) {
    this.#location = path;
    this.#compresses = /\.gz$/i.test(path);
    this.#file = new PendingFile(path, overwrite);
    this.#append(`{"version":1,\n"refs":{\n${ROOT_DOCUMENT.map((text) => JSON.stringify(text)).join(':')}`);
  }

  /** Adds some lines, each of which starts with `lineStart`. */
  *lines(text: string): Steps<Block> {
    const block = this.#append(text);
    if (this.#position - this.#flushed >= FLUSH_BYTES) yield* this.#flush();
    yield* pause();
    return block;
  }

  /** Ends the references. The keys that follow are those of the extension. */
  startExtension(): void {
    this.#append(`\n},\n${JSON.stringify(EXTENSION)}:{\n"note":"for netcdf-native; other readers pass over this"`);
  }

  /**
   * Adds a list in pages, and tells where those lie.
   * @param jsonOf - is needed unless the items are JSON texts already
   */
  *list<T>(name: string, items: readonly T[], jsonOf?: (item: T) => unknown): Steps<Block[]> {
    const pages: Block[] = [];
    for (let start = 0; start < items.length; start += ITEMS_PER_PAGE) {
      const page = items
        .slice(start, start + ITEMS_PER_PAGE)
        .map((item) => (jsonOf ? JSON.stringify(jsonOf(item)) : item));
      pages.push(yield* this.lines(`${lineStart(`${name}/${pages.length}`)}[${page.join()}]`));
    }
    return pages;
  }

  /** Ends the file with its description, and gives it its name. */
  *finish(description: object): Steps {
    const [position] = this.#append(
      lineStart(DESCRIPTION) + JSON.stringify({ version: INDEX_VERSION, ...description }),
    );
    this.#append(ending(position));
    yield* this.#flush();
    yield* this.#file.committing(false);
  }

  /** Removes the file unless it has been finished. */
  close(): void {
    this.#file.discard();
  }

  #append(text: string): Block {
    const bytes = Buffer.from(text);
    this.#pieces.push(bytes);
    this.#position += bytes.length;
    return [this.#position - bytes.length, bytes.length];
  }

  /** A gzip file may be several members one after the other. */
  *#flush(): Steps {
    const plain = Buffer.concat(this.#pieces);
    this.#pieces = [];
    this.#flushed = this.#position;
    const compress = () =>
      step(
        () => gzipSync(plain),
        () => promisify(gzip)(plain),
      );
    const bytes = this.#compresses ? yield* compress() : plain;
    try {
      this.#file.handle.writeSync(bytes, this.#fileSize);
      this.#fileSize += bytes.length;
    } catch (error) {
      throw inContext(error, { location: this.#location });
    }
  }
}
