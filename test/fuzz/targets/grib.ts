import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fieldsOfMessage } from '../../../lib/formats/grib/messages/message-reader.js';
import { listingsOfEcmwf } from '../../../lib/formats/grib/sidecars/ecmwf.js';
import { listingsOfWgrib2 } from '../../../lib/formats/grib/sidecars/wgrib2.js';
import { NetcdfDataset, NetcdfError, NetcdfFile } from '../../../lib/index.js';
import { runSync } from '../../../lib/steps.js';
import { exercise, QUIET } from '../exercise.js';
import { pythonFixture } from '../fixtures.js';
import { mutateBlindly, mutateBytes, mutateField } from '../mutate-bytes.js';

const template = (productDefinitionTemplateNumber) => [0, 6].map((step) => ({ productDefinitionTemplateNumber, step }));
const FILES = [
  ...[0, 1, 3, 9, 10, 11, 32, 48, 57, 61].map(template),
  ...[1, 5, 13, 16].map((localDefinitionNumber) => [
    { edition: 1, localDefinitionNumber },
    { edition: 1, step: 6 },
  ]),
  [
    { edition: 1, bitmapPresent: 1, indicatorOfTypeOfLevel: 112 },
    { typeOfFirstFixedSurface: 105, PVPresent: 1, pv: [0, 1] },
  ],
];

function written(folder, files) {
  const write = Object.fromEntries(files.map((messages, n) => [join(folder, `${n}.grib`), messages]));
  writeFileSync(join(folder, 'request.json'), JSON.stringify({ write, read: [] }));
  pythonFixture('test/formats/grib/fields.py', join(folder, 'request.json'));
  return Object.keys(write).map((path) => readFileSync(path));
}

/** GRIB's messages and product definitions, and the dataset that is made of them. */
export function grib(folder) {
  const seeds = written(folder, FILES);
  return {
    mutate(random) {
      const bytes = Buffer.concat([random.pick(seeds), random.pick(seeds)]);
      const fields = [1, 2, 4].flatMap((width) =>
        Array.from({ length: bytes.length - width }, (_, at) => ({ at, width })),
      );
      for (let left = random.few(); left > 0; left--) mutateField(bytes, random.pick(fields), fields, true, random);
      if (random.oneIn(6)) return bytes.subarray(0, random.pick(random.oneIn(2) ? fields : fields.slice(0, 120)).at);
      return random.oneIn(5) ? mutateBlindly(bytes, random) : bytes;
    },
    run: (input, random) =>
      exercise(random.pick([NetcdfFile, NetcdfDataset]).openInMemory('input', input, QUIET), random),
  };
}

const INDEXES = [
  '1:0:d=2024010100:TMP:500 mb:anl:\n2.1:90:d=2024010100:APCP:surface:0-6 hour acc fcst:prob >2.5\n2.2:90:d=2024010100:var0_1_2:0-0.1 m below ground:15 min fcst:ENS=+1',
  '{"date": "20240101", "time": "0000", "type": "pf", "step": "6", "levtype": "pl", "levelist": "500", "number": "1", "param": "t", "_offset": 0, "_length": 90}',
];

/** The indexes that lie beside GRIB files. */
export function gribIndexes(folder) {
  const [{ product }] = fieldsOfMessage(written(folder, [template(1)])[0]);
  return {
    mutate: (random) => mutateBytes(Buffer.from(random.pick(INDEXES)), random),
    run(input) {
      const lines = Buffer.from(input).toString('latin1').split('\n');
      const listings = runSync(listingsOfWgrib2(lines)) ?? runSync(listingsOfEcmwf(lines));
      if (!listings) throw new NetcdfError('UNKNOWN_FORMAT', 'it is no index');
      for (const listing of listings) {
        listing.describe(product);
        listing.describe(product, product);
      }
    },
  };
}
