import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { NetcdfDataset, plot } from '../../../lib/index.js';
import { eachCorpusFile } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen } from '../../support/oracles.js';
import { netcdf } from '../../support/processes.js';
import { scratchPath } from '../../support/scratch.js';

const AXES = `float lat(lat); lat:units = "degrees_north"; float lon(lon); lon:units = "degrees_east";`;
const file = (variables, data, dimensions = '') =>
  ncgen(`netcdf test { dimensions: lat = 2; lon = 2; ${dimensions} variables: ${variables} data: ${data} }`);

async function drawn(path, options = {}, name = 'a.svg') {
  const output = scratchPath(name);
  const dataset = NetcdfDataset.openSync(path);
  await plot(dataset.variable('v'), output, options).finally(() => dataset.close());
  return readFileSync(output);
}

const textsOf = (svg) => {
  const within = ({ name, text, children = [] }) => (name === 'text' ? [text] : children.flatMap(within));
  return within(parseXml(`${svg}`));
};

/** The colour in each corner of a heat map: top left, top right, bottom left, bottom right. */
function cornersOf(svg) {
  const { width, height, data } = decode(Buffer.from(/base64,([^"]*)/.exec(`${svg}`)[1], 'base64'));
  const pixels = [0, width - 1, (height - 1) * width, height * width - 1];
  return pixels.map((at) => Buffer.from(data.subarray(3 * at, 3 * at + 3)).toString('hex'));
}

/** The two ends of viridis as Matplotlib publishes it, and our grey. */
const [LOW, HIGH, MISSING] = ['440154', 'fde725', 'ddd9d2'];

describe('a heat map', () => {
  // Each has its highest value in the north-east, and none in the south-east.
  it.each([
    ['rising latitudes', `${AXES} float v(lat, lon);`, 'lat = 0, 10; lon = 0, 10; v = 0, _, 0, 1;'],
    ['falling axes', `${AXES} float v(lat, lon);`, 'lat = 10, 0; lon = 10, 0; v = 1, 0, _, 0;'],
    ['longitude first', `${AXES} float v(lon, lat);`, 'lat = 0, 10; lon = 0, 10; v = 0, 0, _, 1;'],
    ['packed integers', `${AXES} short v(lat, lon); v:scale_factor = -1.;`, 'lat = 0, 9; lon = 0, 9; v = 1, _, 1, 0;'],
    [
      'a curvilinear grid that is stored on its side',
      `float v(lat, lon); v:coordinates = "a b"; float a(lat, lon); a:units = "degrees_north";
        float b(lat, lon); b:units = "degrees_east";`,
      'a = 10, 0, 10, 0; b = 0, 0, 10, 10; v = 0, 0, 1, _;',
    ],
  ])('has north up and east to the right, from %s', async (_name, variables, data) => {
    expect(cornersOf(await drawn(file(variables, data)))).toEqual([LOW, HIGH, LOW, MISSING]);
  });

  it('has a title, axes and a colour bar with units, all as text', async () => {
    const title = '</text><script>a & b</script>';
    const variables = `${AXES} float v(t, lat, lon); v:long_name = "${title}"; v:units = "<K>";`;
    const warnings = [];
    const path = file(variables, 'lat = 40, 50; lon = 0, 20; v = 250, 260, 270, 300, 1, 1, 1, 1;', 't = 2;');
    const texts = textsOf(await drawn(path, { onWarning: (text) => warnings.push(text) }));
    expect(texts).toEqual(expect.arrayContaining([title, 't index 0', '250', '300', expect.stringContaining('<K>')]));
    expect(texts.join()).toMatch(/lon.*lat/);
    expect(warnings).toEqual([expect.stringContaining('first index of "t"')]);
  });

  it('takes a range, and becomes a PNG of the size that was asked for', async () => {
    const path = file(`${AXES} float v(lat, lon);`, 'lat = 0, 10; lon = 0, 10; v = 0, 1, 2, 3;');
    expect(cornersOf(await drawn(path, { range: [1, 2] }))).toEqual([HIGH, HIGH, LOW, LOW]);
    const { width, height, data, channels } = decode(await drawn(path, { width: 400, height: 300 }, 'a.png'));
    const at = (220 * width + 100) * channels;
    expect([width, height, Buffer.from(data.subarray(at, at + 3)).toString('hex')]).toEqual([400, 300, LOW]);
  });
});

it('draws a series as a line that breaks where values are missing, over dates', async () => {
  const variables = 'double t(t); t:units = "days since 2020-01-01"; float v(t);';
  const svg = await drawn(file(variables, 't = 0, 100, 200, 300, 400; v = 1, 3, _, 2, 0;', 't = 5;'));
  const [, path] = /<path d="([^"]*)"/.exec(`${svg}`);
  const heights = [...path.matchAll(/[\d.]+[ ,]([\d.]+)/g)].map(([, y]) => Number(y));
  expect(path.match(/M/g)).toHaveLength(2);
  expect(heights.map((y) => Math.round((3 * (heights.at(-1) - y)) / (heights.at(-1) - heights[1])))).toEqual([
    1, 3, 2, 0,
  ]);
  expect(textsOf(svg).join()).toMatch(/2020.*2021/);
});

it('refuses what cannot be drawn, and leaves no file', async () => {
  await expect(drawn(file('float v;', 'v = 1;'))).rejects.toEqual(netcdfError('INVALID_RANGE', 'single value'));
  await expect(drawn(file('char v(lat, lon);', ''))).rejects.toEqual(netcdfError('TYPE_MISMATCH', 'only numbers'));
  const [input, output] = [file('float v(lat);', 'v = 1, 2;'), scratchPath('a.png')];
  for (const flags of [
    ['--size', '9'],
    ['--range', '2..1'],
    ['--log', '--range', '0..1'],
    ['-o', `${output}.gif`],
  ]) {
    expect(netcdf(['plot', input, '-v', 'v', '-o', output, ...flags]).status).toBe(2);
  }
  expect(readdirSync(dirname(output))).toEqual([]);
  expect(netcdf(['plot', input, '-v', 'v', '-o', output, '--size', '320'])).toMatchObject({ status: 0, stderr: '' });
  expect(decode(readFileSync(output)).width).toBe(320);
});

for (const kind of ['classic', 'netcdf4']) {
  eachCorpusFile(kind, `draws the largest array of numbers of a ${kind} file as sound SVG`, async (path) => {
    const dataset = NetcdfDataset.openSync(path, { onWarning() {} });
    const arrays = dataset.variables.filter(({ dtype, rank, size }) => /int|float/.test(dtype) && rank > 0 && size > 0);
    for (const variable of arrays.sort((a, b) => b.size - a.size).slice(0, 1)) {
      const output = scratchPath('a.svg');
      await plot(variable, output, { width: 300 });
      const svg = readFileSync(output, 'utf8').replace(/base64,[^"]*/g, '');
      expect(textsOf(svg).length).toBeGreaterThan(2);
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    }
    dataset.close();
  });
}

it('ends a map at the poles, and draws the largest doubles', async () => {
  const dataset = NetcdfDataset.openSync(
    ncgen(`netcdf a { dimensions: lat = 2; lon = 2; variables: float lat(lat); float lon(lon); int v(lat, lon); double huge(lon);
      data: lat = -90, 90; lon = 0, 1; v = 1, 2, 3, 4; huge = -1.7e308, 1.7e308; }`),
  );
  const drawn = async (name) => {
    const output = scratchPath('a.svg');
    await plot(dataset.variable(name), output);
    return readFileSync(output, 'utf8').replace(/base64,[^"]*/g, '');
  };
  expect(
    Math.max(
      ...textsOf(await drawn('v'))
        .map(Number)
        .filter(Number.isFinite),
    ),
  ).toBe(90);
  expect(await drawn('huge')).not.toMatch(/NaN|Infinity/);
  dataset.close();
});
