import { afterAll, describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { corpusFiles, hasCorpus } from '../../support/corpus.js';
import { ncgen, runTool } from '../../support/oracles.js';
import { extracted } from '../tables.js';
import { newFaults, valuesIn, written } from './tools.js';

const pairs: string[][] = [];
afterAll(() => expect(newFaults(...pairs)).toBe(''));

async function checked(source, query) {
  const output = await written(source, query);
  pairs.push([source, output.path, JSON.stringify(query)]);
  return output;
}

describe('a field on model levels', () => {
  const source = ncgen(`netcdf a { dimensions: time = 2; lev = 2; lat = 2; lon = 2; nv = 2; variables:
    int time(time); time:units = "days since 2000-01-01"; float lat(lat); lat:units = "degrees_north";
    float lon(lon); lon:units = "degrees_east"; int crs; crs:grid_mapping_name = "latitude_longitude";
    float lev(lev); lev:formula_terms = "ap: ap b: b ps: ps"; lev:computed_standard_name = "air_pressure"; lev:bounds = "lev_bnds";
    float lev_bnds(lev, nv); lev_bnds:formula_terms = "ap: ap_bnds b: b_bnds ps: ps";
    float ap(lev), b(lev), ap_bnds(lev, nv), b_bnds(lev, nv), area(lat, lon);
    float ps(time, lat, lon); ps:cell_measures = "area: area"; byte qc(time, lev, lat, lon);
    float t(time, lev, lat, lon); t:grid_mapping = "crs: lat lon"; t:cell_measures = "area: area volume: volcello";
    t:ancillary_variables = "qc"; :external_variables = "volcello";
    data: time = 0, 1; lat = 0, 10; lon = 0, 10; lev = 1, 2; lev_bnds = 0, 1, 1, 2; ap = 5, 6; b = 7, 8; ap_bnds = 1, 2, 2, 3;
    b_bnds = 4, 5, 5, 6; area = 1, 2, 3, 4; ps = 1, 2, 3, 4, 5, 6, 7, 8; t = ${[...Array(16).keys()]}; qc = ${[...Array(16).keys()]}; }`);

  it('brings the terms of its levels and of their bounds', async () => {
    const { path, header, warnings } = await checked(source, { variables: ['t'], isel: { time: 1, lev: 1, lat: 1 } });
    const values = ['ap', 'b_bnds', 'ps', 'area', 'qc'].map((name) => valuesIn(path, name));
    expect(values).toEqual([[6], [5, 6], [7, 8], [3, 4], [14, 15]]);
    expect(header).toContain('grid_mapping = "crs: lat lon"');
    expect(header).not.toContain('volcello');
    expect(warnings).toEqual([expect.stringContaining('"volcello" is in another file and no longer fits')]);
  });

  it('brings them to stations', async () => {
    const { path } = await checked(source, { variables: ['t'], points: [{ lat: 10, lon: 0 }] });
    expect(['ps', 'area', 'qc'].map((name) => valuesIn(path, name))).toEqual([[3, 7], [3], [2, 6, 10, 14]]);
  });

  it('keeps what a reduction leaves true, and warns of the rest', async () => {
    const reduce = { statistic: 'mean', over: ['time'] };
    const { header, warnings } = await checked(source, { variables: ['t'], reduce });
    expect(header).toMatch(/cell_measures = "area: area volume: volcello".*external_variables/s);
    expect(header).not.toMatch(/formula_terms|computed_standard_name|ancillary| ap\(/);
    expect(warnings.join()).toMatch(/"lev": formula_terms is dropped, since "ps".*"qc" does not fit/);

    const both = await checked(source, { variables: ['t', 'ps', 'qc'], reduce });
    expect([both.header.includes('lev:formula_terms'), both.header.includes('ancillary')]).toEqual([true, false]);
  });
});

it('renames what it moves between groups, and drops what leads nowhere', async () => {
  const source = ncgen(
    `netcdf a { dimensions: x = 2; group: meta { variables: int crs; float lat(x); lat:units = "degrees_north"; }
     group: a { variables: int v(x), qc(x); v:grid_mapping = "../meta/crs"; v:coordinates = "/meta/lat"; v:ancillary_variables = "qc gone"; v:grid = "gn"; }
     group: b { variables: int v(x), qc(x); v:ancillary_variables = "qc"; data: qc = 1, 2; } }`,
    'nc4',
  );
  const { header, warnings, path } = await checked(source, ['a/v', 'b/v']);
  expect(header).toMatch(/grid_mapping = "crs".*coordinates = "lat".*ancillary_variables = "qc" ;.*grid = "gn"/s);
  expect(valuesIn(path, '/b/qc')).toEqual([1, 2]);
  expect(warnings.filter((warning) => /dropped/.test(warning))).toEqual([
    expect.stringContaining('"gone" is not in the input'),
  ]);
  expect((await checked(source, ['a/v', 'meta/lat'])).header).toMatch(/group: meta {\s+variables:\s+float lat/);
});

describe('a mesh', () => {
  const source = ncgen(`netcdf a { dimensions: node = 4; face = 2; three = 3; variables:
    int mesh; mesh:cf_role = "mesh_topology"; mesh:topology_dimension = 2; mesh:node_coordinates = "x y";
    mesh:face_node_connectivity = "corners"; mesh:face_face_connectivity = "neighbours"; mesh:face_dimension = "face";
    float x(node); x:units = "degrees_east"; float y(node); y:units = "degrees_north"; int corners(face, three), neighbours(face, three);
    float f(face); f:mesh = "mesh"; f:location = "face"; float n(node); n:mesh = "mesh"; n:location = "node"; :Conventions = "UGRID-1.0";
    data: x = 0, 1, 1, 0; y = 0, 0, 1, 1; corners = 0, 1, 2, 0, 2, 3; neighbours = 1, _, _, 0, _, _; f = 1, 2; n = 1, 2, 3, 4; }`);

  it('comes whole with a whole field', async () => {
    const { path, warnings } = await checked(source, ['n']);
    expect([valuesIn(path, 'corners'), valuesIn(path, 'neighbours')[3], warnings]).toEqual([[0, 1, 2, 0, 2, 3], 0, []]);
  });

  it('keeps the chosen faces and all nodes, but no indexes of faces', async () => {
    const { path, warnings } = await checked(source, { variables: ['f'], isel: { face: 1 } });
    expect([valuesIn(path, 'corners'), valuesIn(path, 'x').length]).toEqual([[0, 2, 3], 4]);
    expect(warnings).toEqual([expect.stringContaining('face_face_connectivity is dropped')]);
  });

  it.each([
    { variables: ['n'], isel: { node: '0:1' } },
    { variables: ['f'], reduce: { statistic: 'sum' } },
  ])('goes with %j', async (query) => {
    const { header, warnings } = await checked(source, query);
    expect(header).not.toMatch(/mesh|location|corners/);
    expect(warnings).toContainEqual(expect.stringContaining('mesh is dropped'));
  });
});

it('cuts geometries to their instances, as GDAL sees them', async () => {
  const source = ncgen(`netcdf a { dimensions: instance = 2; node = 9; part = 3; variables:
    int shapes; shapes:geometry_type = "polygon"; shapes:node_coordinates = "x y"; shapes:node_count = "nodes";
    shapes:part_node_count = "parts"; shapes:interior_ring = "holes"; int nodes(instance), parts(part), holes(part);
    double x(node); x:axis = "X"; double y(node); y:axis = "Y"; double v(instance); v:geometry = "shapes"; :Conventions = "CF-1.8";
    data: nodes = 3, 6; parts = 3, 3, 3; holes = 0, 0, 1; x = 0, 1, 0, 10, 19, 10, 11, 11, 12; y = 0, 0, 1, 0, 0, 9, 1, 2, 1; v = 5, 6; }`);
  const { path } = await checked(source, { variables: ['v'], isel: { instance: 1 } });
  const polygons = (file) =>
    runTool('ogrinfo', ['-al', '-q', file])
      .toString()
      .match(/\(\(.*\)\)/g);
  expect(polygons(path)).toEqual([polygons(source)[1]]);
  expect(valuesIn(path, 'holes')).toEqual([0, 1]);
  const total = await checked(source, { variables: ['v'], reduce: { statistic: 'sum' } });
  expect(total.warnings).toEqual([expect.stringContaining('geometry is dropped')]);
});

it('keeps a grid mapping that a join has repeated along a reduced dimension', async () => {
  const source =
    ncgen(`netcdf a { dimensions: t = 2; variables: int crs(t); crs:grid_mapping_name = "latitude_longitude";
    float v(t); v:grid_mapping = "crs"; data: v = 1, 2; }`);
  const { header, warnings } = await checked(source, { variables: ['v'], reduce: { statistic: 'mean' } });
  expect([/int crs ;.*v:grid_mapping = "crs"/s.test(header), warnings]).toEqual([true, []]);
});

it('brings the grid that gathered cells count in', async () => {
  const source = ncgen(`netcdf a { dimensions: lat = 2; lon = 3; land = 2; variables: float lat(lat), lon(lon), v(land);
    int land(land); land:compress = "lat lon"; data: lat = 1, 2; lon = 3, 4, 5; land = 1, 5; v = 7, 8; }`);
  const { path } = await checked(source, { variables: ['v'], isel: { land: 1 } });
  expect(['land', 'lat', 'lon'].map((name) => valuesIn(path, name))).toEqual([[5], [1, 2], [3, 4, 5]]);
});

it.skipIf(!hasCorpus)('adds no fault to a box or a reduction of a corpus file', async () => {
  const outputs: string[][] = [];
  const referring = ({ attributes }) =>
    attributes.filter(({ name }) => /^(coordinates|grid_mapping|anc|cell_|mesh|actual_)/.test(name)).length;
  for (const path of ['classic', 'netcdf4'].flatMap(corpusFiles)) {
    const dataset = await NetcdfDataset.open(path, { onWarning() {} }).catch(() => undefined);
    const [variable] = (dataset?.variables ?? [])
      .filter(
        (each) => /int|float/.test(each.dtype) && each.size > 1 && !each.isCoordinateVariable && referring(each) > 0,
      )
      .sort((a, b) => referring(b) + b.rank - referring(a) - a.rank);
    const dimensions = variable ? dataset.select(variable.fullName).dimensions : [];
    const isel = Object.fromEntries(dimensions.filter(({ length }) => length > 3).map(({ name }) => [name, '1:3']));
    for (const reduce of variable ? [undefined, { statistic: 'max', over: [dimensions[0].name] }] : []) {
      const query = { variables: [variable.fullName], isel, reduce };
      outputs.push([path, await extracted(dataset, query, 'nc', { onWarning() {} }), JSON.stringify(query)]);
    }
    dataset?.close();
  }
  expect(outputs.length).toBeGreaterThan(40);
  expect(newFaults(...outputs)).toBe('');
});
