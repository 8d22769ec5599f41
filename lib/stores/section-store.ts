import type { MultiArray } from '../array/index.js';
import { splitSelection } from '../array/indexing/boxes.js';
import { Section } from '../array/indexing/section.js';
import { type Selection, selectionBounds, selectionSize } from '../array/indexing/selection.js';
import { partOf, restorePart } from '../array/storage.js';
import type { ReadRequest } from '../array/transfer.js';
import { describeValue, NetcdfError, throwIfAborted } from '../errors.js';
import type { StorageInfo, VariableStore } from './store.js';

/** Reads strided boxes, which is all that a simple provider or a server can do. */
export interface SectionReader {
  readSync(section: Section): MultiArray;
  read(section: Section, signal?: AbortSignal): Promise<MultiArray>;
}

/** A box around scattered places is read whole up to this many elements, or this many times what is wanted of it. */
const MAX_COVER = { elements: 2 ** 20, ratio: 8 };

/** Serves any selection from a `SectionReader`: it reads the section around it, and gathers from that in memory. */
export class SectionStore implements VariableStore {
  readonly #reader: SectionReader;

  constructor(
    reader: SectionReader,
    readonly info?: StorageInfo,
  ) {
    this.#reader = reader;
  }

  readSync(request: ReadRequest): void {
    for (const cover of coversOf(request.selection, 0)) {
      const part = partFor(cover, request);
      checked(this.#reader.readSync(cover.section), cover.section).gatherSync(part);
      restorePart(request.into, cover.start, part.into);
    }
  }

  async read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    for (const cover of coversOf(request.selection, 0)) {
      throwIfAborted(signal);
      const array = checked(await this.#reader.read(cover.section, signal), cover.section);
      const part = partFor(cover, request);
      await array.gather(part, signal);
      restorePart(request.into, cover.start, part.into);
    }
  }
}

interface Cover {
  readonly section: Section;
  /** What is wanted of the section's array. */
  readonly within: Selection;
  /** Where that goes in the result. */
  readonly start: number;
}

function* coversOf(selection: Selection, start: number): Generator<Cover> {
  const cover = coverOf(selection, start);
  const size = selectionSize(selection);
  if (cover.section.size <= Math.max(MAX_COVER.elements, size * MAX_COVER.ratio)) {
    yield cover;
    return;
  }
  let next = start;
  for (const half of splitSelection(selection, Math.ceil(size / 2))) {
    yield* coversOf(half, next);
    next += selectionSize(half);
  }
}

function coverOf(selection: Selection, start: number): Cover {
  const { low, high } = selectionBounds(selection);
  const stride = low.map(() => 1);
  const axes = selection.axes.map((axis) => {
    if (!('step' in axis)) return axis;
    stride[axis.dim] = Math.abs(axis.step) || 1;
    return { ...axis, step: Math.sign(axis.step) };
  });
  const section = new Section(
    low,
    low.map((first, dim) => (high[dim] - first) / stride[dim] + 1),
    stride,
  );
  const origin = selection.origin.map((index, dim) => (index - low[dim]) / stride[dim]);
  return { section, within: { origin, axes }, start };
}

function checked(array: MultiArray, section: Section): MultiArray {
  if (typeof array?.gatherSync !== 'function' || String(array.shape) !== String(section.shape)) {
    const given = describeValue(array?.shape ?? array);
    throw new NetcdfError(
      'INVALID_ARGUMENT',
      `the provider gave ${given} for a MultiArray of shape ${describeValue(section.shape)}`,
    );
  }
  return array;
}

/** The request that takes a cover's share of the result from the cover's array. */
function partFor({ within, start }: Cover, { into, unpacking }: ReadRequest): ReadRequest {
  return { selection: within, into: partOf(into, start, selectionSize(within)), unpacking };
}
