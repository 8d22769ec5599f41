/** Some words of an attribute that stand or fall together. */
export interface Clause {
  readonly words: readonly string[];
  /** The places among them of those that name variables, with or without a colon. */
  readonly names: readonly number[];
}

/** How an attribute names other variables. */
export interface Rule {
  clausesOf(words: readonly string[]): Clause[];
  /** Whether the attribute means nothing once one of its variables is lost. */
  readonly needsAll?: boolean;
  /** Attributes that go when it does. */
  readonly dependents?: readonly string[];
}

/** "a b c" */
function list(words: readonly string[]): Clause[] {
  return words.map((word) => ({ words: [word], names: [0] }));
}

/** Each word with a colon starts a run. */
function runs(words: readonly string[]): string[][] {
  const found: string[][] = [];
  for (const word of words) {
    if (word.endsWith(':') || !found.at(-1)?.[0].endsWith(':')) found.push([]);
    found[found.length - 1].push(word);
  }
  return found;
}

/** "area: cell_area volume: cell_volume" */
function terms(words: readonly string[]): Clause[] {
  return runs(words).map((run) => ({ words: run, names: [Math.min(1, run.length - 1)] }));
}

/** "crs", or "osgb: x y wgs84: lat lon" */
function mappings(words: readonly string[]): Clause[] {
  return runs(words).map((run) => ({ words: run, names: [...run.keys()] }));
}

const LIST: Rule = { clausesOf: list };
const ALL: Rule = { clausesOf: list, needsAll: true };
const ALL_TERMS: Rule = { clausesOf: terms, needsAll: true };

/** The attributes of CF, UGRID, SGRID and netCDF-Java that name variables, in the order in which those are written. */
const RULES: readonly [RegExp, Rule][] = [
  [/^(bounds|climatology|edges|nodes|bounds_tie_points)$/, ALL],
  [/^(coordinates|_CoordinateAxes|_CoordinateSystems|_CoordinateTransforms)$/, LIST],
  [/^grid_mapping$/, { clausesOf: mappings }],
  [/^formula_terms$/, { ...ALL_TERMS, dependents: ['computed_standard_name'] }],
  [/^cell_measures$/, { clausesOf: terms }],
  [/^ancillary_variables$/, LIST],
  [/^(mesh|location_index_set|grid)$/, { ...ALL, dependents: ['location'] }],
  [/^((node|edge[12]?|face|volume)_coordinates|[a-z]+_[a-z]+_connectivity|volume_shape_type)$/, ALL],
  [/^(geometry|node_count|part_node_count|interior_ring|quantization)$/, ALL],
  [/^coordinate_interpolation$/, { clausesOf: mappings, needsAll: true }],
  [/^(tie_point_mapping|interpolation_parameters)$/, ALL_TERMS],
];

/** Those among some attributes that name variables, each with its rule. */
export function rulesFor(attributes: readonly { readonly name: string }[]): [string, Rule][] {
  return RULES.flatMap(([pattern, rule]) =>
    attributes.filter(({ name }) => pattern.test(name)).map(({ name }): [string, Rule] => [name, rule]),
  );
}

/** The attributes that name dimensions. */
export const DIMENSION_ATTRIBUTES = /^(compress|(sample|instance|node|edge|face|volume)_dimension)$/;
