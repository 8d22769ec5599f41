import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { copy, NetcdfDataset } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen, python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const quiet = { onWarning() {} };
const values = (dataset: NetcdfDataset, name: string) => [...dataset.variable(name).toArray()];

function ncml(aggregation: string, paths: readonly string[], inner = '', ofMember = '') {
  const path = scratchPath('join.ncml');
  const members = paths.map((location) => `<netcdf location="${location}" ${ofMember}/>`).join('');
  const namespace = 'http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2';
  writeFileSync(
    path,
    `<netcdf xmlns="${namespace}"><aggregation ${aggregation}>${inner}${members}</aggregation></netcdf>`,
  );
  return path;
}
const alongTime = (paths: readonly string[], ofMember = '') =>
  ncml('type="joinExisting" dimName="time"', paths, '', ofMember);

async function inXarray(paths: readonly string[], expression: string) {
  const output = scratchPath();
  await copy(paths, output, quiet);
  return python(`import sys, xarray\nd = xarray.open_dataset(sys.argv[1])\nprint(*${expression})`, output).trim();
}

describe('members that are joined as stored, and whose packing only a convention knows', () => {
  const eos = (day: number, scale: number) =>
    ncgen(`netcdf e { dimensions: time = 1; x = 2;
      variables: int time(time); time:units = "days since 2020-01-01";
      short v(time, x); v:ScaleFactor = ${scale.toFixed(1)}; v:Offset = 1.; v:MissingValue = -9s;
      data: time = ${day}; v = 10, -9; }`);
  const radar = (gain: number) =>
    ncgen(
      `netcdf r { :Conventions = "ODIM_H5/V2_2"; group: data1 { dimensions: x = 2; variables: ubyte data(x);
        data: data = 100, 255; group: what { :gain = ${gain}; :offset = -32.; :nodata = 255.; } } }`,
      'nc4',
    );

  it('are each unpacked by their own factors', async () => {
    const paths = [eos(0, 2), eos(1, 2), eos(2, 3)];
    for (const document of [alongTime(paths), alongTime(paths, 'ncoords="1"')])
      expect(values(await NetcdfDataset.open(document, quiet), 'v')).toEqual([21, NaN, 21, NaN, 31, NaN]);
    expect(await inXarray(paths, 'd.v.values.ravel()')).toBe('21.0 nan 21.0 nan 31.0 nan');
  });

  it('are unpacked once where the factors lie in a group', () => {
    const stacked = '<variableAgg name="data1/data"/>';
    const dataset = NetcdfDataset.openSync(ncml('type="joinNew" dimName="n"', [0.5, 0.25].map(radar), stacked), quiet);
    expect(values(dataset, 'data1/data')).toEqual([18, NaN, -7, NaN]);
  });

  it('stay as stored where they agree, and without conventions', async () => {
    const output = scratchPath();
    await copy([eos(0, 2), eos(1, 2)], output);
    expect(ncdump(output)).toMatch(/short v\(time, x\) ;\s+v:ScaleFactor = 2\./);
    const plain = NetcdfDataset.openSync(alongTime([eos(0, 2), eos(1, 3)]), { conventions: false });
    expect(values(plain, 'v')).toEqual([10, -9, 10, -9]);
  });
});

describe('members that are joined as stored, and whose epoch only a convention knows', () => {
  const cams = (day: number) =>
    ncgen(`netcdf c { dimensions: time = 2; variables: float time(time); time:units = "hours";
      time:long_name = "ANALYSIS time from 2020010${day}"; float v(time); data: time = 0, 12; v = ${day}, ${day}; }`);
  const EXPECTED = ['01T00', '01T12', '03T00', '03T12'].map((part) => `2020-01-${part}:00:00Z`);

  it('keep their own dates', async () => {
    const paths = [cams(1), cams(3)];
    const time = NetcdfDataset.openSync(alongTime(paths), quiet).variable('time');
    expect([...time.toArray()].map((value) => time.time?.format(value as number))).toEqual(EXPECTED);
    expect(await inXarray(paths.toReversed(), "d.time.dt.strftime('%FT%TZ').values")).toBe(EXPECTED.join(' '));
  });

  it('are refused when they are first seen by a read', () => {
    const dataset = NetcdfDataset.openSync(alongTime([cams(1), cams(3)], 'ncoords="2"'), quiet);
    expect(() => values(dataset, 'time')).toThrow(netcdfError('TYPE_MISMATCH', /2020-01-01.*2020-01-03/));
  });
});

describe('a label that is a scalar in some files and has a value for each step in others', () => {
  const download = (kind: string, hour: number, labels: string, data: string) =>
    ncgen(
      `netcdf e { dimensions: time = 2; string4 = 4; variables: int time(time); time:units = "hours since 2024-01-01";
        ${labels}; float t2m(time); t2m:coordinates = "number expver";
        data: time = ${hour}, ${hour + 1}; t2m = 1, 2; ${data}; }`,
      kind,
    );
  const series = (kind: string, scalar: string, perStep: string) => [
    download(kind, 0, `${scalar}; int number`, 'expver = "0001"; number = 0'),
    download(kind, 2, `${perStep}; short number(time)`, 'expver = "0001", "0005"; number = 1, 2'),
    download(kind, 4, `${scalar}; int number`, 'expver = "0005"; number = 70000'),
  ];

  it.each([
    ['nc4', 'string expver', 'string expver(time)'],
    ['classic', 'char expver(string4)', 'char expver(time, string4)'],
  ])('is repeated for each step, in any order of %s files', async (kind, scalar, perStep) => {
    const paths = series(kind, scalar, perStep);
    for (const order of [paths, [paths[1], paths[2], paths[0]], [paths[2], paths[0], paths[1]]]) {
      const dataset = await NetcdfDataset.open(order, quiet);
      const texts = values(dataset, 'expver').map((part) =>
        kind === 'nc4' ? part : String.fromCharCode(Number(part)),
      );
      expect([texts.join(''), dataset.warnings]).toEqual(['000100010001000500050005', []]);
      expect(values(dataset, 'number')).toEqual([0, 0, 1, 2, 70000, 70000]);
      expect([...dataset.variable('number').readSync('1:5:2').toArray()]).toEqual([0, 2, 70000]);
    }
    expect(await inXarray(paths, 'd.expver.values.astype(str)')).toBe('0001 0001 0001 0005 0005 0005');
  });

  it('must be the same in all files if none has one for each step', () => {
    const [first, , last] = series('nc4', 'string expver', 'string expver(time)');
    expect(() => NetcdfDataset.openSync([first, last], quiet)).toThrow(netcdfError('TYPE_MISMATCH', '"number" is 0'));
  });
});
