import { describe, expect, it } from 'vitest';
import { planeUnit } from '../../lib/geo/crs/plane-unit.js';
import type { ProjectionParameters } from '../../lib/geo/projection.js';
import { cfProjection } from '../../lib/geo/projections/cf-projection.js';
import { netcdfError } from '../support/errors.js';
import { python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';
import { proj } from './proj.js';

/** For each code: what pyproj and GDAL write for it, and where PROJ puts two places of its area. */
const WRITERS = `import json, math, sys, warnings, netCDF4
from osgeo import gdal, osr
from pyproj import CRS, Transformer
warnings.simplefilter('ignore'); gdal.PushErrorHandler('CPLQuietErrorHandler')
def by_gdal(code):
    image, system = gdal.GetDriverByName('MEM').Create('', 2, 2), osr.SpatialReference()
    system.ImportFromEPSG(code); image.SetSpatialRef(system); image.SetGeoTransform([0, 1, 0, 0, 0, -1])
    gdal.GetDriverByName('netCDF').CreateCopy(sys.argv[1], image)
    with netCDF4.Dataset(sys.argv[1]) as file:
        if 'grid_mapping' not in file['Band1'].ncattrs(): return None
        return [file['x'].units, {k: getattr(v, 'tolist', lambda: v)() for k, v in file[file['Band1'].grid_mapping].__dict__.items()}]
systems = {}
for code in map(int, sys.argv[2:]):
    whole = CRS(code); crs = (whole.sub_crs_list or [whole])[0]; area, base = whole.area_of_use, crs.geodetic_crs
    meridian = math.degrees(base.prime_meridian.longitude * base.prime_meridian.unit_conversion_factor)
    degrees, width = math.degrees(base.axis_info[0].unit_conversion_factor), (area.east - area.west) % 360 or 360
    places = [[area.south + (area.north - area.south) * up, (area.west + width * along + 180) % 360 - 180] for up, along in ((.3, .2), (.8, .7))]
    project = Transformer.from_crs(base, crs, always_xy=True).transform
    forms = {'pyproj': [crs.cs_to_cf()[0]['units'], whole.to_cf()], 'GDAL': by_gdal(code), 'PROJ': ['', {'proj4': crs.to_proj4()}]}
    for version in 'WKT2_2019', 'WKT2_2015_SIMPLIFIED', 'WKT1_ESRI': forms[version] = ['', {'crs_wkt': whole.to_wkt(version)}]
    systems[code] = {'forms': forms, 'places': [[lat, lon, *project((lon - meridian) / degrees, lat / degrees)] for lat, lon in places]}
print(json.dumps(systems))`;

/** Polar, equal-area, web, national and state grids: in feet and grads, from other meridians, and pointing south. */
const CODES = [
  3413, 3031, 3976, 32661, 3032, 6931, 6932, 6933, 3857, 3395, 3832, 3035, 5070, 3577, 3978, 32633, 32755, 27700, 7405,
  2154, 27572, 26191, 28992, 2056, 23700, 29873, 3375, 3078, 2263, 2222, 2053, 22275, 5513, 5514, 2065, 31251, 31467,
  2193, 27200, 3460, 5880, 3068, 8857, 6247,
];
const systems = JSON.parse(python(WRITERS, scratchPath(), ...CODES.map(String)));

function read(parameters: ProjectionParameters, units = 'm') {
  const warnings: string[] = [];
  const unit = planeUnit(units, parameters, (message) => warnings.push(message));
  return { unit, warnings, projection: cfProjection(parameters, unit, (message) => warnings.push(message)) };
}

/** The greatest error in metres, there or back, over places given as [lat, lon, x, y]. */
function errorOf({ projection, unit }: ReturnType<typeof read>, places: number[][]): number {
  const errors = places.flatMap(([lat, lon, x, y]) => {
    const there = projection.latLonToProj({ lat, lon });
    const back = projection.projToLatLon({ x: x * unit, y: y * unit });
    return [
      1000 * Math.hypot(there.x - x * unit, there.y - y * unit),
      111e3 * Math.hypot(back.lat - lat, back.lon - lon),
    ];
  });
  return Math.max(...errors);
}

const placesOf = (definition: string, ...places: number[][]) =>
  proj(definition, places).map((point, n) => [...places[n], ...point]);

it.each(CODES)('reads EPSG:%d as each writer gives it', (code) => {
  const { forms, places } = systems[code];
  for (const [writer, form] of Object.entries<[string, ProjectionParameters]>(forms)) {
    if (!form) continue;
    const mapping = read(form[1], form[0]);
    // A definition on its own is shifted to WGS 84, which the oracle's places are not.
    const isShifted = (mapping.projection as { crs?: { toWgs84?: string } }).crs?.toWgs84;
    expect(errorOf(mapping, places), writer).toBeLessThan(isShifted ? 600 : 0.1);
    expect(mapping.warnings, writer).toEqual([]);
  }
});

it('shifts a datum as the definition says', () => {
  const shift = '+towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489';
  const proj4 = `+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy ${shift}`;
  const script = `import sys, pyproj; print(list(pyproj.Transformer.from_crs(4326, sys.argv[1]).transform(52, -1)))`;
  expect(errorOf(read({ proj4 }), [[52, -1, ...JSON.parse(python(script, proj4))]])).toBeLessThan(0.1);
});

describe('the earth of a named mapping', () => {
  const utm = {
    grid_mapping_name: 'transverse_mercator',
    longitude_of_central_meridian: 15,
    latitude_of_projection_origin: 0,
    scale_factor_at_central_meridian: 0.9996,
    false_easting: 500000,
  };
  const geographic =
    'GEOGCS["ED50",DATUM["x",SPHEROID["y",6378388,297]],PRIMEM["Greenwich",0],UNIT["degree",0.01745329252]]';

  it.each([
    [{ reference_ellipsoid_name: 'WGS 84' }, 'WGS84'],
    [{ reference_ellipsoid_name: 'Bessel 1841' }, 'bessel'],
    [{ reference_ellipsoid_name: 'Krassowsky_1940' }, 'krass'],
    [{ ellipsoid: 'clrk66' }, 'clrk66'],
    [{ horizontal_datum_name: 'North_American_Datum_1983' }, 'GRS80'],
    [{ horizontal_datum_name: 'D_WGS_1984', semi_major_axis: 6378137 }, 'WGS84'],
    [{ crs_wkt: systems[32633].forms.pyproj[1].crs_wkt }, 'WGS84'],
    [{ spatial_ref: geographic }, 'intl'],
    [{ epsg_code: 'EPSG:32633' }, 'WGS84'],
    [{ proj4text: '+proj=utm +zone=33 +ellps=intl' }, 'intl'],
    [{ semimajor_axis: 6378137, semiminor_axis: 6356752.314245 }, 'WGS84'],
    [{ semi_major: 6378.137, flattening: 1 / 298.257223563 }, 'WGS84'],
    [{ spherical_earth_radius_meters: 6370997 }, 'sphere'],
  ])('comes from %j', (earth, name) => {
    const mapping = read({ ...utm, ...earth });
    expect(
      errorOf(mapping, placesOf(`+proj=tmerc +lon_0=15 +k=0.9996 +x_0=500000 +ellps=${name}`, [60, 17])),
    ).toBeLessThan(0.01);
    expect(mapping.warnings).toEqual([]);
  });

  it.each([
    [{}, /no shape for the earth; a sphere of 6371.229 km/],
    [{ reference_ellipsoid_name: 'Potato 1901' }, /"Potato 1901" is not known/],
    [{ semi_major_axis: 6378137, semi_minor_axis: 6370000, inverse_flattening: 298.3 }, /disagree/],
    [{ earth_radius: 6371000, crs_wkt: 'PROJCS["cut short' }, /crs_wkt is not used/],
    [{ crs_wkt: systems[32755].forms.pyproj[1].crs_wkt }, /attributes and its crs_wkt disagree.*attributes are used/],
  ])('is in doubt with %j', (earth, warning) => {
    expect(read({ ...utm, ...earth }).warnings).toEqual([expect.stringMatching(warning)]);
  });
});

it.each([
  ['lambert_conformal_conic', { standard_parallel: [60, 0] }, 'lcc +lat_0=30 +lat_1=60 +lat_2=0'],
  ['lambert_conformal_conic', { standard_parallel: [0, 60] }, 'lcc +lat_0=30 +lat_1=0 +lat_2=60'],
  ['albers_conical_equal_area', { standard_parallel: [0, 60] }, 'aea +lat_0=30 +lat_1=0 +lat_2=60'],
  [
    'lambert_conformal_conic',
    { standard_parallel: 40, prime_meridian_name: 'Rome' },
    'lcc +lat_0=30 +lat_1=40 +lon_0=12.45233333333',
  ],
  [
    'transverse_mercator',
    { scale_factor_at_central_meridian: 1, longitude_of_prime_meridian: 5 },
    'tmerc +lat_0=30 +lon_0=5',
  ],
  ['mercator', { standard_parallel: 0, scale_factor_at_projection_origin: 0.997 }, 'merc +k_0=0.997'],
  [
    'polar_stereographic',
    { latitude_of_projection_origin: -90, standard_parallel: 71 },
    'stere +lat_0=-90 +lat_ts=-71',
  ],
  ['universal_transverse_mercator', { utm_zone_number: -32 }, 'tmerc +lon_0=9 +k=0.9996 +x_0=500000 +y_0=10000000'],
])('reads %s with %j', (grid_mapping_name, more, terms) => {
  const origin = { latitude_of_projection_origin: 30, longitude_of_central_meridian: 0 };
  const mapping = read({ grid_mapping_name, earth_radius: 6371000, ...origin, ...more });
  expect(errorOf(mapping, placesOf(`+proj=${terms} +R=6371000`, [45, 8], [-10, 20]))).toBeLessThan(0.01);
});

it('reads a rotated pole from its WKT alone, in degrees', () => {
  const script = `import json, pyproj
crs = pyproj.CRS.from_cf(dict(grid_mapping_name='rotated_latitude_longitude', grid_north_pole_latitude=39, grid_north_pole_longitude=-162))
print(json.dumps([crs.to_wkt(), pyproj.Transformer.from_crs(crs.source_crs, crs, always_xy=True).transform(10, 48)]))`;
  const [crs_wkt, point] = JSON.parse(python(script));
  expect(errorOf(read({ crs_wkt }, ''), [[48, 10, ...point]])).toBeLessThan(1e-3);
});

it('takes x and y in km beside a definition in metres, whichever the false origin is in', () => {
  const { forms, places } = systems[32633];
  const inKm = places.map(([lat, lon, x, y]) => [lat, lon, x / 1000, y / 1000]);
  for (const false_easting of [500, 500000]) {
    const mapping = read({ ...forms.pyproj[1], false_easting }, 'km');
    expect([errorOf(mapping, inKm) < 0.1, mapping.warnings]).toEqual([true, []]);
  }
  expect(read(systems[2263].forms.pyproj[1], 'm').warnings).toEqual([expect.stringContaining('another unit')]);
});

it.each([
  [{ crs_wkt: systems[3068].forms.WKT2_2019[1].crs_wkt.replace('Cassini-Soldner', 'Guam') }, 'UNSUPPORTED', 'Guam'],
  [
    { crs_wkt: systems[3068].forms.WKT2_2019[1].crs_wkt.replace('False easting', 'Zone width') },
    'UNSUPPORTED',
    'Zone width',
  ],
  [{ crs_wkt: 'LOCAL_CS["plant",UNIT["metre",1]]' }, 'UNSUPPORTED', 'LOCAL_CS'],
  [{ crs_wkt: 'A['.repeat(1e5) }, 'UNSUPPORTED', 'not complete WKT'],
  [{ epsg_code: 'EPSG:2154' }, 'UNSUPPORTED', 'only a code'],
  [{ proj4: '+proj=merc +ellps=potato' }, 'UNSUPPORTED', 'not known'],
  [{ proj4: '+proj=merc +R_A' }, 'UNSUPPORTED', 'R_A'],
  [{ proj4: '+proj=lcc +lat_1=30 +lat_2=-30' }, 'CORRUPT', 'no cone'],
  [{ proj4: '+proj=laea +lat_0=100' }, 'CORRUPT', 'impossible lat_0'],
])('refuses what it cannot place (%#)', (parameters, code, text) => {
  expect(() => read(parameters)).toThrow(netcdfError(code, text));
});
