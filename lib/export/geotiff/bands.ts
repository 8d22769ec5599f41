import type { Storage, Value } from '../../array/dtype.js';
import { shortestFloat32 } from '../../array/number-text.js';
import { valuesOf } from '../../array/read-steps.js';
import { escapeXml } from '../../io/xml-text.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../../labelled/labelled-array.js';
import { pause, type Steps } from '../../steps.js';
import type { Placement } from './placement.js';

/** The attributes that GDAL has a place of its own for. */
const ROLES = { units: 'unittype', scale_factor: 'scale', add_offset: 'offset' };
const NAMES = ['long_name', 'standard_name', 'cell_methods'];

/** The dimensions along which a subset has a band for each step. */
export function stepDimensions(subset: LabelledArray, { columns, rows }: Placement): SubsetDimension[] {
  return subset.dimensions.filter(({ name }) => name !== columns.dimension && name !== rows.dimension);
}

/** GDAL's XML that names each band, and gives its step and its units. */
export function* bandMetadata(subsets: readonly LabelledArray[], placement: Placement): Steps<string> {
  const items: string[] = [];
  let band = 0;
  for (const subset of subsets) {
    const dimensions = stepDimensions(subset, placement);
    const labels: string[][] = [];
    for (const dimension of dimensions) labels.push(yield* labelsAlong(subset, dimension));
    for (const step of combinations(labels)) {
      const places = step.map((label, n) => [dimensions[n].name, label] as const);
      items.push(...itemsOf(subset, places, band++));
      yield* pause();
    }
  }
  return `<GDALMetadata>\n${items.join('\n')}\n</GDALMetadata>`;
}

function itemsOf(subset: LabelledArray, places: readonly (readonly [string, string])[], band: number): string[] {
  // GDAL unescapes a value twice.
  const item = (name: string, value: string, role?: string) =>
    `<Item name="${escapeXml(name)}" sample="${band}"${role ? ` role="${role}"` : ''}>${escapeXml(escapeXml(value))}</Item>`;
  const ofAttribute = (name: string, role?: string) => {
    const attribute = subset.findAttribute(name);
    const value = attribute?.text ?? attribute?.number;
    return value === undefined ? [] : item(role?.toUpperCase() ?? name, `${value}`, role);
  };
  return [
    item('DESCRIPTION', [subset.name, ...places.map((place) => place.join('='))].join(' '), 'description'),
    ...places.map(([name, label]) => item(name, label)),
    ...Object.entries(ROLES).flatMap(([name, role]) => ofAttribute(name, role)),
    ...NAMES.flatMap((name) => ofAttribute(name)),
  ];
}

function* labelsAlong(subset: LabelledArray, { name, length, indexAt }: SubsetDimension): Steps<string[]> {
  const times = subset.coordinates.find(({ time, dimensions }) => time && `${dimensions}` === name);
  const coordinate = subset.coordinateOf(name) ?? times;
  if (!coordinate) return Array.from({ length }, (_, n) => `${indexAt(n)}`);
  const values: Storage = yield* valuesOf(coordinate.values);
  return Array.from(values as ArrayLike<Value>, (value) => labelOf(value, coordinate));
}

function labelOf(value: Value, { time, values }: Coordinate): string {
  return time?.format(value as number) ?? `${values.dtype === 'float32' ? shortestFloat32(value as number) : value}`;
}

function* combinations([first, ...others]: readonly (readonly string[])[]): Generator<string[]> {
  if (!first) yield [];
  else for (const label of first) for (const rest of combinations(others)) yield [label, ...rest];
}
