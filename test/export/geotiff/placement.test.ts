import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { extract } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen, python } from '../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { readWithGdal } from './gdal.js';

const EARTH = '+a=6378000 +b=6356000 +x_0=7000 +y_0=-8000';
const CENTRE = '+lat_0=50 +lon_0=10';

/** A system, a place near which its grid lies, and how the file states it. */
const SYSTEMS = [
  ...[
    `aea ${CENTRE} +lat_1=40 +lat_2=60`,
    `aeqd ${CENTRE}`,
    'cea +lon_0=10 +lat_ts=30',
    'geos +lon_0=10 +h=35786023 +sweep=x',
    'geos +lon_0=10 +h=35786023',
    `laea ${CENTRE}`,
    `lcc ${CENTRE} +lat_1=40 +lat_2=60`,
    'merc +lon_0=10 +lat_ts=30',
    'merc +lon_0=10 +k_0=0.9',
    `ortho ${CENTRE}`,
    'sinu +lon_0=10',
    `stere ${CENTRE} +k_0=0.9`,
    'stere +lat_0=90 +lon_0=-45 +lat_ts=70',
    'stere +lat_0=90 +lon_0=-45 +k_0=0.994',
    `tmerc ${CENTRE} +k_0=0.99`,
  ].map((terms) => [`+proj=${terms} ${EARTH}`, [12, 53], 'attributes']),
  [`+proj=stere +lat_0=-90 +lon_0=30 +lat_ts=-71 ${EARTH}`, [100, -70], 'attributes'],
  [`+proj=tmerc ${CENTRE} +R=6371229`, [12, 53], 'attributes'],
  [`+proj=nsper ${CENTRE} +h=35786023 +R=6371229`, [12, 53], 'proj4'],
  ['+proj=ob_tran +o_proj=longlat +o_lat_p=39 +o_lon_p=0 +lon_0=18 +R=6371229', [12, 53], 'attributes'],
  ...[
    'omerc +lat_0=50 +lonc=10 +alpha=30 +gamma=40 +k_0=0.99',
    `sterea ${CENTRE} +k_0=0.99`,
    'lcc +lat_0=50 +lat_1=50 +lon_0=10 +k_0=0.99 +pm=paris',

    `tmerc ${CENTRE} +units=us-ft`,
  ].map((terms) => [`+proj=${terms} ${EARTH}`, [12, 53], 'proj4']),
  ['+proj=moll +lon_0=10 +R=6371229', [12, 53], 'proj4'],
  ['+proj=eqc +lon_0=10 +lat_ts=30 +R=6371229', [12, 53], 'proj4'],
  ['EPSG:27700', [-2, 53], 'both'],
  ['EPSG:3035', [12, 53], 'both'],
  ['EPSG:3857', [12, 53], 'both'],
  ['EPSG:2263', [-74, 41], 'both'],
  ['EPSG:5513', [15, 50], 'wkt'],
  ['EPSG:2053', [29, -26], 'wkt'],
];

const MAKE = `
import json, sys, warnings, netCDF4, numpy as np, pyproj
warnings.simplefilter('ignore')
truths = []
for n, (text, near, form) in enumerate(json.loads(sys.argv[2])):
    crs = pyproj.CRS(text)
    earth = crs.ellipsoid
    base = crs.geodetic_crs if text[0] == 'E' else pyproj.CRS(dict(proj='longlat', a=earth.semi_major_metre, b=earth.semi_minor_metre))
    to = pyproj.Transformer.from_crs(base, crs, always_xy=True)
    x0, y0 = to.transform(*near)
    isRotated, factor = 'ob_tran' in text, crs.axis_info[0].unit_conversion_factor
    step = 0.5 if isRotated else 20000
    x, y = x0 + step * np.arange(4), y0 + step * np.arange(3) * (1.5 if n % 2 else -1.5)
    with netCDF4.Dataset(f'{sys.argv[1]}/{n}.nc', 'w') as file:
        for name, values in (('x', x), ('y', y)):
            file.createDimension(name, len(values))
            axis = file.createVariable(name, 'f8', name)
            inKm = factor == 1 and form == 'both'
            axis[:] = values / 1000 if inKm else values
            axis.standard_name = dict(x='grid_longitude', y='grid_latitude')[name] if isRotated else f'projection_{name}_coordinate'
            axis.units = 'degrees' if isRotated else 'km' if inKm else 'm' if factor == 1 else 'US_survey_foot'
        cf = crs.to_cf()
        forms = dict(both=cf, wkt=dict(crs_wkt=crs.to_wkt('WKT1_GDAL')) if form == 'wkt' else 0, proj4=dict(proj4=text), attributes={k: v for k, v in cf.items() if k != 'crs_wkt'})
        file.createVariable('crs', 'i4').setncatts(forms[form])
        v = file.createVariable('v', 'i2', ('x', 'y') if n % 3 == 0 else ('y', 'x'))
        cells = np.arange(12).reshape(3, 4)
        v[:] = cells.T if n % 3 == 0 else cells
        v.grid_mapping = 'crs'
    truths.append(np.array(to.transform(*[each.ravel() for each in np.meshgrid(x, y)], direction='INVERSE')).T.tolist())
print(json.dumps(truths))
`;

describe('a projected grid as a GeoTIFF', () => {
  let truths: number[][][];
  let rasters: ReturnType<typeof readWithGdal>;

  beforeAll(async () => {
    const folder = scratchFolder();
    truths = JSON.parse(python(MAKE, folder, JSON.stringify(SYSTEMS)));
    const outputs = SYSTEMS.map((_, n) => join(folder, `${n}.tif`));
    for (const [n, output] of outputs.entries())
      await extract(join(folder, `${n}.nc`), { variables: ['v'] }, output, { onWarning() {} });
    rasters = readWithGdal(...outputs);
  });

  it.each(SYSTEMS.map(([text], n) => [text, n]))('has each cell where PROJ puts it: %s', (text, n) => {
    const { faults, transform, places, bands, code } = rasters[n];
    expect(faults).toEqual([]);
    expect([transform[1], -transform[5]].map(Math.sign)).toEqual([1, 1]);
    expect(bands[0].values.toSorted((a, b) => a - b)).toEqual([...Array(12).keys()]);
    expect(places).toEqual(bands[0].values.map((cell) => truths[n][cell].map((degrees) => expect.closeTo(degrees, 6))));
    if (SYSTEMS[n][2] === 'both') expect(`EPSG:${code}`).toBe(text);
  });
});

describe('a geographic grid as a GeoTIFF', () => {
  const grid = (lats, lons) =>
    ncgen(`netcdf g { dimensions: lat = ${lats.length}; lon = ${lons.length};
      variables: float lat(lat); lat:units = "degrees_north"; float lon(lon); lon:units = "degrees_east"; short v(lat, lon);
      data: lat = ${lats}; lon = ${lons}; v = ${[...Array(lats.length * lons.length).keys()]}; }`);
  const written = async (file, query = {}, options = {}) => {
    const output = scratchPath('v.tif');
    await extract(file, { variables: ['v'], ...query }, output, options);
    return output;
  };

  it('has north up, and longitudes from 180 degrees west', async () => {
    const world = grid([-45, 45], [0, 90, 180, 270]);
    const rasters = readWithGdal(
      await written(world),
      await written(world, { sel: { lon: [-100, 10] } }),
      await written(world, { sel: { lon: 270, lat: 45 } }),
      await written(grid([10.2, 10.1], [350.3, 350.2, 350.1])),
      await written(grid([0, 1], [170, -170])),
    );
    expect(rasters.map(({ code }) => code)).toEqual(Array(5).fill('4326'));
    expect(rasters.map(({ transform, bands }) => [transform, bands[0].values])).toEqual(
      [
        [
          [-225, 90, 0, 90, 0, -90],
          [6, 7, 4, 5, 2, 3, 0, 1],
        ],
        [
          [-135, 90, 0, 90, 0, -90],
          [7, 4, 3, 0],
        ],
        [[-135, 90, 0, 90, 0, -90], [7]],
        [
          [-9.95, 0.1, 0, 10.25, 0, -0.1],
          [2, 1, 0, 5, 4, 3],
        ],
        [
          [160, 20, 0, 1.5, 0, -1],
          [2, 3, 0, 1],
        ],
      ].map(([transform, values]) => [transform.map((each) => expect.closeTo(each, 9)), values]),
    );
  });

  it('warns of a slightly uneven grid, and refuses one that is more so', async () => {
    const warnings = [];
    await written(grid([0, 1.1, 2], [0, 1]), {}, { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringMatching(/lat is not quite evenly spaced.*10%/)]);
    await expect(written(grid([0, 1, 5], [0, 1]))).rejects.toEqual(netcdfError('UNSUPPORTED', 'lat is not evenly'));
    await expect(written(grid([0], [0, 1]))).rejects.toEqual(netcdfError('UNSUPPORTED', 'size of a cell along lat'));
  });

  it('refuses a curvilinear grid, and a series', async () => {
    const file = ncgen(`netcdf c { dimensions: y = 2; x = 2; variables: float lat(y, x); lat:units = "degrees_north";
      float lon(y, x); lon:units = "degrees_east"; float v(y, x); v:coordinates = "lat lon"; float s(x);
      data: lat = 0, 1, 2, 3; lon = 0, 2, 1, 3; }`);
    await expect(written(file)).rejects.toEqual(netcdfError('UNSUPPORTED', 'regrid'));
    await expect(written(file, { variables: ['s'] })).rejects.toEqual(netcdfError('UNSUPPORTED', 'neither latitude'));
  });
});
