import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { beforeAll, describe, expect, it } from 'vitest';
import { extract, NetcdfDataset } from '../../../lib/index.js';
import { corpusPath, hasCorpus } from '../../support/corpus.js';
import { python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { datasetOf, datesOf, hdf5File, open, valuesOf, warningsOf } from './files.js';

async function csvOf(dataset, query) {
  const path = scratchPath('table.csv');
  await extract(dataset, query, path);
  return readFileSync(path, 'utf8').trim().split('\n');
}

describe('GPM', () => {
  let path: string;
  beforeAll(() => {
    path = hdf5File(`
def put(name, values, dimensions, **attributes):
    f[name] = values
    for key, text in dict(DimensionNames=dimensions, **attributes).items(): f[name].attrs[key] = np.bytes_(text)
put('FS/Latitude', np.float32([[10, 10], [11, 11]]), 'nscan,nray', Units='degrees')
put('FS/Longitude', np.float32([[20, 21], [20, 21]]), 'nscan,nray', Units='degrees')
put('FS/SLV/rain', np.float32([[1, 2], [3, -9999.9]]), 'nscan,nray', CodeMissingValue='-9999.9')
put('FS/PRE/byRay', np.int16([7, 8]), 'nray')
for name, values in dict(Year=[2020, 2020], Month=[2, 2], DayOfMonth=[29, 29], Hour=[1, 1], Minute=[2, 3], Second=[4, 5], MilliSecond=[0, 250]).items():
    put('FS/ScanTime/' + name, np.int16(values), 'nscan')`);
  });

  it('gives a table one row a cell, even where the swath is square', async () => {
    expect(await csvOf(open(path), { variables: ['FS/SLV/rain', 'FS/PRE/byRay', 'FS/Latitude'] })).toEqual([
      'nscan,nray,FS/SLV/rain,FS/PRE/byRay,FS/Latitude',
      ...['0,0,1,7,10', '0,1,2,8,10', '1,0,3,7,11', '1,1,,8,11'],
    ]);
  });

  it('selects by place and by time', () => {
    const dataset = open(path);
    expect(valuesOf(dataset.select('FS/SLV/rain', { lat: 11, lon: 20 }))).toEqual([3]);
    expect(valuesOf(dataset.select('FS/SLV/rain', { time: '2020-02-29T01:02:04' }))).toEqual([1, 2]);
    expect(datesOf(dataset.variable('FS/time'))[1]).toBe('2020-02-29T01:03:05.250Z');
    expect([dataset.conventions, dataset.warnings]).toEqual([['CF', 'GPM'], []]);
  });

  it('lists its dimensions before any variable is used, and still takes the stored names', () => {
    expect(open(path).findDimension('FS/nray').length).toBe(2);
    const dataset = open(path);
    const [stored] = dataset.variable('FS/SLV/rain').raw.dimensions;
    expect(valuesOf(dataset.select('FS/SLV/rain', {}, { isel: { [stored.name]: 0 } }))).toEqual([1, 2]);
  });
});

describe('HDF-EOS5', () => {
  const objects = (kind, fields) =>
    `GROUP=${kind}\n${Object.entries(fields)
      .map(
        ([name, list]) =>
          `OBJECT=F\n${kind}Name="${name}"\nDimList=(${list.map((each) => `"${each}"`)})\nEND_OBJECT=F\n`,
      )
      .join('')}END_GROUP=${kind}\n`;
  const grid = (name, statements) =>
    `GROUP=G\nGridName="${name}"\nXDim=4\nYDim=2\n${statements.join('\n')}\n${objects('DataField', { v: ['YDim', 'XDim'] })}END_GROUP=G\n`;
  const corners = ['UpperLeftPointMtrs=(100000.0,900000.0)', 'LowerRightMtrs=(500000.0,700000.0)'];
  const projected = {
    sinusoid: ['Projection=HE5_GCTP_SNSOID', 'ProjParams=(6371007.181,0,0,0,0,0,0,0)', 'SphereCode=-1'],
    polar: ['Projection=HE5_GCTP_PS', 'ProjParams=(6378273,-0.006694,0,0,-45030000,70000000,0,0)', 'SphereCode=-1'],
    ease: ['Projection=HE5_GCTP_LAMAZ', 'ProjParams=(6371228,0,0,0,0,-90000000,0,0)'],
    utm: ['Projection=HE5_GCTP_UTM', 'ZoneCode=-19', 'SphereCode=12'],
  };
  const degrees = ['UpperLeftPointMtrs=(-10030000.0,50000000.0)', 'LowerRightMtrs=(-6030000.0,48000000.0)'];
  const grids = {
    ...Object.fromEntries(Object.entries(projected).map(([name, statements]) => [name, [...corners, ...statements]])),
    north: [...degrees, 'Projection=HE5_GCTP_GEO'],
    south: [...degrees, 'Projection=HE5_GCTP_GEO', 'GridOrigin=HE5_HDFE_GD_LL'],
    orbit: [...corners, 'Projection=HE5_GCTP_SOM', 'SphereCode=12'],
  };
  const cells = ['nTimes', 'nXtrack'];
  const metadata = `GROUP=SwathStructure\nGROUP=S\nSwathName="O3 Total"\n${
    objects('GeoField', { Latitude: cells, Longitude: cells, Time: ['nTimes'] }) + objects('DataField', { O3: cells })
  }END_GROUP=S\nEND_GROUP=SwathStructure\nGROUP=GridStructure\n${Object.entries(grids)
    .map((entry) => grid(...entry))
    .join('')}END_GROUP=GridStructure\nEND\n`;
  const OZONE = 'HDFEOS/SWATHS/O3 Total/Data Fields/O3';
  const field = (name) => `HDFEOS/GRIDS/${name}/Data Fields/v`;
  const swath = `
def put(name, values, **attributes):
    f['HDFEOS/SWATHS/O3 Total/' + name] = values
    f['HDFEOS/SWATHS/O3 Total/' + name].attrs.update(attributes)
put('Geolocation Fields/Latitude', np.float32([[10, 10], [11, 11]]), Units='deg', ScaleFactor=1.0, Offset=0.0)
put('Geolocation Fields/Longitude', np.float32([[20, 21], [20, 21]]), Units='deg')
put('Geolocation Fields/Time', np.float64([0, 852076810]), Units='s')
put('Data Fields/O3', np.int16([[2, 4], [6, -5]]), ScaleFactor=0.5, Offset=100.0, MissingValue=np.int16(-5))`;
  let path: string;
  beforeAll(() => {
    path = hdf5File(`${swath}
text = ${JSON.stringify(metadata)}
f['HDFEOS INFORMATION/StructMetadata.0'] = np.array(text[:301], 'S301')
f['HDFEOS INFORMATION/StructMetadata.1'] = np.array(text[301:], 'S32000')
for name in ${JSON.stringify(Object.keys(grids))}: f[f'HDFEOS/GRIDS/{name}/Data Fields/v'] = np.arange(8.0).reshape(2, 4)`);
  });

  it('unpacks a swath, and finds its places and times', () => {
    const dataset = open(path);
    expect(valuesOf(dataset.variable(OZONE))).toEqual([101, 102, 103, Number.NaN]);
    expect(valuesOf(dataset.variable(OZONE).raw)).toEqual([2, 4, 6, -5]);
    const cell = dataset.select(OZONE, { lat: 11, lon: 20 });
    expect([valuesOf(cell), cell.dimensions.map(({ name }) => name)]).toEqual([[103], cells]);
    // 27 years of 9,861 days, and ten leap seconds.
    const time = dataset.variable('HDFEOS/SWATHS/O3 Total/Geolocation Fields/Time');
    expect([9861 * 86_400 + 10 + 86_400, datesOf(time)[1]]).toEqual([852076810, '2020-01-02T00:00:00Z']);
  });

  it('matches a swath by shape when the file does not describe it', () => {
    expect(valuesOf(open(hdf5File(swath)).select(OZONE, { lat: 10, lon: 21 }))).toEqual([102]);
  });

  it('gives a grid of degrees its axes, from either origin', () => {
    const dataset = open(path);
    expect(valuesOf(dataset.variable('HDFEOS/GRIDS/north/XDim'))).toEqual([-10, -9, -8, -7]);
    const at = (name) => valuesOf(dataset.select(field(name), { lat: 49.5, lon: -9 }));
    expect([at('north'), at('south')]).toEqual([[1], [5]]);
    expect(warningsOf(dataset)).toEqual([expect.stringMatching(/"orbit" have no places: its projection SOM/)]);
  });

  it('puts the cells of projected grids where PROJ does', () => {
    const texts = {
      sinusoid: 'sinu +R=6371007.181',
      polar: 'stere +lat_0=90 +lat_ts=70 +lon_0=-45.5 +a=6378273 +es=0.006694',
      ease: 'laea +lat_0=-90 +R=6371228',
      utm: 'utm +zone=19 +south +ellps=WGS84',
    };
    const script = `import json, sys, pyproj
print(json.dumps([pyproj.Proj('+proj=' + text)(350000, 750000, inverse=True) for text in sys.argv[1:]]))`;
    const dataset = open(path);
    JSON.parse(python(script, ...Object.values(texts))).forEach(([lon, lat], n) => {
      const name = field(Object.keys(texts)[n]);
      expect(valuesOf(dataset.select(name, { lat, lon }))).toEqual([6]);
      const { x, y } = dataset.variable(name).projection.latLonToProj({ lat, lon });
      expect(Math.hypot(x - 350, y - 750)).toBeLessThan(1e-3);
    });
  });

  it('works over HTTP', async () => {
    const bytes = readFileSync(path);
    const server = createServer((request, response) => {
      const [first, last] = (/(\d+)-(\d+)/.exec(request.headers.range ?? '') ?? [0, 0, 2 ** 30]).slice(1).map(Number);
      const part = bytes.subarray(first, last + 1);
      response
        .writeHead(206, { 'content-range': `bytes ${first}-${first + part.length - 1}/${bytes.length}` })
        .end(part);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    try {
      const url = `http://127.0.0.1:${server.address().port}/a.he5`;
      using dataset = await NetcdfDataset.open(url, { onWarning() {}, bufferSize: 512 });
      const cell = await dataset.selectAsync(field('south'), { lat: 49.5, lon: -9 });
      expect([...(await cell.read()).storage]).toEqual([5]);
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });
});

it('leaves a ScaleFactor of unknown meaning, and says so', () => {
  const dataset = datasetOf(`variables: short a, b; a:ScaleFactor = 10.; b:ScaleFactor = 10.; b:Offset = 1.;
    data: a = 5; b = 5;`);
  expect(['a', 'b'].map((name) => dataset.variable(name).get([]))).toEqual([5, 51]);
  expect(warningsOf(dataset)).toEqual([expect.stringContaining('"a": ScaleFactor is not applied')]);
});

it('reads an ocean-colour swath, whose places lie at control points', () => {
  const dataset = datasetOf(`dimensions: number_of_lines = 2; pixels_per_line = 2; pixel_control_points = 2;
    group: scan_line_attributes { variables: int year(number_of_lines), day(number_of_lines), msec(number_of_lines);
      float clat(number_of_lines); clat:units = "degrees_north"; data: year = 2020, 2020; day = 60, 60; msec = 0, 60000; }
    group: geophysical_data { variables: float chl(number_of_lines, pixels_per_line); data: chl = 1, 2, 3, 4; }
    group: navigation_data {
      variables: float latitude(number_of_lines, pixel_control_points), longitude(number_of_lines, pixel_control_points);
      data: latitude = 10, 10, 11, 11; longitude = 20, 21, 20, 21; }`);
  expect(valuesOf(dataset.select('geophysical_data/chl', { lat: 11, lon: 20 }))).toEqual([3]);
  expect(valuesOf(dataset.select('geophysical_data/chl', { time: '2020-02-29T00:01' }))).toEqual([3, 4]);
  expect(dataset.warnings).toEqual([]);
});

describe('plain HDF5', () => {
  it('lays arrays of one shape side by side, and warns of a square grid', async () => {
    const dataset = open(
      hdf5File(`f['a/v'] = [[1, 2, 3]]; f['b/w'] = [[4, 5, 6]]; f['c/u'] = [7, 8, 9]
f['lat'] = [1., 2.]; f['lon'] = [3., 4.]; f['square'] = np.eye(2)`),
    );
    const rows = await csvOf(dataset, { variables: ['a/v', 'b/w', 'c/u'] });
    expect(rows.slice(1)).toEqual(['0,0,1,4,7', '0,1,2,5,8', '0,2,3,6,9']);
    dataset.variable('square');
    expect(warningsOf(dataset)).toEqual([expect.stringContaining('two of its unnamed axes are 2 long')]);
  });

  it.runIf(hasCorpus)("unpacks ODIM's radar data as its groups say", () => {
    const path = corpusPath('hdf5/radar_odim_meteofrance_20230420.h5');
    const script = `import sys, h5py
group = h5py.File(sys.argv[1])['dataset1/data3']; raw = group['data'][...]; what = group['what'].attrs
print((raw[(raw != what['nodata']) & (raw != what['undetect'])] * what['gain'] + what['offset']).sum())`;
    const values = valuesOf(open(path).variable('dataset1/data3/data'));
    expect(values.reduce((sum, value) => sum + (value || 0), 0)).toBeCloseTo(Number(python(script, path)), 6);
  });
});
