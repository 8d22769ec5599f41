import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract, importTable } from '../../../lib/index.js';
import { generated, SAMPLE_CDL } from '../fixtures.js';
import { textMutator } from '../mutate-text.js';

const SAMPLES = [
  'time,site,lat,t (K)\n2020-01-31T00:00:00Z,"a, b",50.5,280.25\n2020-02-01T00:00:00Z,c,51,\n',
  'Title\nsep=;\ntime;site;n;v\nUTC;;1;mm\n31.01.2020 12:00;00123;9007199254740993;1.234,5\n1/2/20 1:00 PM;7;-3;#N/A\n',
];

function importing(folder, options) {
  return async (input) => {
    const table = join(folder, 'table');
    writeFileSync(table, input);
    await importTable(table, join(folder, 'out.nc'), { ...options, overwrite: true, onWarning() {} });
  };
}

/** CSV for `import`. */
export function csv(folder) {
  return {
    mutate: textMutator(SAMPLES, ['1e400', 'inf', '\t', '""', '12-Feb-99', '-0', "'=1"]),
    run: importing(folder, { dims: ['time', 'site'] }),
  };
}

/** Parquet and Arrow for `import`, with the layout that `extract` puts in them. */
export function columnar(folder) {
  const paths = ['parquet', 'arrow'].map((extension) => join(folder, `sample.${extension}`));
  const sample = join(folder, 'sample.nc');
  generated(SAMPLE_CDL, 'nc3', sample);
  const query = { variables: ['temperature'] };
  const made = Promise.all(paths.map((path) => extract(sample, query, path)));
  const run = importing(folder, {});
  return {
    // The fixtures are awaited, so an input is the changes to make to one of them.
    mutate: (random) => Uint8Array.from({ length: 4 + 3 * random.below(4) }, () => random.below(256)),
    async run([which, ...changes]) {
      await made;
      const bytes = readFileSync(paths[which % 2]);
      for (let n = 0; n < changes.length; n += 3)
        bytes[(changes[n] * 256 + changes[n + 1]) % bytes.length] = changes[n + 2];
      await run(bytes);
    },
  };
}
