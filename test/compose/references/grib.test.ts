import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { createIndex, NetcdfDataset } from '../../../lib/index.js';
import { condaPython, describeWithConda } from '../../support/conda.js';
import { netcdfError } from '../../support/errors.js';
import { python } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';
import { expectClose, READ_WITH_XARRAY } from './values.js';

/** A file for each of three steps. The second lacks `2d`, `sp` is stored by columns, and the winds share a message. */
const WRITE = `
import json, sys, eccodes, numpy as np
random = np.random.default_rng(16)
expected = {name: [] for name in ['t2m', 'd2m', 'sp', 'u10', 'v10']}

def message(name, parameter, step, by_columns=0):
    handle = eccodes.codes_grib_new_from_samples('regular_ll_sfc_grib2')
    for key, value in dict(paramId=parameter, step=step, jPointsAreConsecutive=by_columns).items():
        eccodes.codes_set(handle, key, value)
    eccodes.codes_set_values(handle, random.uniform(1, 300, 16 * 31))
    values = eccodes.codes_get_values(handle)
    expected[name] += (values.reshape(16, 31).T if by_columns else values).ravel().tolist()
    return eccodes.codes_get_message(handle), eccodes.codes_get(handle, 'offsetSection4')

for step in range(3):
    (u, _), (v, start) = message('u10', 165, step), message('v10', 166, step)
    winds = u[16:-4] + v[start:]
    parts = [message('t2m', 167, step)[0], u[:8] + (16 + len(winds)).to_bytes(8, 'big') + winds]
    parts.append(message('sp', 134, step, 1)[0])
    if step == 1: expected['d2m'] += [None] * 16 * 31
    else: parts.append(message('d2m', 168, step)[0])
    open(f'{sys.argv[1]}/{step}.grib2', 'wb').write(b''.join(parts))
print(json.dumps(expected))`;

const folder = scratchFolder();
const [all, one] = [join(folder, 'all.json'), join(folder, 'one.json')];
const warnings = [];
let expected: Record<string, unknown[]>;

beforeAll(async () => {
  expected = JSON.parse(python(WRITE, folder));
  await createIndex(join(folder, '*.grib2'), all, { onWarning: (text) => warnings.push(text) });
  await createIndex(join(folder, '0.grib2'), one, { onWarning() {} });
});

it("gives ecCodes' values for one file and for many", () => {
  using joined = NetcdfDataset.openSync(all);
  using single = NetcdfDataset.openSync(one);
  for (const [name, values] of Object.entries(expected)) {
    expectClose(joined.variable(name).toArray(), values, name);
    expectClose(single.variable(name).toArray(), values.slice(0, 16 * 31), name);
  }
});

describeWithConda('xarray', () => {
  it("reads the fields that kerchunk's codec decodes rightly, and copies of the others", () => {
    const found = JSON.parse(condaPython(`${READ_WITH_XARRAY}\nprint(json.dumps(read(sys.argv[1])))`, all));
    for (const name of Object.keys(expected)) expectClose(found[name], expected[name], name);
    expect(warnings).toEqual([]);
  });
});

it('touches only the files of the fields that are read', () => {
  rmSync(join(folder, '0.grib2'));
  using dataset = NetcdfDataset.openSync(all);
  expectClose(dataset.variable('v10').readSync('2,:,:').storage, expected.v10.slice(2 * 16 * 31), 'v10');
  expect(() => dataset.variable('v10').toArray()).toThrow(netcdfError('NOT_FOUND', '0.grib2'));
});
