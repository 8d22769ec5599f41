import { invalidArgument, NetcdfError } from '../../errors.js';
import { pause } from '../../steps.js';
import { splitSelection } from '../indexing/boxes.js';
import { forEachIndex, pointSelection, selectionSize } from '../indexing/selection.js';
import { checkIndex, checkShape } from '../indexing/shape.js';
import { bindChain, type Link, type Mapping } from './mapping.js';

/** How a view's indexes and shape relate to those of the array behind it. */
export interface IndexMap {
  /** Binds the map to the shape of the backing array. */
  setLengths(lengths: readonly number[]): void;
  /** The rank of the view. */
  getRank(): number;
  /** Puts the shape of the view in `output`, and returns it. */
  getLengths(output: number[]): number[];
  /** Binds an index of the view, by reference. */
  setInput(input: readonly number[]): void;
  /** The rank of the backing array. */
  getOutputLength(): number;
  /** Puts the backing index of the bound input in `output`, and returns it. */
  getTransformed(output: number[]): number[];
  /** `setInput`, then `getTransformed`. */
  transform(output: number[], input: readonly number[]): number[];
}

const METHODS = [
  'setLengths',
  'getRank',
  'getLengths',
  'setInput',
  'getOutputLength',
  'getTransformed',
  'transform',
] as const;

/** How many indexes a caller's own map is asked for between two native gathers. */
const BATCH_LENGTH = 2 ** 16;
/** And between two pauses. */
const SLICE_LENGTH = 2 ** 10;

/** The identity map, and the base of the built-in ones. A map never changes its `prev`, so chains can share one. */
export class ConcreteIndexMap implements IndexMap {
  /** @internal The chain, oldest first. */
  readonly links: readonly Link[];
  #bound?: { readonly backingRank: number; readonly mapping: Mapping };
  #input?: readonly number[];

  /** @param prev - a map that reshapes the array before this one does */
  constructor(prev?: IndexMap);
  /** @internal */
  constructor(prev: IndexMap | undefined, link: Link);
  constructor(prev?: IndexMap, link?: Link) {
    this.links = [...(prev === undefined ? [] : linksOf(prev)), ...(link ? [link] : [])];
  }

  setLengths(lengths: readonly number[]): void {
    const shape = checkShape(lengths);
    this.#bound = { backingRank: shape.length, mapping: bindChain(this.links, shape) };
  }

  getRank(): number {
    return this.#mapping.shape.length;
  }

  getLengths(output: number[] = []): number[] {
    return Object.assign(output, this.#mapping.shape);
  }

  setInput(input: readonly number[]): void {
    this.#input = input;
  }

  getOutputLength(): number {
    if (!this.#bound) throw unbound('setLengths');
    return this.#bound.backingRank;
  }

  getTransformed(output: number[] = []): number[] {
    const input = this.#input;
    if (!input) throw unbound('setInput');
    const mapping = this.#mapping;
    return Object.assign(output, mapping.index(mapping.shape.map((_, dim) => input[dim])));
  }

  transform(output: number[], input: readonly number[]): number[] {
    this.setInput(input);
    return this.getTransformed(output);
  }

  get #mapping(): Mapping {
    if (!this.#bound) throw unbound('setLengths');
    return this.#bound.mapping;
  }
}

function unbound(method: string): NetcdfError {
  return new NetcdfError('INVALID_ARGUMENT', `call ${method} on the index map first`);
}

/** Binds any map to a shape, for one view. */
export function bindMap(map: IndexMap, lengths: readonly number[]): Mapping {
  return bindChain(linksOf(map), lengths);
}

/** Built-in maps fold; any other, a subclass that overrides a method included, is asked index by index. */
function linksOf(map: IndexMap): readonly Link[] {
  if (!METHODS.every((name) => typeof map?.[name] === 'function')) {
    throw invalidArgument('map', `an IndexMap, with ${METHODS.join(', ')}`, map);
  }
  const isBuiltIn =
    map instanceof ConcreteIndexMap && METHODS.every((name) => map[name] === ConcreteIndexMap.prototype[name]);
  return isBuiltIn ? map.links : [(lengths) => bindForeign(map, lengths)];
}

/** The shape that each caller's map was last bound to, since several views may share one. */
const boundLengths = new WeakMap<IndexMap, readonly number[]>();

function bindForeign(map: IndexMap, lengths: readonly number[]): Mapping {
  const bind = () => {
    if (boundLengths.get(map) !== lengths) map.setLengths([...lengths]);
    boundLengths.set(map, lengths);
  };
  const backingIndex = (output: number[], index: readonly number[]) => {
    const mapped = map.transform(output, index);
    checkIndex(mapped, lengths);
    return mapped;
  };
  boundLengths.delete(map);
  bind();
  const rank = lengths.length;
  return {
    shape: checkShape(map.getLengths(new Array<number>(map.getRank()).fill(0))),
    index(index) {
      bind();
      return backingIndex([...lengths].fill(0), index).slice(0, rank);
    },
    *pull(selection) {
      const output = [...lengths].fill(0);
      for (const batch of splitSelection(selection, BATCH_LENGTH)) {
        const count = selectionSize(batch);
        const points = new Float64Array(count * rank);
        let next = 0;
        for (const slice of splitSelection(batch, SLICE_LENGTH)) {
          if (next > 0) yield* pause();
          bind();
          forEachIndex(slice, (index) => {
            const mapped = backingIndex(output, index.slice());
            for (let dim = 0; dim < rank; dim++) points[next++] = mapped[dim];
          });
        }
        yield pointSelection(rank, count, points);
      }
    },
  };
}
