import type { Subset } from '../../analysis/subset.js';
import { shortestFloat32 } from '../../array/number-text.js';
import type { AxisType } from '../../cf/axes.js';
import { stagesOf } from '../../labelled/computed.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import type { Dimension } from '../../model/dimension.js';
import type { Output } from './arrays.js';
import type { OutputArray } from './output-array.js';

/** What a file says of its extent along one axis, in the attributes of ACDD, GHRSST, ERDDAP and IOAPI. */
export interface Extent {
  readonly axes: readonly AxisType[];
  readonly least: RegExp;
  readonly most: RegExp;
  /** What no longer holds once the axis is cut, and is not worked out again. */
  readonly stale: RegExp;
  /** What holds as long as no step is left out. */
  readonly step: RegExp;
}

const GRID = /^(geospatial_bounds(_crs)?|[XY]ORIG|NCOLS|NROWS|[XY]CELL)$/;
export const EXTENTS: readonly Extent[] = [
  {
    axes: ['latitude', 'y'],
    least: /^(geospatial_lat_min|southernmost_(latitude|northing)|southbound_latitude)$/i,
    most: /^(geospatial_lat_max|northernmost_(latitude|northing)|northbound_latitude)$/i,
    stale: GRID,
    step: /^geospatial_lat_resolution$/,
  },
  {
    axes: ['longitude', 'x'],
    least: /^(geospatial_lon_min|westernmost_(longitude|easting)|westbound_longitude)$/i,
    most: /^(geospatial_lon_max|easternmost_(longitude|easting)|eastbound_longitude)$/i,
    stale: GRID,
    step: /^geospatial_lon_resolution$/,
  },
  {
    axes: ['vertical'],
    least: /^geospatial_vertical_min$/,
    most: /^geospatial_vertical_max$/,
    stale: /^(NLAYS|VGLVLS)$/,
    step: /^geospatial_vertical_resolution$/,
  },
  {
    axes: ['time'],
    least: /^time_coverage_start$/,
    most: /^time_coverage_end$/,
    stale: /^(time_coverage_duration|(start|stop|end)_(time|date|datetime)|SDATE|STIME)$/,
    step: /^(time_coverage_resolution|TSTEP)$/,
  },
];

/** A variable's attributes that describe the whole grid, as cfgrib and CDO write them. */
const OF_WHOLE_GRID =
  /^(GRIB_(N[xyij]?|numberOfPoints|.*GridPointInDegrees|[ij]DirectionIncrementInDegrees)|number_of_grid_in_reference)$/;
export const RANGES = /^(actual_range|(actual|data)_(min|max))$/;

/** Makes what a variable says of its own values and grid true of the subset. */
export async function fitRanges(output: Output, array: OutputArray, isGridChanged: boolean): Promise<void> {
  const { cuts } = output;
  const origins = array.source?.dimensions ?? [];
  if (!array.isComputed && origins.every((dimension) => cuts.isWhole(dimension))) return;
  array.remove(['_ChunkSizes']);
  if (isGridChanged) array.remove(OF_WHOLE_GRID);
  const stated = array.attributes.filter(({ name }) => RANGES.test(name));
  if (stated.length === 0) return;
  const range = await array.range(output.signal);
  if (!range) return array.remove(RANGES);
  const { dtype } = array.decoded();
  for (const { name } of stated) {
    const values = name.endsWith('range') ? range : [range[name.endsWith('min') ? 0 : 1]];
    array.set(name, Float64Array.from(values), dtype as 'float64');
  }
}

/** What the query has done to the axes of a dataset. */
export class Coverage {
  /** For each of the file's dimensions, the axes of the coordinates that lie along it. */
  readonly #axesAlong = new Map<Dimension, Set<AxisType>>();
  readonly isGridChanged: boolean;

  /** @param coordinates - those of the arrays that are the subsets' coordinates */
  constructor(
    private readonly output: Output,
    subsets: readonly Subset[],
    readonly coordinates: readonly OutputArray[],
    private readonly arrays: readonly OutputArray[],
  ) {
    for (const subset of subsets) {
      for (const each of [...stagesOf(subset).map(({ source }) => source), subset]) this.#noteAxes(each);
    }
    this.isGridChanged = this.#changedAlong(['latitude', 'longitude', 'x', 'y']).length > 0;
  }

  #noteAxes(subset: LabelledArray): void {
    for (const { axis, dimensions } of subset.coordinates) {
      // WRF repeats a fixed grid at every time.
      for (const name of axis ? dimensions.slice(-2) : []) {
        const dimension = subset.dimensions[subset.dimOf(name)];
        for (const { origin } of dimension.cells ?? [dimension]) {
          if (origin && axis) this.#axesAlong.set(origin, new Set(this.#axesAlong.get(origin)).add(axis));
        }
      }
    }
  }

  /** The changed dimensions that may lie along one of the axes. */
  #changedAlong(axes: readonly AxisType[]): Dimension[] {
    const isKnown = [...this.#axesAlong.values()].some((own) => axes.some((axis) => own.has(axis)));
    return this.output.cuts.changed.filter((dimension) => {
      const own = this.#axesAlong.get(dimension);
      return own ? axes.some((axis) => own.has(axis)) : !isKnown;
    });
  }

  /** The global attributes, with the extents of the output in the place of the input's. */
  async fit(attributes: readonly Attribute[]): Promise<readonly Attribute[]> {
    let fitted = attributes;
    for (const extent of EXTENTS) fitted = await this.#fitExtent(fitted, extent);
    return fitted;
  }

  async #fitExtent(attributes: readonly Attribute[], { axes, least, most, stale, step }: Extent) {
    const { cuts, isJoined } = this.output;
    // On a projected grid, latitude changes along x too.
    const changed = this.#changedAlong(axes.length > 1 ? [...axes, 'x', 'y'] : axes);
    if (changed.length === 0 && !(isJoined && axes[0] === 'time')) return attributes;
    const isStated = attributes.some(({ name }) => least.test(name) || most.test(name));
    const ends = isStated ? await this.#endsOf(axes[0]) : undefined;
    const hasGaps = changed.some((dimension) => !cuts.isContiguous(dimension));
    return attributes.flatMap((attribute) => {
      const { name } = attribute;
      const side = [least, most].findIndex((pattern) => pattern.test(name));
      if (side < 0) return stale.test(name) || (hasGaps && step.test(name)) ? [] : attribute;
      const end = ends?.[side];
      if (end === undefined) return [];
      if (typeof end === 'string' || attribute.isString) return new Attribute(name, `${end}`);
      return new Attribute(name, end, attribute.dtype === 'float32' ? 'float32' : 'float64');
    });
  }

  /** The least and the greatest value on an axis. Times are text, and reach to the ends of their cells. */
  async #endsOf(axis: AxisType): Promise<(number | string | undefined)[] | undefined> {
    const { cuts } = this.output;
    // What is left in radians, or counting west, is not in the units of the attributes.
    const isInOtherUnits = ({ source }: OutputArray) => source && cuts.formOf(source) !== source.adjusted;
    const onAxis = this.coordinates.filter((array) => array.axis === axis && !isInOtherUnits(array));
    const plain = preferring(onAxis, (array) => array.find('standard_name')?.text !== 'forecast_reference_time');
    const ends: (number | string | undefined)[][] = [];
    for (const array of preferring(plain, ({ dimensions }) => dimensions.length > 0)) {
      const { time, dtype } = array.decoded();
      const name = (array.find('bounds') ?? array.find('climatology'))?.text;
      const bounds = time || array.dimensions.length === 0 ? this.arrays.find((each) => each.name === name) : undefined;
      const range = await (bounds ?? array).range(this.output.signal);
      if (!range || (axis === 'time' && !time)) continue;
      ends.push(range.map((end) => (time ? time.format(end) : dtype === 'float32' ? shortestFloat32(end) : end)));
    }
    if (ends.length === 0) return undefined;
    const pick = (side: number) => ends.map((range) => range[side]).sort((a = 0, b = 0) => (a < b ? -1 : 1));
    return [pick(0)[0], pick(1).at(-1)];
  }
}

/** The arrays that pass a test, or all of them if none does. */
function preferring(arrays: readonly OutputArray[], test: (array: OutputArray) => boolean): readonly OutputArray[] {
  return arrays.some(test) ? arrays.filter(test) : arrays;
}
