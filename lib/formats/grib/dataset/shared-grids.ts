import { MultiArrayImpl } from '../../../array/index.js';
import { gatherFrom } from '../../../array/read-steps.js';
import type { ReadRequest } from '../../../array/transfer.js';
import type { Dimension } from '../../../model/dimension.js';
import { pause, type Steps } from '../../../steps.js';
import { arrayStore } from '../../../stores/array-store.js';
import { ComputedStore } from '../../../stores/computed-store.js';
import type { VariableStore } from '../../../stores/store.js';
import type { Grid, GridVariable } from '../grids/grid.js';
import { attributesOf, type Definitions } from './definitions.js';

/** The dimensions and coordinates of all the grids whose points lie at the same places. */
export interface SharedGrid {
  /** Counts the distinct grids of a dataset. */
  readonly id: number;
  readonly dimensions: readonly Dimension[];
  /** The names for a field's `coordinates`. */
  readonly coordinates: readonly string[];
  /** The first of the grids. */
  readonly grid: Grid;
}

/** A grid is compared with so many that look like it, and by coordinates of up to so many values. */
const MAX_COMPARISONS = 16;
const MAX_COMPARED_VALUES = 2 ** 23;

/**
 * Adds the dimensions and coordinates of grids to a dataset. Sections that differ may still describe one grid, as when
 * they are of two editions, or one has the coefficients of hybrid levels.
 */
export class SharedGrids {
  readonly #definitions: Definitions;
  readonly #byGrid = new Map<Grid, SharedGrid>();
  readonly #byOutline = new Map<string, SharedGrid[]>();
  readonly #mappings = new Map<string, string>();
  #count = 0;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  /** A grid that has been added. */
  find(grid: Grid): SharedGrid | undefined {
    return this.#byGrid.get(grid);
  }

  /** Adds a grid, unless an earlier one has the same points. */
  *add(grid: Grid): Steps<SharedGrid> {
    yield* pause();
    const outline = outlineOf(grid);
    const alike = this.#byOutline.get(outline) ?? [];
    let shared: SharedGrid | undefined;
    for (const other of alike) if (!shared && (yield* haveSameAxes(grid, other.grid))) shared = other;
    if (!shared) {
      shared = this.#define(grid);
      this.#byOutline.set(outline, [shared, ...alike].slice(0, MAX_COMPARISONS));
    }
    this.#byGrid.set(grid, shared);
    return shared;
  }

  /** The name of the variable that describes a grid's projection and its earth, if there is one. */
  mappingOf(grid: Grid): string | undefined {
    const mapping = grid.variables.find(({ role }) => role === 'grid_mapping');
    if (!mapping) return undefined;
    const key = JSON.stringify(mapping.attributes);
    const name = this.#mappings.get(key) ?? this.#definitions.takeName(mapping.name);
    if (!this.#mappings.has(key)) {
      const store = arrayStore(new MultiArrayImpl([], Int32Array.of(0)));
      this.#definitions.addVariable({ name, type: 'int32', attributes: attributesOf(mapping.attributes), store });
      this.#mappings.set(key, name);
    }
    return name;
  }

  #define(grid: Grid): SharedGrid {
    const definitions = this.#definitions;
    const variables = grid.variables.filter(({ role }) => role !== 'grid_mapping');
    const own = new Set([...grid.dimensions, ...variables].map(({ name }) => name));
    const names = new Map([...own].map((name) => [name, definitions.takeName(name)]));
    const nameOf = ({ name }: { name: string }) => names.get(name) as string;
    const dimensions = grid.dimensions.map((each) => definitions.addDimension(nameOf(each), each.length));
    for (const variable of variables) {
      const along = variable.dimensions.map((name) => dimensions[grid.dimensions.findIndex((d) => d.name === name)]);
      const name = nameOf(variable);
      const also_named = name === variable.name ? undefined : variable.name;
      const attributes = attributesOf({ ...variable.attributes, also_named });
      definitions.addVariable({
        name,
        type: 'float64',
        dimensions: along,
        attributes,
        store: storeOf(variable, along),
      });
    }
    const coordinates = variables.filter(({ role }) => role === 'coordinates').map(nameOf);
    return { id: this.#count++, dimensions, coordinates, grid };
  }
}

/** All that can be compared without working coordinates out. The earth matters only where places follow from it. */
function outlineOf({ type, dimensions, variables, attributes, refusal, hasGridRelativeVectors }: Grid): string {
  const isProjected = variables.some((variable) => variable.dimensions.length > 1);
  const described = variables.filter(({ role }) => isProjected || role !== 'grid_mapping');
  const hasAxes = variables.some((variable) => variable.dimensions.length === 1);
  return JSON.stringify([
    type,
    dimensions,
    described,
    hasAxes || attributes,
    refusal,
    isProjected && hasGridRelativeVectors,
  ]);
}

function* haveSameAxes(a: Grid, b: Grid): Steps<boolean> {
  const axes = a.variables.filter(({ dimensions }) => dimensions.length === 1);
  if (axes.length > 0 && a.dimensions.some(({ length }) => length > MAX_COMPARED_VALUES)) return false;
  for (const axis of axes) {
    const other = b.variables.find(({ name }) => name === axis.name);
    if (!axis.compute || !other?.compute) return false;
    const [own, others] = [yield* axis.compute(), yield* other.compute()];
    for (let n = 0; n < own.length; n++) {
      if (Math.abs(own[n] - others[n]) > 1e-9 * Math.max(1, Math.abs(own[n]))) return false;
      if (n % 65536 === 0) yield* pause();
    }
  }
  return true;
}

/** Works the values out when they are first read, and keeps them. */
function storeOf({ compute }: GridVariable, dimensions: readonly Dimension[]): VariableStore {
  let array: MultiArrayImpl | undefined;
  return new ComputedStore(function* (request: ReadRequest) {
    array ??= new MultiArrayImpl(
      dimensions.map(({ length }) => length),
      yield* (compute as () => Steps<Float64Array>)(),
    );
    yield* gatherFrom(array, request);
  });
}
