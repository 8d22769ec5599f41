import { DEGREE_ATTRIBUTES, DEGREE_AXES } from '../../geo/degree-attributes.js';
import type { ProjectionParameters } from '../../geo/projection.js';
import { cfProjection } from '../../geo/projections/cf-projection.js';
import type { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import type { Adjustments, ConventionContext, NewVariable } from './convention.js';
import { AXIS_ATTRIBUTES, evenlySpaced, GRS_80, mappingVariable, utmParameters } from './grid-variables.js';
import { merged, spans, withCoordinates } from './references.js';

type Header = (name: string) => number;

const LATITUDE_LONGITUDE = 1;
const UTM = 5;
const KILOMETRES_PER_METRE = 1e-3;

/** The sphere of WRF, on which CMAQ's grids lie. The files do not name their earth. */
const EARTH_RADIUS = 6_370_000;

const conic = (header: Header) => ({
  standard_parallel: [header('P_ALP'), header('P_BET')],
  longitude_of_central_meridian: header('P_GAM'),
  latitude_of_projection_origin: header('YCENT'),
});

/** The projections by their `GDTYP`. */
const PROJECTIONS: Readonly<Record<number, (header: Header) => ProjectionParameters>> = {
  2: (header) => ({ grid_mapping_name: 'lambert_conformal_conic', ...conic(header) }),
  6: (header) => ({
    grid_mapping_name: 'polar_stereographic',
    latitude_of_projection_origin: header('P_ALP') < 0 ? -90 : 90,
    standard_parallel: header('P_BET'),
    straight_vertical_longitude_from_pole: header('P_GAM'),
  }),
  7: (header) => ({
    grid_mapping_name: 'mercator',
    standard_parallel: header('P_ALP'),
    longitude_of_projection_origin: header('P_GAM'),
  }),
  9: (header) => ({ grid_mapping_name: 'albers_conical_equal_area', ...conic(header) }),
};

/**
 * The places of the cells of an I/O API file, from its global attributes. They are auxiliary coordinates, so that `ROW`
 * and `COL` remain indexes.
 */
export function ioapiGrid(root: Group, { warn }: ConventionContext): Adjustments | undefined {
  const header: Header = (name) => root.findAttribute(name)?.number ?? Number.NaN;
  const [rows, columns] = ['ROW', 'COL'].map((name) => root.findDimension(name));
  if (!rows || !columns || !root.findAttribute('GDTYP') || root.findVariable('lat')) return undefined;
  const isProjected = header('GDTYP') !== LATITUDE_LONGITUDE;
  const flaw = flawOf(header, rows, columns);
  const mapping = isProjected && !flaw ? mappingOf(header) : undefined;
  if (flaw || (isProjected && !mapping)) {
    warn(
      `ROW and COL have no places: ${flaw ?? `GDTYP ${header('GDTYP')} with its parameters is no known projection`}`,
    );
    return undefined;
  }
  const dimensions = [rows, columns];
  const centres = (n: number, axis = 'YX'[n], cell = header(`${axis}CELL`)) =>
    evenlySpaced(dimensions[n], header(`${axis}ORIG`) + cell / 2, cell);
  const axes = (mapping ? ['y', 'x'] : ['lat', 'lon']).map((name, n) => ({
    name,
    dimensions: [dimensions[n]],
    attributes: AXIS_ATTRIBUTES[mapping ? 'projected' : 'degrees'][n],
    values: { compute: () => centres(n) },
  }));
  const coordinates = [...axes, ...(mapping ? degreesOf(mapping, dimensions, centres) : [])];
  const names = coordinates.map(({ name }) => name);
  return {
    variables: [...coordinates, ...(mapping ? [mappingVariable('crs', mapping)] : [])],
    adjust: (variable) =>
      spans(variable, { dimensions })
        ? merged(withCoordinates(variable, names), mapping && { attributes: { grid_mapping: 'crs' } })
        : undefined,
  };
}

function flawOf(header: Header, rows: Dimension, columns: Dimension): string | undefined {
  const lacking = ['XORIG', 'YORIG', 'XCELL', 'YCELL'].find((name) => !Number.isFinite(header(name)));
  if (lacking) return `the file has no ${lacking}`;
  const isCut = ({ length }: Dimension, stated: number) => !Number.isNaN(stated) && stated !== length;
  if (!isCut(rows, header('NROWS')) && !isCut(columns, header('NCOLS'))) return undefined;
  return 'their lengths are not NROWS and NCOLS, so the grid has been cut out of the one that XORIG and YORIG describe';
}

/** (XCENT, YCENT) is the place at which x and y are 0: in degrees, or for UTM in that zone's metres. */
function mappingOf(header: Header): ProjectionParameters | undefined {
  const [lon, lat] = [header('XCENT'), header('YCENT')];
  const isUtm = header('GDTYP') === UTM;
  const own = isUtm ? utmParameters(header('P_ALP')) : PROJECTIONS[header('GDTYP')]?.(header);
  if (!own || [lon, lat, ...Object.values(own).flat()].some(Number.isNaN)) return undefined;
  if (isUtm)
    return { ...own, ...GRS_80, false_easting: 500_000 - lon, false_northing: Number(own.false_northing) - lat };
  const parameters = { ...own, earth_radius: EARTH_RADIUS };
  const { x, y } = cfProjection(parameters, KILOMETRES_PER_METRE).latLonToProj({ lat, lon });
  const toMetres = (kilometres: number) => 0 - Math.round(kilometres * 1e6) / 1e3;
  return { ...parameters, false_easting: toMetres(x), false_northing: toMetres(y) };
}

function degreesOf(
  mapping: ProjectionParameters,
  dimensions: readonly Dimension[],
  centres: (n: number) => Float64Array,
): NewVariable[] {
  const compute = (field: 'lat' | 'lon') => {
    const projection = cfProjection(mapping, KILOMETRES_PER_METRE);
    const [ys, xs] = [centres(0), centres(1)].map((values) => values.map((metres) => metres * KILOMETRES_PER_METRE));
    const at = (n: number) => projection.projToLatLon({ x: xs[n % xs.length], y: ys[Math.floor(n / xs.length)] });
    return Float64Array.from({ length: ys.length * xs.length }, (_, n) => at(n)[field]);
  };
  return DEGREE_AXES.map((axis) => {
    const name = axis === 'latitude' ? 'lat' : 'lon';
    return { name, dimensions, attributes: DEGREE_ATTRIBUTES[axis], values: { compute: () => compute(name) } };
  });
}
