import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { elementSize, isTyped, type Storage } from '../array/dtype.js';
import { type Box, tiledBoxes } from '../array/indexing/boxes.js';
import { boxSelection } from '../array/indexing/selection.js';
import { sizeOf } from '../array/indexing/shape.js';
import { SpareBuffers } from '../array/spare-buffers.js';
import { batchLength } from '../chunks/batch-length.js';
import { blockShape, grown, readsPerChunk } from '../copy/blocks.js';
import { scratchFor } from '../copy/scratch.js';
import { ValueCopier } from '../copy/values.js';
import { inContext } from '../errors.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { sizeOfType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import { readAhead } from '../read-ahead.js';
import { run } from '../steps.js';
import type { ValueDifference } from './difference.js';
import { meaningsOf } from './meanings.js';
import type { DiffOptions } from './options.js';
import { describing } from './report.js';
import { havingSameChunks } from './same-chunks.js';
import type { Pair } from './shown.js';
import { Tally } from './tally.js';

const BLOCK_BYTES = 4 * 2 ** 20;
/** Four blocks are in memory: one of each file that is compared, and the next of each. */
const MAX_BLOCK_BYTES = 32 * 2 ** 20;
const CHUNKS_PER_BLOCK = 2048;
const OBJECTS_PER_BLOCK = 4096;
/** If blocks would decode each chunk of the first file more often, its values go through a scratch file once. */
const MAX_DECODINGS = 4;

type Report = (share: number) => void;

/** Compares variables block by block, along the chunks of both. */
export class ValueComparer {
  readonly #spares = new SpareBuffers();
  readonly #files: Pair<NetcdfFile>;
  readonly #options: DiffOptions;

  constructor(files: Pair<NetcdfFile>, options: DiffOptions) {
    this.#files = files;
    this.#options = options;
  }

  /** How two variables of one shape differ, if they do. */
  async compare(pair: Pair<Variable>, report: Report): Promise<ValueDifference | undefined> {
    const { signal } = this.#options;
    if (pair[0].size === 0) return undefined;
    const meanings = meaningsOf(pair, this.#options);
    if (meanings.isAlike && (await run(havingSameChunks(this.#files, pair), signal))) return undefined;
    const tally = new Tally(meanings, this.#options);
    const { block, limit } = blocksFor(pair);
    const { shape, storageInfo: info, dtype } = pair[0];
    const isWasteful = info?.chunks && info.filters?.length && readsPerChunk(shape, info.chunks, block) > MAX_DECODINGS;
    if (!isWasteful || !isTyped(dtype)) await this.#tally(pair, block, tally, report);
    else await this.#tallyThroughScratch(pair, [grown(info.chunks as number[], shape, limit), block], tally, report);
    return run(describing(pair[0], meanings, tally), signal);
  }

  async #tallyThroughScratch([a, b]: Pair<Variable>, blocks: Pair<number[]>, tally: Tally, report: Report) {
    const { signal } = this.#options;
    const { writer, variable } = scratchFor(a, blocks, join(tmpdir(), 'netcdf-scratch'), MAX_BLOCK_BYTES);
    try {
      const onProgress = (done: number, total: number) => report(done / total / 2);
      const copier = new ValueCopier(undefined, writer, { maxBytes: 3 * MAX_BLOCK_BYTES, onProgress, signal });
      await copier.copy([{ from: a, to: variable }]);
      await this.#tally([variable, b], blocks[1], tally, (share) => report((1 + share) / 2));
    } finally {
      await writer.abortAwaited();
    }
  }

  async #tally(pair: Pair<Variable>, block: readonly number[], tally: Tally, report: Report): Promise<void> {
    const { shape, size, dtype } = pair[0];
    const limit = isTyped(dtype) ? sizeOf(block) : Math.min(sizeOf(block), OBJECTS_PER_BLOCK);
    const boxes = tiledBoxes(
      shape,
      limit,
      block.map((length) => ({ length, lead: 0 })),
    );
    let done = 0;
    for await (const { box, values } of readAhead(this.#readEach(pair, boxes))) {
      await run(tally.adding(box, values), this.#options.signal);
      for (const storage of values) this.#spares.giveStorage(storage);
      done += sizeOf(box.shape);
      report(done / size);
    }
  }

  async *#readEach(pair: Pair<Variable>, boxes: Iterable<Box>): AsyncGenerator<{ box: Box; values: Pair<Storage> }> {
    for (const box of boxes) {
      const selection = boxSelection(box.origin, box.shape);
      const [a, b] = pair.map(({ dtype }) => this.#spares.takeStorage(dtype, sizeOf(box.shape)));
      const reads = [a, b].map((into, n) =>
        pair[n]
          .gather({ selection, into }, this.#options.signal)
          .catch((error) => Promise.reject(inContext(error, pair[n].errorContext))),
      );
      // Neither read may outlast a failure of the other, which closes the files.
      await Promise.allSettled(reads);
      await Promise.all(reads);
      yield { box, values: [a, b] };
    }
  }
}

/** The shape of the blocks, and the most elements that one may have. */
function blocksFor(pair: Pair<Variable>): { block: number[]; limit: number } {
  const bytes = Math.max(...pair.flatMap(({ type, dtype }) => [sizeOfType(type), elementSize(dtype)]));
  const [from, to] = pair.map(({ storageInfo }) => storageInfo?.chunks);
  const chunks = [from, to].flatMap((shape) => (shape ? sizeOf(shape) : []));
  const chunk = Math.max(1, ...chunks);
  const limit = Math.max(1, Math.floor(MAX_BLOCK_BYTES / bytes));
  const usual = Math.max(Math.floor(BLOCK_BYTES / bytes), batchLength(chunk * bytes) * chunk);
  const wanted = Math.min(usual, limit, CHUNKS_PER_BLOCK * Math.min(...chunks));
  return { block: blockShape({ shape: pair[0].shape, from, to }, { wanted, limit }), limit };
}
