import { expect, it } from 'vitest';
import { datasetOf, valuesOf, warningsOf } from './files.js';

function read(type, attributes, values) {
  const dataset = datasetOf(`dimensions: n = 2; variables: ${type} v(n); ${attributes} data: v = ${values};`);
  return [valuesOf(dataset.variable('v')), warningsOf(dataset)];
}

it.each([
  ['v:Slope = 0.1f;', 'Slope is not applied'],
  ['v:SCALE_FACTOR = 0.1f;', 'SCALE_FACTOR is not applied'],
  ['v:fill_value = 2s;', 'fill_value is not applied'],
])('warns that it does not apply %s', (attribute, warning) => {
  expect(read('short', attribute, '1, 2')).toEqual([[1, 2], [expect.stringContaining(warning)]]);
});

it.each(['v:scale = 1;', 'v:scale = "Beaufort";', 'v:fill_value = 9s; v:_FillValue = 9s;'])(
  'passes over %s',
  (text) => {
    expect(read('short', text, '1, 2')).toEqual([[1, 2], []]);
  },
);

it('finds both readings of a float32 missing value among doubles', () => {
  const values = `1e20, ${Math.fround(1e20).toExponential()}`;
  expect(read('double', 'v:missing_value = 1e20f;', values)).toEqual([[Number.NaN, Number.NaN], []]);
});
