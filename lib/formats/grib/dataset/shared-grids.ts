import type { Dimension } from '../../../model/dimension.js';
import type { Grid, GridVariable } from '../grids/grid.js';
import { attributesOf, type Definitions } from './definitions.js';

/** The dimensions and coordinates of all the grids whose points lie at the same places. */
export interface SharedGrid {
  /** Counts the distinct grids of a dataset. */
  readonly id: number;
  readonly dimensions: readonly Dimension[];
  /** The names for a field's `coordinates`. */
  readonly coordinates: string[];
  /** Whether the messages say where its points lie. */
  readonly hasPlaces: boolean;
}

/** Adds the dimensions and coordinates of grids to a dataset, once for all that have the same points. */
export class SharedGrids {
  readonly #definitions: Definitions;
  readonly #byKey = new Map<string, SharedGrid>();
  readonly #mappings = new Map<string, string>();

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  /** Adds a grid, unless an earlier one has the same points. */
  add(grid: Grid): SharedGrid {
    const shared = this.#byKey.get(grid.key) ?? this.#define(grid);
    this.#byKey.set(grid.key, shared);
    return shared;
  }

  /** The name of the variable that describes a grid's projection and its earth, if there is one. */
  mappingOf(grid: Grid): string | undefined {
    const mapping = grid.variables.find(({ role }) => role === 'grid_mapping');
    if (!mapping) return undefined;
    const key = JSON.stringify(mapping.attributes);
    const name = this.#mappings.get(key) ?? this.#addVariable(mapping, this.#definitions.takeName(mapping.name), []);
    this.#mappings.set(key, name);
    return name;
  }

  #define(grid: Grid): SharedGrid {
    const definitions = this.#definitions;
    const variables = grid.variables.filter(({ role }) => role !== 'grid_mapping');
    const own = new Set([...grid.dimensions, ...variables].map(({ name }) => name));
    const names = new Map([...own].map((name) => [name, definitions.takeName(name)]));
    const nameOf = ({ name }: { name: string }) => names.get(name) as string;
    const dimensions = new Map(
      grid.dimensions.map((each) => [each.name, definitions.addDimension(nameOf(each), each.length)]),
    );
    for (const variable of variables) {
      this.#addVariable(
        variable,
        nameOf(variable),
        variable.dimensions.map((name) => dimensions.get(name) as Dimension),
      );
    }
    const coordinates = variables.filter(({ role }) => role === 'coordinates').map(nameOf);
    return { id: this.#byKey.size, dimensions: [...dimensions.values()], coordinates, hasPlaces: variables.length > 0 };
  }

  #addVariable({ type, attributes, store }: GridVariable, name: string, dimensions: readonly Dimension[]): string {
    this.#definitions.addVariable({ name, type, dimensions, attributes: attributesOf(attributes), store });
    return name;
  }
}
