import { Attribute } from '../../../model/attribute.js';
import type { FileModel } from '../../../model/file-model.js';
import { pause, type Steps } from '../../../steps.js';
import type { VariableStore } from '../../../stores/store.js';
import type { Grid } from '../grids/grid.js';
import { grouped, mapped } from '../lists/in-steps.js';
import { MEMBER } from '../products/ensembles.js';
import type { Attributes, Position, Product, Warn } from '../products/product.js';
import { cellMethodOf } from '../products/statistics.js';
import { dateText } from '../products/times.js';
import { centreOf } from '../tables/codes.js';
import { attributesOf, Definitions } from './definitions.js';
import { type Layout, layOut, lone } from './layouts.js';
import { placeFieldsAmong } from './place-fields.js';
import { type Entry, type Series, seriesOf } from './series.js';
import { type SharedGrid, SharedGrids } from './shared-grids.js';
import { namesOf, nameWithPeriod } from './variable-names.js';

/** What the dataset needs to know of a field. */
export interface DescribedField {
  readonly product: Product;
  readonly grid: Grid;
}

/** The fields of one variable. */
export interface FieldArray {
  /** The lengths of the dimensions that come before the grid's. */
  readonly outerShape: readonly number[];
  readonly gridShape: readonly number[];
  /** For each place of `outerShape` in row-major order, the index of its field; -1 where there is none. */
  readonly fields: Int32Array;
}

/** What becomes of the fields. */
export interface DatasetTarget {
  readonly file: FileModel;
  readonly warn: Warn;
  storeOf(array: FieldArray): VariableStore;
}

/** Makes one dataset of any fields, with a variable for each kind of field. */
export function* defineDataset(fields: readonly DescribedField[], target: DatasetTarget): Steps {
  const { file, warn } = target;
  const definitions = new Definitions(file);
  const grids = new SharedGrids(definitions);
  const all = yield* seriesOf(yield* entriesOf(fields, grids));
  const places = placeFieldsAmong(all);
  const layouts = yield* layOut(
    definitions,
    all.filter((series) => !places.has(series)),
  );
  const names = yield* namesOf(all);
  for (const series of new Set([...places.keys(), ...all])) {
    const [{ index, product, grid: shared }] = series.entries;
    const layout = layouts.get(series) ?? lone(index);
    const { grid } = fields[index];
    const name = definitions.takeName(names.get(series) as string);
    const [outerShape, gridShape] = [layout, shared].map(({ dimensions }) => dimensions.map(({ length }) => length));
    const coordinates = coordinateNames(layout, shared).join(' ') || undefined;
    const placing = places.get(series) ?? { coordinates, grid_mapping: grids.mappingOf(grid), ...grid.attributes };
    const also_named = nameWithPeriod(name, series);
    definitions.addVariable({
      name,
      type: 'float32',
      dimensions: [...layout.dimensions, ...shared.dimensions],
      attributes: () => [
        new Attribute('_FillValue', Number.NaN, 'float32'),
        ...attributesOf({ ...meaningOf(product, layout), ...placing, also_named, ...originOf(product) }),
      ],
      store: () => target.storeOf({ outerShape, gridShape, fields: layout.fields }),
    });
    if (places.has(series)) shared.coordinates.push(name);
    if (shared.hasPlaces || places.size === 0) for (const each of grid.warnings) warn(each);
    if (series.isDuplicate) warn(duplicateWarning(series, name));
    yield* pause();
  }
  for (const attribute of attributesOf(globalAttributesOf(fields))) file.addAttribute(undefined, attribute);
}

function* entriesOf(fields: readonly DescribedField[], grids: SharedGrids): Steps<Entry[]> {
  const isMeant = ({ axis, mayBeDefault }: Position) => axis === MEMBER && !mayBeDefault;
  const ensembles = yield* grouped(fields, ({ product }) => product.positions.some(isMeant) && product.parameter.name);
  return yield* mapped(fields, ({ product, grid }, index) => {
    const hasDefault =
      product.positions.some(({ mayBeDefault }) => mayBeDefault) && !ensembles.has(product.parameter.name);
    const meant = hasDefault
      ? { ...product, positions: product.positions.filter((each) => !each.mayBeDefault) }
      : product;
    return { index, product: meant, grid: grids.add(grid) };
  });
}

/**
 * The words of `coordinates`. CDO looks at only the first five, so a single level comes early. But CDO takes members or
 * thresholds for levels, and skips a variable that has a level besides. That level then comes after the coordinates
 * of the dimensions, which CF allows here too.
 */
function coordinateNames({ dimensions, coordinates }: Layout, grid: SharedGrid): string[] {
  const named = (list: readonly { name: string }[]) => list.map(({ name }) => name);
  const auxiliary = coordinates.filter(({ isCoordinateVariable }) => !isCoordinateVariable);
  const level = auxiliary.find((each) => each.findAttribute('axis')?.text === 'Z');
  if (!level) return [...grid.coordinates, ...named(auxiliary)];
  const hidesLevel = level.isScalar && dimensions.some(({ name }) => !/^time(_\d+)?$/.test(name));
  const others = named((hidesLevel ? coordinates : auxiliary).filter((each) => each !== level));
  if (!hidesLevel) return [...grid.coordinates, level.name, ...others];
  return [
    ...(grid.coordinates.length > 0 || !grid.hasPlaces ? grid.coordinates : named(grid.dimensions)),
    ...others,
    level.name,
  ];
}

/** CF's attributes. */
function meaningOf({ parameter, qualifiers, statistic }: Product, { periodAxis }: Layout): Attributes {
  const { description = `parameter ${parameter.numbers}, which is in no table` } = parameter;
  const ownUnits = qualifiers.findLast(({ units }) => units)?.units;
  const method = statistic && cellMethodOf(statistic);
  const others = qualifiers.flatMap(({ cellMethod }) => cellMethod ?? []);
  const overTime = [...others.filter((each) => each.startsWith('time:')), ...(method ? [`time: ${method}`] : [])];
  const methods = [
    ...overTime.map((each) => each.replace('time', periodAxis)),
    ...others.filter((each) => !each.startsWith('time:')),
  ];
  // A standard name holds for a statistic that a cell method states, but not for a spread or a probability.
  const isSameQuantity = qualifiers.every(({ description, cellMethod }) => !description || cellMethod);
  return {
    long_name: [description, ...qualifiers.flatMap((qualifier) => qualifier.description ?? [])].join(', '),
    standard_name: isSameQuantity ? parameter.standardName : undefined,
    units: ownUnits ?? parameter.units,
    cell_methods: methods.join(' ') || undefined,
  };
}

/** What the messages say, under cfgrib's names. */
function originOf({ parameter, levelType, statistic, qualifiers, verticalCoefficients }: Product): Attributes {
  return {
    GRIB_shortName: parameter.shortName,
    GRIB_paramId: parameter.id === undefined ? undefined : Int32Array.of(parameter.id),
    GRIB_typeOfLevel: levelType,
    GRIB_stepType: statistic ?? 'instant',
    GRIB_pv: verticalCoefficients?.(),
    ...Object.assign({}, ...qualifiers.map(({ attributes }) => attributes)),
  };
}

/** An attribute is given only if it holds for all fields. */
function globalAttributesOf(fields: readonly DescribedField[]): Attributes {
  const common = (key: 'edition' | 'centre') =>
    fields.every(({ product }) => product[key] === fields[0].product[key]) ? fields[0]?.product[key] : undefined;
  const [edition, code] = [common('edition'), common('centre')];
  const centre = code === undefined ? undefined : centreOf(code);
  return {
    Conventions: 'CF-1.8',
    institution: centre?.description,
    GRIB_edition: edition && Int32Array.of(edition),
    GRIB_centre: centre?.abbreviation,
  };
}

function duplicateWarning({ entries }: Series, name: string): string {
  const [{ product }] = entries;
  const which = entries.length === 1 ? 'a field occurs twice' : `${entries.length} fields repeat earlier ones`;
  const example = `${product.parameter.name} at ${dateText(product.validTime)}`;
  return `${which} (${example}); the first of each has its usual place, and the others are in "${name}"`;
}
