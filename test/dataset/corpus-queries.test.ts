import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../lib/dataset/netcdf-dataset.js';
import { runQuery } from '../../lib/dataset/run-query.js';
import { CORPUS, corpusFiles, hasCorpus } from '../support/corpus.js';
import { ncgen, runTool } from '../support/oracles.js';

const KINDS = ['box', 'by', 'day', 'exact', 'instant', 'month', 'nearest', 'place', 'range', 'reduce', 'whole', 'year'];

const list = (length, value) => Array.from({ length }, (_, n) => value(n));

/** A file with every kind of query in it, so that the comparison runs where the corpus is absent too. */
const made = ncgen(`netcdf made { dimensions: time = 14; depth = 4; y = 5; x = 6; two = 2;
  variables: double time(time); time:units = "days since 2000-01-01"; time:calendar = "360_day"; time:bounds = "edges";
    double edges(time, two); float depth(depth); depth:positive = "down";
    float lat(y, x); lat:units = "degrees_north"; float lon(y, x); lon:units = "degrees_east";
    short v(time, depth, y, x); v:scale_factor = 0.25; v:_FillValue = 7s; v:coordinates = "lat lon";
  data: time = ${list(14, (n) => 30 * n + 30)}; edges = ${list(28, (n) => 30 * Math.ceil(n / 2))}; depth = 0, 10, 30, 80;
    lat = ${list(30, (n) => 40 + Math.floor(n / 6) + (n % 6) * 0.4)};
    lon = ${list(30, (n) => (n % 6) - Math.floor(n / 6) * 0.3)}; v = ${list(1680, (n) => (n * 31) % 101)}; }`);

/** netCDF4-python cannot open nested compounds, and these files have no coordinates. */
const OF_COMPOUNDS = /^netcdfc_ref_tst_(compounds|xplatform2)/;
const corpus = ['classic', 'netcdf4'].flatMap(corpusFiles).filter((path) => !OF_COMPOUNDS.test(basename(path)));
const script = join(import.meta.dirname, 'corpus-answers.py');
const answers = JSON.parse(runTool('/usr/bin/python3', [script, made, ...corpus]).toString());

function summaryOf({ shape, storage }) {
  const summary = { shape, count: 0, sum: 0, weighted: 0 };
  for (let n = 0; n < storage.length; n++) {
    if (!Number.isFinite(storage[n])) continue;
    summary.count++;
    summary.sum += storage[n];
    summary.weighted += storage[n] * (1 + (n % 97));
  }
  return summary;
}

/** Python unpacks in `float32` where the factors are such, so sums agree only that far. */
function agrees(found, { shape, count, sum, weighted, scale }) {
  const isClose = (a, b, size) => Math.abs(a - b) <= 2e-6 * size;
  const hasSums = isClose(found.sum, sum, scale) && isClose(found.weighted, weighted, 50 * scale);
  return `${found.shape}` === `${shape}` && found.count === count && hasSums;
}

/** The queries of a file that are refused, or answered otherwise than in Python. */
async function disagreements(path) {
  const dataset = NetcdfDataset.openSync(path, { onWarning() {} });
  const wrong = [];
  for (const { query, expected } of answers[path]) {
    const found = await runQuery(dataset, query)
      .then(async ([subset]) => summaryOf(await subset.read(undefined, { dtype: 'float64' })))
      .catch((error) => error.message);
    if (!agrees(found, expected)) wrong.push(JSON.stringify({ query, found, expected }));
  }
  dataset.close();
  return wrong;
}

const kindsIn = (paths) => [...new Set(paths.flatMap((path) => answers[path].map(({ kind }) => kind)))].sort();

it('answers every kind of query as NumPy does', async () => {
  expect(kindsIn([made])).toEqual(KINDS);
  expect(await disagreements(made)).toEqual([]);
});

describe('select and reduce agree with NumPy on each gridded or station file', () => {
  if (!hasCorpus) return void it.skip(`needs the corpus at ${CORPUS}`);
  const placed = corpus.filter((path) => answers[path].length > 0);

  it('covers the corpus', () => {
    expect(kindsIn(placed)).toEqual(KINDS);
    expect(placed.length).toBeGreaterThanOrEqual(47);
  });

  for (const path of placed) it(basename(path), async () => expect(await disagreements(path)).toEqual([]));
});
