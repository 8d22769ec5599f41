import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { afterEach, expect, it } from 'vitest';
import { Dimension, NetcdfDataset, NetcdfWriter } from '../../../lib/index.js';
import { ncgen } from '../../support/oracles.js';
import { CLI } from '../../support/processes.js';
import { scratchPath } from '../../support/scratch.js';
import { datasetOf, datesOf, fileOf, open, valuesOf } from './files.js';

const registered = [];
function register(convention) {
  NetcdfDataset.registerConvention(convention);
  registered.push(convention);
  return convention;
}
afterEach(() => registered.splice(0).map(NetcdfDataset.unregisterConvention));

const LOG = `dimensions: n = 2; variables: short start, level(n); level:gain = 0.5; :logger = "Acme";
  data: start = 10; level = 2, 4;`;
const WRF = `dimensions: Time = UNLIMITED; w = 19; variables: char Times(Time, w); data: Times = "2020-01-01_00:00:00";`;

const acme = {
  name: 'Acme',
  reads: (file) => [file.findVariable('start')],
  match(file, { valuesOf }) {
    if (!file.findGlobalAttribute('logger')) return undefined;
    const [start] = valuesOf(file.variable('start'));
    const day = new Dimension('day', 2, { group: file.rootGroup });
    const attributes = { units: 'days since 2000-01-01' };
    return {
      variables: [{ name: 'day', dimensions: [day], attributes, values: { compute: () => [start, start + 1] } }],
      adjust: (variable) =>
        variable.name === 'level'
          ? { dimensions: [day], attributes: { scale_factor: variable.findAttribute('gain'), gain: undefined } }
          : undefined,
    };
  },
};

it('applies a registered convention to open, openSync and NcML, until it is taken away', async () => {
  const path = fileOf(LOG);
  const document = scratchPath('log.ncml');
  writeFileSync(
    document,
    `<netcdf xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2" location="${path}"/>`,
  );
  register(acme);
  using awaited = await NetcdfDataset.open(path);
  for (const dataset of [open(path), awaited, open(document)]) {
    expect(valuesOf(dataset.select('level', { time: '2000-01-12' }))).toEqual([2]);
    expect(dataset.variable('level').raw.attributes.map(({ name }) => name)).toEqual(['gain']);
    expect(dataset.conventions).toEqual(['CF', 'Acme']);
  }
  expect(open(path, { conventions: false }).conventions).toEqual(['CF']);
  expect([acme, acme].map(NetcdfDataset.unregisterConvention)).toEqual([true, false]);
  expect(valuesOf(open(path).variable('level'))).toEqual([2, 4]);
});

it('lets a convention take the place of a built-in one', () => {
  register({ name: 'WRF', match: () => undefined });
  expect(datasetOf(WRF).findVariable('Time')).toBeUndefined();
});

it('builds no variable that is not asked for', () => {
  const seen = [];
  register({ name: 'spy', match: () => ({ adjust: ({ name }) => void seen.push(name) }) });
  datasetOf(LOG).variable('level').toArray();
  expect(seen).toEqual(['level']);
});

it('refuses what is no convention, and changes that do not fit', () => {
  expect(() => NetcdfDataset.registerConvention({ name: 'x' })).toThrow(/a name and a match method/);
  const changes = { start: { dimensions: [new Dimension('d', 3)] }, level: { values: { compute: () => [1] } } };
  register({ name: 'wrong', match: () => ({ adjust: ({ name }) => changes[name] }) });
  const dataset = datasetOf(LOG);
  expect(() => dataset.variable('start')).toThrow(/test.nc: the dimensions of "start" must be of the lengths/);
  expect(() => dataset.variable('level').toArray()).toThrow(/computed 1 values for its 2/);
});

it('names a convention that throws', () => {
  register({ name: 'broken', match: () => JSON.parse('{') });
  expect(() => datasetOf(LOG)).toThrow(/test.nc: the convention "broken" failed/);
});

it('follows a file that grows', () => {
  const path = ncgen(`netcdf w { ${WRF} }`);
  const dataset = open(path);
  expect(datesOf(dataset.variable('Time'))).toHaveLength(1);
  const writer = NetcdfWriter.open(path);
  for (const [n, char] of [...'2020-01-02_00:00:00'].entries())
    writer.variable('Times').set([1, n], char.charCodeAt(0));
  writer.close();
  dataset.sync();
  expect(datesOf(dataset.variable('Time'))).toEqual(['2020-01-01T00:00:00Z', '2020-01-02T00:00:00Z']);
});

it('leaves what it adds out of NcML, which adds it again', () => {
  const document = scratchPath('wrf.ncml');
  writeFileSync(document, datasetOf(WRF).toNcML());
  expect(datesOf(open(document).variable('Time'))).toEqual(['2020-01-01T00:00:00Z']);
});

it('is named by info, as text and as JSON', () => {
  const info = (...flags) => execFileSync(process.execPath, [CLI, 'info', fileOf(WRF), ...flags], { encoding: 'utf8' });
  expect(info()).toContain('Conventions: CF, WRF');
  expect(JSON.parse(info('--json')).conventions).toEqual(['CF', 'WRF']);
});
