import { type Block, lineStart } from '../../../formats/references/index-file.js';
import { isUrl } from '../../../io/location.js';
import type { Variable } from '../../../model/variable.js';
import type { Steps } from '../../../steps.js';
import type { GridPlacement } from '../../../stores/placement.js';
import {
  type ChunkLayout,
  chunkKey,
  jsonOfLayout,
  jsonOfPacking,
  type Packing,
  parameterKey,
  type Segment,
} from '../contents.js';
import type { FileChunks } from './file-chunks.js';
import type { IndexOutput } from './index-output.js';
import { NumberedTexts } from './numbered.js';
import { pathOf } from './zarr-documents.js';
import { ZarrFitness } from './zarr-fitness.js';

/** A read of one chunk reads and searches a block of about this many characters. */
const BLOCK_LENGTH = 2 ** 15;

/** One file's share of a variable. */
export interface Share {
  readonly target: string;
  /** Along the joined dimension. */
  readonly length: number;
  /** Present if the files store the variable differently. */
  readonly packing?: Packing;
}

/** Writes the references of one variable as they come, and at the end what the index says of it. */
export class VariableWriter {
  readonly variable: Variable;
  readonly zarr: ZarrFitness;
  readonly #output: IndexOutput;
  /** The start of its keys. */
  #path: string;
  readonly #dim: number;
  readonly #lists = { layouts: new NumberedTexts(), masks: new NumberedTexts(), packings: new NumberedTexts() };
  readonly #segments: string[] = [];
  readonly #blocks: string[] = [];
  /** The segment that the next may yet be added to. */
  #last: Segment | undefined;
  /** The blocks that wait for `release`, each with its first chunk. */
  #held: [lines: string, first: readonly number[]][] | undefined;
  #lines = '';
  #firstChunk: readonly number[] = [];
  #rows = 0;
  #target: string | undefined;
  #hasSeveralFiles = false;
  #isRemote = false;

  constructor(variable: Variable, dim: number, output: IndexOutput) {
    this.variable = variable;
    this.#output = output;
    this.#path = pathOf(variable, variable.group);
    this.#dim = dim;
    this.zarr = new ZarrFitness(variable, this.#path);
  }

  /** Whether its references are kept in memory. */
  get isHeld(): boolean {
    return this.#held !== undefined;
  }

  /** Keeps the references in memory, until it is known whether a copy of the values needs their keys. */
  hold(): void {
    this.#held = [];
  }

  /** Writes all the references that are left. Beside a copy they go into a folder of the array, where Zarr does not look. */
  *release(hasCopy: boolean): Steps {
    yield* this.flush();
    const [held, path] = [this.#held ?? [], this.#path];
    if (hasCopy) this.#path = `${path}/files`;
    const [before, after] = [path, this.#path].map((each) => lineStart(`${each}/`).slice(0, -2));
    this.#held = undefined;
    for (const [lines, first] of held) yield* this.#write(lines.split(before).join(after), first);
  }

  /** Adds the next file's chunks. */
  *addChunks(share: Share, chunks: FileChunks): Steps {
    const { layout, order, positions, lengths, inline, parameters, files } = chunks;
    const filled = yield* this.zarr.add(chunks, share.length % (layout.chunkShape[this.#dim] ?? 1) === 0);
    for (let n = 0; n < order.count; n++) {
      const bytes = lengths[n] > 0 ? inline.get(n) : filled;
      if (!bytes && lengths[n] === 0) continue;
      const target = files[n] ?? share.target;
      const json = bytes ? inlineJson(bytes) : `[${JSON.stringify(target)},${positions[n]},${lengths[n]}]`;
      const key = this.#addLine(order.at(n), json);
      if (parameters[n]) this.#lines += `${lineStart(parameterKey(key))}"${parameters[n]}"`;
      this.#note(target);
      if (this.#lines.length >= BLOCK_LENGTH) yield* this.flush();
    }
    this.#addRows(share, layout, order.rows);
  }

  /** Adds a row that is one inline chunk. Strings have no layout. */
  *addInline(length: number, bytes: Uint8Array, layout: ChunkLayout | undefined): Steps {
    const origin = this.variable.shape.map(() => 0);
    this.#addLine(origin, inlineJson(bytes));
    yield* this.flush();
    if (layout) this.#addRows({ length }, layout, 1);
    else this.#addSegment({ kind: 'strings', length, row: this.#rows++ });
  }

  /** Adds all the values of a coordinate, as the message that they follow from. */
  *addGrid({ message, coordinate }: GridPlacement): Steps {
    const { shape } = this.variable;
    this.zarr.set({ dtype: '<f8', chunkShape: shape, codecs: [{ id: 'grib', var: coordinate, dtype: 'float64' }] });
    this.#addLine(
      shape.map(() => 0),
      inlineJson(message),
    );
    yield* this.flush();
    this.#rows++;
    this.#addSegment({ kind: 'grid', length: shape[0], coordinate });
  }

  /** Adds a file that has to be opened for its values. */
  addFile({ target, length, packing }: Share, name: string, isStacked: boolean, reason: string): void {
    this.zarr.refuse(reason);
    this.#addSegment({ kind: 'file', length, packing: this.#numberOf(packing), target, name, isStacked });
  }

  /** Adds a file that lacks the variable. */
  addAbsent({ target, length }: Share): void {
    this.zarr.refuse('not all the files have it');
    this.#addSegment({ kind: 'absent', length, target });
  }

  /** Writes the references that are waiting. */
  *flush(): Steps {
    if (this.#lines === '') return;
    if (this.#held) this.#held.push([this.#lines, this.#firstChunk]);
    else yield* this.#write(this.#lines, this.#firstChunk);
    this.#lines = '';
  }

  *#write(lines: string, firstChunk: readonly number[]): Steps {
    this.#blocks.push(JSON.stringify([yield* this.#output.lines(lines), firstChunk]));
  }

  /** Writes its lists to the extension, and gives its part of the description. */
  *finish(): Steps<object> {
    if (this.#last) this.#segments.push(JSON.stringify(this.#last));
    const numbered = Object.entries(this.#lists).map(([name, list]) => [name, list.all] as const);
    const pages: Record<string, Block[]> = {};
    for (const [name, items] of [...numbered, ['segments', this.#segments], ['blocks', this.#blocks]] as const) {
      pages[name] = yield* this.#output.list(`${name}/${this.#path}`, items);
    }
    const where = { isRemote: this.#isRemote, hasSeveralFiles: this.#hasSeveralFiles };
    return { path: this.#path, dim: this.#dim, rows: this.#rows, ...where, ...pages };
  }

  /** @param coordinates - counted from the next row */
  #addLine(coordinates: number[], json: string): string {
    if (coordinates.length > 0) coordinates[this.#dim] += this.#rows;
    if (this.#lines === '') this.#firstChunk = coordinates;
    const key = chunkKey(this.#path, coordinates);
    this.#lines += lineStart(key) + json;
    return key;
  }

  #note(target: string): void {
    if (target === this.#target) return;
    this.#hasSeveralFiles ||= this.#target !== undefined;
    this.#isRemote ||= isUrl(target);
    this.#target = target;
  }

  /** Files that are stored alike, and end where a chunk does, share a segment. */
  #addRows({ length, packing }: Omit<Share, 'target'>, layout: ChunkLayout, rows: number): void {
    const next = { layout: this.#lists.layouts.numberOf(jsonOfLayout(layout)), packing: this.#numberOf(packing) };
    const last = this.#last;
    const isAlike = last?.kind === 'chunks' && last.layout === next.layout && last.packing === next.packing;
    if (isAlike && last.length % layout.chunkShape[this.#dim] === 0)
      this.#last = { ...last, length: last.length + length };
    else this.#addSegment({ kind: 'chunks', length, ...next, row: this.#rows });
    this.#rows += rows;
  }

  #addSegment(segment: Segment): void {
    if (this.#last) this.#segments.push(JSON.stringify(this.#last));
    this.#last = segment;
  }

  #numberOf(packing: Packing | undefined): number | undefined {
    return packing && this.#lists.packings.numberOf(jsonOfPacking(packing, this.#lists.masks.numberOf));
  }
}

function inlineJson(bytes: Uint8Array): string {
  return `"base64:${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64')}"`;
}
