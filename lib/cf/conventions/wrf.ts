import type { Storage } from '../../array/dtype.js';
import { DEGREE_ATTRIBUTES, DEGREE_AXES } from '../../geo/degree-attributes.js';
import type { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';
import { PROLEPTIC_GREGORIAN } from '../../time/calendar.js';
import type { Convention, NewVariable } from './convention.js';
import { spans, withCoordinates } from './references.js';
import { MeanPlace } from './sphere.js';
import { timeFromStamps, timeStamps } from './times.js';

/** The latitudes and longitudes of one of the four grids: cell centres, two kinds of face, and corners. */
interface GridDegrees {
  readonly names: readonly string[];
  readonly dimensions: readonly Dimension[];
  /** Where the file lacks them. */
  readonly made?: readonly NewVariable[];
}

/** The output of the Weather Research and Forecasting model and of its preprocessors, WPS. */
export const wrf: Convention = {
  name: 'WRF',
  reads: ({ rootGroup }) => [timeStamps(rootGroup.findVariable('Times'))],
  match({ rootGroup: root }, context) {
    const stamps = timeStamps(root.findVariable('Times'));
    const grids = gridsIn(root);
    if (!stamps && grids.length === 0) return undefined;
    const time = stamps ? timeFromStamps(stamps, PROLEPTIC_GREGORIAN, context) : [];
    return {
      variables: [...time, ...grids.flatMap(({ made = [] }) => made)],
      adjust(variable) {
        // These are degrees of the model's own sphere, which may be rotated.
        if (/^CL(AT|ONG)$/.test(variable.name)) return { attributes: { units: 'degrees' } };
        const grid = grids.find((each) => spans(variable, each));
        return grid && withCoordinates(variable, grid.names);
      },
    };
  },
};

function gridsIn(root: Group): GridDegrees[] {
  const centres = degreesIn(root, '_M') ?? degreesIn(root, '');
  if (!centres) return [];
  const stored = (degrees: readonly Variable[]): GridDegrees => ({
    names: degrees.map(({ name }) => name).reverse(),
    dimensions: degrees[0].dimensions,
  });
  const staggered = Object.entries({ _U: [-1], _V: [-2], _C: [] }).flatMap(([suffix, [fromEnd]]) => {
    const degrees = degreesIn(root, suffix);
    return degrees ? stored(degrees) : fromEnd ? (staggeredGrid(centres, suffix, fromEnd) ?? []) : [];
  });
  return [stored(centres), ...staggered];
}

function degreesIn(root: Group, suffix: string): Variable[] | undefined {
  const lat = root.findVariable(`XLAT${suffix}`);
  const lon = lat && root.findVariable(`XLONG${suffix}`);
  return lon && lat.rank >= 2 && `${lat.shape}` === `${lon.shape}` ? [lat, lon] : undefined;
}

/** The faces of the cells, halfway between their centres, for a file that has been cut down to a few variables. */
function staggeredGrid(centres: readonly Variable[], suffix: string, fromEnd: number): GridDegrees | undefined {
  const [{ dimensions: own, group }] = centres;
  const along = own.at(fromEnd) as Dimension;
  const faces = group?.findDimension(`${along.name}_stag`);
  if (faces?.length !== along.length + 1 || along.length < 2) return undefined;
  const dimensions = own.with(fromEnd, faces);
  const stride = fromEnd === -1 ? 1 : own[own.length - 1].length;
  const made = DEGREE_AXES.map((axis) => ({
    name: `${axis === 'latitude' ? 'XLAT' : 'XLONG'}${suffix}`,
    dimensions,
    attributes: DEGREE_ATTRIBUTES[axis],
    values: { from: centres, compute: (inputs: readonly Storage[]) => atFaces(inputs, along.length, stride, axis) },
  }));
  return { names: made.map(({ name }) => name).reverse(), dimensions, made };
}

function atFaces(inputs: readonly Storage[], cells: number, stride: number, axis: 'latitude' | 'longitude') {
  const [lats, lons] = inputs as Float64Array[];
  return Float64Array.from({ length: (lats.length / cells) * (cells + 1) }, (_, n) => {
    const line = Math.floor(n / stride);
    const face = line % (cells + 1);
    // The outermost faces are extrapolated from the two cells next to them.
    const cell = Math.min(Math.max(face - 1, 0), cells - 2);
    const weight = face - cell - 0.5;
    const at = (Math.floor(line / (cells + 1)) * cells + cell) * stride + (n % stride);
    return new MeanPlace().add(lats[at], lons[at], 1 - weight).add(lats[at + stride], lons[at + stride], weight)[axis];
  });
}
