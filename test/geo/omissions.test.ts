import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { datasetOf, fileOf, warningsOf } from '../cf/conventions/files.js';
import { extracted } from '../export/tables.js';
import { python } from '../support/oracles.js';
import { proj } from './proj.js';

const DEFINITIONS = `import json, pyproj, warnings
warnings.simplefilter('ignore')
forms = lambda crs: dict(esri=crs.to_wkt('WKT1_ESRI'), gdal=crs.to_wkt('WKT1_GDAL'), wkt2=crs.to_wkt(), proj=crs.to_proj4())
print(json.dumps({code: forms(pyproj.CRS(code)) for code in (8044, 3068, 4807, 4326)}))`;
const definitions = JSON.parse(python(DEFINITIONS));
const defined = (code, form) => `crs:crs_wkt = ${JSON.stringify(definitions[code][form])};`;

/** The latitude of a grid's first cell, and the warnings. */
function placed(attributes, { y = 0, axes = 'x:units = "m"; y:units = "m";' } = {}) {
  const step = axes.includes('"m"') ? 1000 : 1;
  const dataset = datasetOf(`dimensions: y = 2; x = 2; variables: double x(x), y(y); int crs, v(y, x);
    v:grid_mapping = "crs"; ${axes} ${attributes} data: x = 0, ${step}; y = ${y}, ${y + step};`);
  const subset = dataset.select('v', { lat: [-90, 90] });
  return { lat: subset.findCoordinate('latitude').values.toArray()[0], warnings: warningsOf(dataset) };
}

const MERCATOR = `crs:grid_mapping_name = "mercator"; crs:longitude_of_projection_origin = 0.; crs:semi_major_axis = 6378137.;
  crs:scale_factor_at_projection_origin = 1.; crs:inverse_flattening = 298.257223563;`;

it.each([
  ['crs:projected_crs_name = "WGS 84 / Pseudo-Mercator";', '+R=6378137'],
  ['crs:srid = 3857;', '+R=6378137'],
  ['crs:projected_crs_name = "WGS 84 / World Mercator";', '+ellps=WGS84'],
])('places a Mercator without WKT that has %s', (attribute, earth) => {
  const [[, y]] = proj(`+proj=merc ${earth}`, [[50, 0]]);
  expect(placed(MERCATOR + attribute, { y })).toEqual({ lat: expect.closeTo(50, 7), warnings: [] });
});

it.each([
  [':history = "gdalwarp -t_srs EPSG:3857 a.tif b.nc";', 'the attribute "history"'],
  ['v:esri_pe_string = "PROJCS[\\"WGS_1984_Web_Mercator_Auxiliary_Sphere\\"]";', 'the attribute "esri_pe_string"'],
  ['crs:GeoTransform = "0 9783.93962050256 0 0 0 -9783.93962050256";', 'the size of its cells'],
])('warns that a Mercator with %s may be that of the web', (attribute, sign) => {
  expect(placed(MERCATOR + attribute).warnings).toEqual([expect.stringContaining(sign)]);
});

it('warns of a Cassini grid from Ferro only if its definition has no axes', () => {
  const warnings = (code, form) => placed(defined(code, form)).warnings;
  for (const form of ['esri', 'proj']) expect(warnings(8044, form)).toEqual([expect.stringContaining('no axes')]);
  expect([warnings(8044, 'wkt2'), warnings(3068, 'esri'), warnings(3068, 'proj')]).toEqual([[], [], []]);
});

it('warns of grads that are labelled as degrees, or that a PROJ string leaves open', () => {
  const axes = 'x:units = "degrees_east"; y:units = "degrees_north";';
  const named = 'crs:grid_mapping_name = "latitude_longitude";';
  for (const attributes of [named + defined(4807, 'gdal'), defined(4807, 'wkt2'), defined(4807, 'proj')])
    expect(placed(attributes, { axes }).warnings.join()).toMatch(/from 2.337.* east of Greenwich.*grads/);
  expect(placed(defined(4807, 'proj'), { axes: '' }).warnings).toEqual([expect.stringContaining('grads')]);
  expect(placed(defined(4807, 'gdal'), { axes: '', y: 50 })).toEqual({ lat: expect.closeTo(45, 2), warnings: [] });
  expect(placed(named + defined(4326, 'gdal'), { axes }).warnings).toEqual([]);
});

it('warns of a world map for a sphere whose earth is none, and takes the sphere that GDAL does', () => {
  const [[, y]] = proj('+proj=mill +R_A +ellps=WGS84', [[50, 0]]);
  const { lat, warnings } = placed('crs:proj4 = "+proj=mill +ellps=WGS84";', { y });
  expect([lat, warnings]).toEqual([expect.closeTo(50, 5), [expect.stringContaining('for a sphere')]]);
});

it('gives a table without places, and a warning, where a mapping lacks a parameter', async () => {
  const path = fileOf(`dimensions: y = 1; x = 1; variables: double x(x), y(y); x:units = "m"; int crs, v(y, x);
    v:grid_mapping = "crs"; crs:grid_mapping_name = "transverse_mercator"; data: x = 1; y = 2; v = 3;`);
  const warnings: string[] = [];
  const table = await extracted(path, { variables: ['v'] }, 'csv', {
    coords: true,
    onWarning: (each) => warnings.push(`${each}`),
  });
  expect([readFileSync(table, 'utf8'), warnings]).toEqual([
    'y,x,v\n2,1,3\n',
    [expect.stringContaining('lacks longitude')],
  ]);
});
