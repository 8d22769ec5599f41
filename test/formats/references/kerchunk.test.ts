import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { expectClose, READ_WITH_XARRAY } from '../../compose/references/values.js';
import { condaPython, describeWithConda } from '../../support/conda.js';
import { scratchFolder } from '../../support/scratch.js';

describeWithConda("kerchunk's own sets", () => {
  it('give the values that xarray reads from them, for netCDF-4 files and for GRIB', async () => {
    const folder = scratchFolder();
    const script = READ_WITH_XARRAY + readFileSync(join(import.meta.dirname, 'own-sets.py'), 'utf8');
    const expected: Record<string, Record<string, unknown[]>> = JSON.parse(condaPython(script, folder));
    for (const [name, variables] of Object.entries(expected)) {
      using dataset = await NetcdfDataset.open(join(folder, name));
      expect(dataset.variables.map(({ fullName }) => fullName).sort()).toEqual(Object.keys(variables).sort());
      for (const [key, values] of Object.entries(variables)) {
        expectClose((await dataset.variable(key).read()).storage, values, `${name}: ${key}`);
      }
    }
  });
});
