import type { Subset } from '../../analysis/subset.js';
import { type MultiArray, MultiArrayProxy } from '../../array/index.js';
import { ConcreteIndexMap } from '../../array/maps/index-map.js';
import type { DatasetVariable } from '../../cf/dataset-variable.js';
import { stagesOf } from '../../labelled/computed.js';
import { type Positions, type SubsetDimension, viewOf } from '../../labelled/labelled-array.js';
import type { Dimension } from '../../model/dimension.js';
import type { Variable } from '../../model/variable.js';
import { placesLink } from '../../select/stations.js';
import { OutputArray, wholeDimension } from './output-array.js';

/** The indexes in the file of a dimension's positions. */
export function indexesOf({ length, indexAt }: SubsetDimension): Float64Array {
  const indexes = new Float64Array(length);
  for (let n = 0; n < length; n++) indexes[n] = indexAt(n);
  return indexes;
}

/** The step from each index to the next, if it is always the same. */
export function strideOf({ length, indexAt }: SubsetDimension): number | undefined {
  const stride = length > 1 ? indexAt(1) - indexAt(0) : 1;
  for (let n = 2; n < length; n++) if (indexAt(n) - indexAt(n - 1) !== stride) return undefined;
  return stride;
}

/** What the output keeps of one of the file's dimensions. */
interface Cut {
  /** The output's dimension; none if a step has collapsed, grouped or replaced it. */
  readonly kept?: SubsetDimension;
  /** Where that is one of stations: the index of each. */
  readonly places?: readonly number[];
  /** Whether one position is kept, without its dimension. */
  readonly isSqueezed?: boolean;
}

/** What has become of each of a file's dimensions, so that any variable can be cut to fit the subsets. */
export class Cuts {
  readonly #cuts = new Map<Dimension, Cut>();
  readonly #positions = new WeakMap<SubsetDimension, Positions>();
  /** The names of the output's dimensions, which no other dimension of the file can take. */
  readonly #names = new Set<string>();

  /** @param stored - the full names of the variables whose values must stay as they are stored */
  constructor(
    subsets: readonly Subset[],
    private readonly stored: ReadonlySet<string>,
  ) {
    for (const subset of subsets) {
      const stages = stagesOf(subset);
      for (const { origin, cells = [] } of stages.flatMap(({ result }) => result.parts.computed?.consumed ?? [])) {
        for (const each of [origin, ...cells.map((cell) => cell.origin)]) this.#note(each, {});
      }
      for (const dimension of subset.dimensions) this.add(dimension);
      for (const { parts } of [...stages.map(({ source }) => source), subset]) {
        for (const dimension of parts.squeezed ?? []) this.#noteKept(dimension, true);
      }
    }
  }

  add(kept: SubsetDimension): void {
    this.#names.add(kept.name);
    this.#noteKept(kept, false);
  }

  #noteKept(kept: SubsetDimension, isSqueezed: boolean): void {
    if (!kept.cells) this.#note(kept.origin, { kept, isSqueezed });
    for (const { origin, indexes } of kept.cells ?? []) {
      const places = Array.from(indexesOf(kept), (position) => indexes[position]);
      this.#note(origin, { kept, places, isSqueezed });
    }
  }

  #note(origin: Dimension | undefined, cut: Cut): void {
    if (origin && !this.#cuts.has(origin)) this.#cuts.set(origin, cut);
  }

  /** Whether the output has all of a dimension, in its order. */
  isWhole(dimension: Dimension): boolean {
    const cut = this.#cuts.get(dimension);
    return !cut || (this.isContiguous(dimension) && cut.kept?.length === dimension.length);
  }

  /** Whether the output has one run of a dimension, without gaps. */
  isContiguous(dimension: Dimension): boolean {
    const cut = this.#cuts.get(dimension);
    if (!cut?.kept || cut.places) return !cut;
    const positions = this.#positionsOf(cut.kept);
    return 'stride' in positions && positions.stride === 1;
  }

  isReduced(dimension: Dimension): boolean {
    return this.#cuts.has(dimension) && !this.#cuts.get(dimension)?.kept;
  }

  isAtStations(dimension: Dimension): boolean {
    return this.#cuts.get(dimension)?.places !== undefined;
  }

  /** The dimensions of the file that the output does not have whole. */
  get changed(): Dimension[] {
    return [...this.#cuts.keys()].filter((dimension) => !this.isWhole(dimension));
  }

  /** Whether a variable's values must stay as they are stored. */
  keepsStored(source: DatasetVariable | undefined): boolean {
    return source !== undefined && this.stored.has(source.fullName);
  }

  /** A variable as it is written: still packed, and with the changes of the conventions unless those are to its values and unwanted. */
  formOf(source: DatasetVariable): Variable {
    const { raw, adjusted } = source;
    return this.keepsStored(source) && adjusted.store !== raw.store ? raw : adjusted;
  }

  /** Whether a variable can be cut to fit. */
  fits({ dimensions }: DatasetVariable): boolean {
    return dimensions.every((each) => (this.#cuts.has(each) ? !this.isReduced(each) : !this.#names.has(each.name)));
  }

  /**
   * A variable that fits, still packed, at the indexes of the output.
   * @param own - the dimensions that it is known to lie along, which tell the two uses of one dimension apart
   */
  apply(source: DatasetVariable, own: readonly SubsetDimension[] = [], name = source.name): OutputArray {
    const form = this.formOf(source);
    const cuts = source.dimensions.map((dimension, dim): Required<Pick<Cut, 'kept'>> & Cut => {
      const { kept, places, isSqueezed } = this.#cuts.get(dimension) ?? {};
      if (!places && own[dim]?.origin === dimension) return { kept: own[dim] };
      const whole = () =>
        wholeDimension(dimension.name || `anonymous_${dimension.length}`, dimension.length, dimension);
      return { kept: kept ?? whole(), places, isSqueezed };
    });
    const values = cuts.reduce<MultiArray>(
      (array, { kept, places }, dim) => (places ? array : viewOf(array, dim, this.#positionsOf(kept))),
      form,
    );
    const dims = [...cuts.keys()].filter((dim) => cuts[dim].places);
    const link =
      dims.length > 0 &&
      placesLink(
        dims,
        cuts.flatMap(({ places }) => (places ? [places] : [])),
      );
    const left = cuts.filter(({ places }, dim) => !places || dim === dims[0]);
    const placed = link ? new MultiArrayProxy(values, new ConcreteIndexMap(undefined, link)) : values;
    return new OutputArray({
      name,
      source,
      type: form.type,
      attributes: form.attributes,
      dimensions: left.flatMap(({ kept, isSqueezed }) => (isSqueezed ? [] : kept)),
      values: left.reduceRight((array, { isSqueezed }, dim) => (isSqueezed ? array.slice(dim, 0) : array), placed),
    });
  }

  #positionsOf(dimension: SubsetDimension): Positions {
    let positions = this.#positions.get(dimension);
    if (!positions) {
      const { length } = dimension;
      const stride = strideOf(dimension) ?? 0;
      positions = stride > 0 ? { first: length > 0 ? dimension.indexAt(0) : 0, stride, length } : indexesOf(dimension);
      this.#positions.set(dimension, positions);
    }
    return positions;
  }
}
