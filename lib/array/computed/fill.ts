import { describeValue, NetcdfError } from '../../errors.js';
import { pause, type Steps } from '../../steps.js';
import type { DType, Storage } from '../dtype.js';
import { gatherDense } from '../gather.js';
import type { MultiArray } from '../index.js';
import { splitSelection } from '../indexing/boxes.js';
import { Section } from '../indexing/section.js';
import { forEachIndex, type Selection, selectionBounds, selectionSize, wholeSelection } from '../indexing/selection.js';
import type { Index } from '../indexing/shape.js';
import { gatherFrom } from '../read-steps.js';
import { partOf, restorePart } from '../storage.js';
import type { ReadRequest } from '../transfer.js';

/** Works out the selected elements into `request.into`. It is written once, for blocking and awaited reads. */
export type Fill = (request: ReadRequest) => Steps;

/** How many elements are worked out between two turns of the event loop, unless they are slow. */
const BLOCK_LENGTH = 2 ** 19;

/** The box around scattered places is worked out whole up to this many elements, or this many times what is wanted. */
const MAX_COVER = { elements: 2 ** 20, ratio: 8 };

/** Fills a request in consecutive blocks, so that `fill` never holds more than a block. */
export function inBlocks(fill: Fill, blockLength = BLOCK_LENGTH): Fill {
  return (request) => fillParts(request, splitSelection(request.selection, blockLength), fill);
}

/**
 * Fills a request in parts whose elements lie close together, for work that has to cover all that lies between them.
 * @param coverSize - how many elements are worked out to serve a selection
 */
export function inCompactParts(fill: Fill, coverSize: (selection: Selection) => number): Fill {
  function* partsOf(selection: Selection): Generator<Selection> {
    const size = selectionSize(selection);
    if (coverSize(selection) <= Math.max(MAX_COVER.elements, size * MAX_COVER.ratio)) yield selection;
    else for (const half of splitSelection(selection, Math.ceil(size / 2))) yield* partsOf(half);
  }
  return (request) => fillParts(request, partsOf(request.selection), fill);
}

/** For values that are worked out one by one. `compute` gives those of a block, in the selection's order. */
export function byElements(dtype: DType, compute: (selection: Selection) => Storage, blockLength?: number): Fill {
  return inBlocks(function* ({ selection, into, unpacking }) {
    const shape = [selectionSize(selection)];
    gatherDense({ dtype, shape, storage: compute(selection) }, { selection: wholeSelection(shape), into, unpacking });
    yield* pause();
  }, blockLength);
}

/** For doubles that each follow from their index. */
export function byIndexes(valueAt: (index: Index) => number, blockLength: number): Fill {
  const compute = (selection: Selection) => {
    const values = new Float64Array(selectionSize(selection));
    forEachIndex(selection, (index, place) => {
      values[place] = valueAt(index);
    });
    return values;
  };
  return byElements('float64', compute, blockLength);
}

/** For values that come in strided boxes. `compute` is asked for the section around what is selected. */
export function bySections(compute: (section: Section) => Steps<MultiArray>): Fill {
  function* fill(request: ReadRequest): Steps {
    const { section, within } = coverOf(request.selection);
    yield* gatherFrom(checked(yield* compute(section), section), { ...request, selection: within });
  }
  return inCompactParts(fill, (selection) => coverOf(selection).section.size);
}

function* fillParts(request: ReadRequest, parts: Iterable<Selection>, fill: Fill): Steps {
  let start = 0;
  for (const selection of parts) {
    if (start > 0) yield* pause();
    const into = partOf(request.into, start, selectionSize(selection));
    yield* fill({ selection, into, unpacking: request.unpacking });
    restorePart(request.into, start, into);
    start += into.length;
  }
}

/** The least section that holds a selection, and the same selection counted within that section. */
function coverOf(selection: Selection): { section: Section; within: Selection } {
  const { low, high } = selectionBounds(selection);
  const stride = low.map(() => 1);
  const axes = selection.axes.map((axis) => {
    if (!('step' in axis)) return axis;
    stride[axis.dim] = Math.abs(axis.step) || 1;
    return { ...axis, step: Math.sign(axis.step) };
  });
  const shape = low.map((first, dim) => (high[dim] - first) / stride[dim] + 1);
  const origin = selection.origin.map((index, dim) => (index - low[dim]) / stride[dim]);
  return { section: new Section(low, shape, stride), within: { origin, axes } };
}

function checked(array: MultiArray, section: Section): MultiArray {
  if (typeof array?.gatherSync === 'function' && String(array.shape) === String(section.shape)) return array;
  const given = describeValue(array?.shape ?? array);
  throw new NetcdfError(
    'INVALID_ARGUMENT',
    `the provider gave ${given} for a MultiArray of shape ${describeValue(section.shape)}`,
  );
}
