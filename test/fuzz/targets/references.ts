import { readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { createIndexSync, NetcdfDataset } from '../../../lib/index.js';
import { exercise, QUIET } from '../exercise.js';
import { generated, SAMPLE_CDL } from '../fixtures.js';
import { textMutator } from '../mutate-text.js';

const ARRAY = {
  zarr_format: 2,
  shape: [3, 4],
  chunks: [1, 2],
  dtype: '<i2',
  fill_value: 0,
  order: 'C',
  compressor: null,
};
const REFS = {
  '.zgroup': '{"zarr_format":2}',
  'v/.zarray': ARRAY,
  'v/.zattrs': '{"_ARRAY_DIMENSIONS":["y","x"]}',
  'v/0.0': 'base64:AQACAA==',
  'v/0.1': ['0.bin'],
};
const GEN = {
  key: 'v/{{i}}.{{j}}',
  url: "{{ f(c='%d'|format(i // 3) ~ u) }}",
  offset: '{{ (i * 2 + j) % 1 }}',
  length: '{{ 2 ** 2 }}',
  dimensions: { i: { start: 1, stop: 3 }, j: [0, 1] },
};
const SETS = [
  REFS,
  [REFS, { version: 1, refs: REFS }],
  { version: 1, templates: { u: '.', f: '{{c}}bin' }, gen: [GEN], refs: REFS },
];
const WORDS = ['{{', '}}', 'null', '[]', '{}', '"file"', '"absent"', '"strings"', '"grib.field"', '1e99', '-1'];

/** Reference sets, and an index of this package's own, over files in the folder. They can name nothing outside it. */
export function references(folder) {
  writeFileSync(join(folder, '0.bin'), Uint8Array.of(3, 0, 4, 0));
  generated(SAMPLE_CDL, 'nc3', join(folder, 'a.nc'));
  generated(SAMPLE_CDL.replace('2020-01-30', '2020-03-01'), 'nc4', join(folder, 'b.nc'));
  createIndexSync(join(folder, '*.nc'), join(folder, 'refs.json'), QUIET);

  const checkLocation = (location) => isAbsolute(location) && (resolve(location) + sep).startsWith(folder + sep);
  const texts = [
    readFileSync(join(folder, 'refs.json'), 'utf8'),
    ...SETS.map((set) => JSON.stringify(set, undefined, 1)),
  ];
  return {
    mutate: textMutator([texts[0], texts[0], ...texts], WORDS),
    run: (input, random) =>
      exercise(NetcdfDataset.openInMemory(join(folder, 'input.json'), input, { ...QUIET, checkLocation }), random),
  };
}
