import { basename } from 'node:path';
import { expect } from 'vitest';
import { degreesBetween } from '../../../../lib/geo/place-index.js';
import { NetcdfDataset } from '../../../../lib/index.js';
import { condaPython, describeWithConda } from '../../../support/conda.js';
import { corpusFiles, eachCorpusFile } from '../../../support/corpus.js';

/** For the first field of each file: some of its points, each with its index and its place. */
const SCRIPT = `
import json, sys, eccodes, numpy as np
def points(path):
    handle = eccodes.codes_grib_new_from_file(open(path, 'rb'))
    get = lambda key: eccodes.codes_get(handle, key)
    if get('gridType') in ('sh', 'unstructured_grid'): return []
    indexes = np.random.default_rng(1).integers(get('numberOfPoints'), size=40).tolist() + [0, get('numberOfPoints') - 1]
    lats, lons = (eccodes.codes_get_array(handle, key)[indexes] for key in ('latitudes', 'longitudes'))
    return list(zip(indexes, lats.tolist(), lons.tolist()))
print(json.dumps({path: points(path) for path in sys.argv[1:]}))`;

describeWithConda("the corpus's grids", () => {
  let answers: Record<string, number[][]> | undefined;
  eachCorpusFile('grib', "have ecCodes' places, and a selection finds them", (path) => {
    answers ??= JSON.parse(condaPython(SCRIPT, ...corpusFiles('grib')));
    const dataset = NetcdfDataset.openSync(path, { onWarning: () => {} });
    const field = dataset.variables.find((variable) => variable.findAttribute('GRIB_gridType'));
    const [lat, lon] = ['latitude', 'longitude'].map((name) => dataset.findVariable(name));
    expect(lat !== undefined).toBe(answers[path].length > 0);
    for (const [stored, north, east] of answers[path]) {
      const width = lon.shape.at(-1);
      // This picture starts in the south-east, which ecCodes ignores.
      const index = basename(path) === 'iris_ukv_chan9.grib2' ? lat.size - 1 - stored : stored;
      const [row, column] = [Math.floor(index / width), index % width];
      const isPlane = field.dimensions.at(-1).name !== 'values';
      const at = (variable, along) => variable.get(variable.rank === 2 ? [row, column] : [isPlane ? along : index]);
      // ecCodes adds up a rounded step, and so drifts from the last point that the message states.
      expect(degreesBetween(at(lat, row), at(lon, column), north, east)).toBeLessThan(2e-4);

      const { dimensions } = dataset.select(field.name, { lat: north, lon: east });
      const cell = dimensions.slice(isPlane ? -2 : -1).map((dimension) => dimension.indexAt(0));
      if (Math.abs(north) < 90) expect(cell).toEqual(isPlane ? [row, column] : [index]);
    }
    dataset.close();
  });
});
