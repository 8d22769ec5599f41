// The layout of a reference set that this package writes. It has one key a line, and ends in a description that says
// where in the file the other keys lie, so that opening it and reading a little of it parse only a little.
import { NetcdfError } from '../../errors.js';
import { checkWithin } from '../../io/bounds.js';
import type { ByteRange, ByteSource } from '../../io/byte-source.js';
import { parsePart } from '../../io/json-reader.js';
import { parseStep } from '../../io/parse-step.js';
import { readRange } from '../../io/read-range.js';
import { pause, type Steps } from '../../steps.js';
import { asCount, asList } from './json-checks.js';
import type { ParsedSets } from './parse-sets.js';
import { parseReference, type Reference } from './reference.js';

/** The key of the description, among those of the extension. */
export const DESCRIPTION = 'dataset';
const ENDING = /,\n"at":(\d{1,15})\}\}\n$/;
const ENDING_BYTES = 32;
const MAX_BLOCK_BYTES = 2 ** 28;
/** The blocks that are kept may have this many characters. */
const KEPT_LENGTH = 2 ** 24;

/** What ends the file, after the description that starts at a position. */
export function ending(position: number): string {
  return `,\n"at":${position}}}\n`;
}

/** What comes before the value of a key. JSON has no line breaks in strings, so this occurs nowhere else. */
export function lineStart(key: string): string {
  return `,\n${JSON.stringify(key)}:`;
}

/** Some lines of the file, as `[position, length]`. */
export type Block = readonly [position: number, length: number];

/** A block from the file's JSON. */
export function asBlock(value: unknown): Block {
  const [position, length] = asList(value, 'a block');
  return [asCount(position, 'the position of a block'), asCount(length, 'the length of a block')];
}

/** Finds the references of one block. */
export type BlockReferences = (key: string) => Reference | undefined;

/** The keys of an index, each of which is asked for with the block that it was written in. */
export interface IndexFile {
  readonly description: unknown;
  /** The value of a key of the extension. */
  value(key: string, block: Block): Steps<unknown>;
  /** @param firstKey - the key that the block starts with */
  references(block: Block, firstKey: string): Steps<BlockReferences>;
}

/** A long list, which is written in pages with the keys `name/0`, `name/1` and so on. */
export function* readList<T>(index: IndexFile, name: string, pages: unknown, read: (item: unknown) => T): Steps<T[]> {
  const items: T[] = [];
  for (const [n, block] of asList(pages, `the pages of "${name}"`).entries()) {
    for (const item of asList(yield* index.value(`${name}/${n}`, asBlock(block)), name)) items.push(read(item));
    yield* pause();
  }
  return items;
}

/** An index whose bytes lie where they were written; `undefined` for any other file. */
export function* openInPlace(source: ByteSource): Steps<IndexFile | undefined> {
  const start = Math.max(0, source.size - ENDING_BYTES);
  const tail = yield* parseStep(source, () => Buffer.from(source.bytes(start, source.size - start)).toString('latin1'));
  const match = ENDING.exec(tail);
  if (!match) return undefined;
  const position = Number(match[1]);
  const length = start + match.index - position;
  const text = length > 0 ? yield* textIn(source, { position, length }) : '';
  const prefix = lineStart(DESCRIPTION);
  if (!text.startsWith(prefix)) return undefined;
  return new FileInPlace(source, parsePart(text.slice(prefix.length), 'the description of the index'));
}

/** An index that another program has written out again, and that had to be parsed whole. */
export function fromParsed({ set, extension }: ParsedSets): IndexFile | undefined {
  const parsed = (key: string) => parsePart(extension.get(key) ?? '', `"${key}" of the index`);
  if (!extension.has(DESCRIPTION)) return undefined;
  return {
    description: parsed(DESCRIPTION),
    *value(key) {
      yield* pause();
      return parsed(key);
    },
    *references() {
      yield* pause();
      return (key) => set.get(key);
    },
  };
}

function* textIn(source: ByteSource, range: ByteRange): Steps<string> {
  checkWithin(source, range.position, range.length);
  if (range.length > MAX_BLOCK_BYTES) {
    throw new NetcdfError('TOO_LARGE', `a part of an index may have at most ${MAX_BLOCK_BYTES} bytes`);
  }
  const bytes = yield* readRange(source, range);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
}

class FileInPlace implements IndexFile {
  readonly description: unknown;
  readonly #source: ByteSource;
  /** By position, the one that was read longest ago first. */
  readonly #kept = new Map<number, string>();
  #keptLength = 0;

  constructor(source: ByteSource, description: unknown) {
    this.#source = source;
    this.description = description;
  }

  *value(key: string, block: Block): Steps<unknown> {
    const text = yield* this.#read(block, key);
    return parsePart(text.slice(lineStart(key).length), `"${key}" of the index`);
  }

  /** A read wants few of a block's keys, and mostly in order, so searching on from the last beats parsing them all. */
  *references(block: Block, firstKey: string): Steps<BlockReferences> {
    const text = this.#kept.get(block[0]) ?? this.#keep(block[0], yield* this.#read(block, firstKey));
    let from = 0;
    return (key) => {
      const prefix = lineStart(key).slice(1);
      const ahead = text.indexOf(prefix, from);
      const start = ahead < 0 && from > 0 ? text.lastIndexOf(prefix, from) : ahead;
      if (start < 0) return undefined;
      const end = text.indexOf('\n', start + 1);
      from = end < 0 ? text.length : end;
      return parseReference(key, text.slice(start + prefix.length, end < 0 ? undefined : end - 1));
    };
  }

  *#read([position, length]: Block, firstKey: string): Steps<string> {
    const text = yield* textIn(this.#source, { position, length });
    if (text.startsWith(lineStart(firstKey))) return text;
    throw new NetcdfError('CORRUPT', `the key "${firstKey}" is not where the index says; it has been changed`);
  }

  #keep(position: number, text: string): string {
    for (const [oldest, { length }] of this.#kept) {
      if (this.#keptLength + text.length <= KEPT_LENGTH) break;
      this.#kept.delete(oldest);
      this.#keptLength -= length;
    }
    if (!this.#kept.has(position)) this.#keptLength += text.length;
    this.#kept.set(position, text);
    return text;
  }
}
