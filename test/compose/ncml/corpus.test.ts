import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { corpusFiles, corpusPath, eachCorpusFile, hasCorpus } from '../../support/corpus.js';
import { python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

/** What each document means, spelt out over its members with netCDF4-python. Large arrays are sampled. */
const ORACLE = `
import glob, json, os, sys, netCDF4, numpy as np
os.chdir(sys.argv[1])
def read(path): return {name: v[...] for name, v in netCDF4.Dataset(path).variables.items()}
def existing(paths):
    files = [read(path) for path in paths]
    joined = [name for name, v in netCDF4.Dataset(paths[0]).variables.items() if v.dimensions[:1] == ('time',)]
    return files[0] | {name: np.ma.concatenate([file[name] for file in files]) for name in joined}
def renamed(file, **names): return {names.get(name, name): values for name, values in file.items()}
months = existing(['jan.nc', 'feb.nc'])
new = read('time0.nc') | {'T': np.stack([read(f'time{n}.nc')['T'] for n in range(3)]), 'time': [0, 10, 99]}
each = lambda jan, feb: [jan] * 31 + [feb] * 28
names = dict(T='Temperature', rh='ReletiveHumidity')
documents = {
    'aggExisting.xml': months, 'aggExistingWcoords.xml': months,
    'aggExisting4.ncml': existing(sorted(glob.glob('cg/*.nc'))),
    'aggExistingPromote2.ncml': months | dict(title=each('Example Data', 'Example Data'), month=each('jan', 'feb'), vector=each([1, 2, 3], [4, 5, 6])),
    'aggNew.ncml': new, 'aggSynthetic.xml': new,
    'aggUnion.xml': renamed(read('example2.nc') | {'T': read('example1.nc')['T']}, **names),
    'aggUnionSimple.xml': read('lflx.mean.nc') | read('cldc.mean.nc'),
    'modifyAtts.xml': read('example1.nc'), 'modifyDim.xml': read('example.nc'),
    'modifyVars.xml': renamed(read('example.nc'), **names) | {'deltaLat': [.1, .1, .01]},
    'testEnums.xml': {'be_or_not_to_be': 0},
    'testGroupMultiLayers.xml': {'a_var': 2, 'gr_a/sub_gr/a_var': [65535] * 42, 'gr_b/sub_gr/a_var': [65535] * 22},
    'testRead.xml': read('example1.nc') | dict(lat=[41, 40, 39], lon=[-109, -107, -105, -103], time=[6, 18]),
}
def described(values):
    values = np.ma.asarray(values)
    return {'shape': values.shape, 'values': values.ravel()[::1 + values.size // 5000].tolist()}
print(json.dumps({key: {name: described(v) for name, v in file.items()} for key, file in documents.items()}))
`;

const quiet = { onWarning: () => {} };
const open = (name) => NetcdfDataset.openSync(corpusPath('ncml', name), quiet);

describe.skipIf(!hasCorpus)('the corpus documents', () => {
  let expected = {};
  beforeAll(() => {
    expected = JSON.parse(python(ORACLE, corpusPath('ncml', 'nc')));
  }, 60_000);

  it.each(corpusFiles('ncml').map((path) => basename(path)))('%s has the values of its members', async (name) => {
    const dataset = name.length % 2 ? open(name) : await NetcdfDataset.open(corpusPath('ncml', name), quiet);
    expect(dataset.variables.map(({ fullName }) => fullName).sort()).toEqual(Object.keys(expected[name]).sort());
    for (const variable of dataset.variables) {
      const { shape, values } = expected[name][variable.fullName];
      const all = variable.toArray();
      const step = 1 + Math.floor(all.length / 5000);
      // numpy unpacks in single precision, which costs three digits beside an offset of 3276.5.
      const slack = variable.raw.findAttribute('add_offset') ? 1e-3 : 0;
      const agrees = (value, ours) =>
        value === null ? variable.isMissing(ours) : value === ours || Math.abs(value - ours) <= slack;
      expect([variable.shape, values.findIndex((value, n) => !agrees(value, all[n * step]))]).toEqual([shape, -1]);
    }
    dataset.close();
  });

  it('edit attributes, dimensions and types', () => {
    const texts = (owner) => Object.fromEntries(owner.attributes.map(({ name, value }) => [name, value]));
    const atts = open('modifyAtts.xml');
    expect(texts(atts.rootGroup)).toEqual({ Conventions: 'Metapps' });
    expect(texts(atts.variable('rh'))).toEqual({ UNITS: 'percent', longer_name: 'Abe said what?' });
    expect(
      open('modifyDim.xml')
        .variable('T')
        .dimensions.map(({ name }) => name),
    ).toEqual(['newTime', 'lat', 'lon']);
    expect(open('aggSynthetic.xml').variable('time').dtype).toBe('int32');
    expect(open('testRead.xml').findAttribute('@testShort').values).toEqual(Int16Array.of(1, 2, 3, 4));
    expect(open('testEnums.xml').variable('be_or_not_to_be').type.members).toEqual([
      { name: 'false', value: 0 },
      { name: 'true', value: 1 },
    ]);
  });
});

const orError = (read) => {
  try {
    return read();
  } catch (error) {
    return error.code;
  }
};

/** All the metadata of a file, and the last value of each variable. */
function described(file) {
  const attributes = (owner) => owner.attributes.map((each) => [each.name, each.type, orError(() => each.values)]);
  return [...file.rootGroup.walk()].map((group) => ({
    name: group.fullName,
    types: group.types,
    dimensions: group.dimensions.map((dimension) => dimension.toJSON()),
    attributes: attributes(group),
    variables: group.variables
      .map((each) => each.raw ?? each)
      .map((variable) => ({
        name: variable.name,
        type: variable.type,
        dimensions: variable.dimensions.map(({ fullName, length }) => [fullName, length]),
        attributes: attributes(variable),
        last: orError(() => variable.get(variable.shape.map((length) => length - 1))),
      })),
  }));
}

for (const kind of ['classic', 'netcdf4', 'ncml']) {
  eachCorpusFile(kind, `writeNcML round-trips on ${kind}`, (path) => {
    const file = (kind === 'ncml' ? NetcdfDataset : NetcdfFile).openSync(path, quiet);
    // Explicit, so that nothing is inherited which the document leaves out.
    const document = scratchPath('whole.ncml');
    writeFileSync(
      document,
      file.toNcML().replace(/^<netcdf .*[^/]>$/m, (start) => `${start}<explicit/>`),
    );
    const again = NetcdfDataset.openSync(document, { ...quiet, conventions: false });
    expect(described(again)).toEqual(described(file));
    for (const each of [file, again]) each.close();
  });
}
