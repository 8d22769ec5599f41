import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NetcdfWriter } from '../../../../lib/index.js';
import { python } from '../../../support/oracles.js';
import { scratchPath } from '../../../support/scratch.js';

const FILL = 99;
const MAX_LENGTH = 9;
const small = fc.nat(1000);
const variables = fc.record({
  type: fc.constantFrom('int8', 'uint16', 'int32', 'int64', 'float32', 'float64', 'string'),
  group: fc.constantFrom('', 'g/', 'g/h/'),
  dimensions: fc.array(small, { maxLength: 3 }),
  chunks: fc.option(fc.array(small, { minLength: 3, maxLength: 3 }), { nil: undefined }),
  filters: fc.record({ shuffle: fc.boolean(), deflate: fc.nat(2), fletcher32: fc.boolean() }, { requiredKeys: [] }),
  byteOrder: fc.constantFrom('big', 'little'),
});
const steps = fc.record({
  variable: small,
  ranges: fc.array(fc.tuple(small, small, fc.integer({ min: 1, max: 3 })), { minLength: 3, maxLength: 3 }),
  after: fc.constantFrom('', '', '', 'async', 'read', 'sync', 'reopen'),
});
const cases = fc.record({
  lengths: fc.array(fc.oneof(fc.integer({ min: 1, max: MAX_LENGTH }), fc.constant('unlimited')), {
    minLength: 1,
    maxLength: 4,
  }),
  variables: fc.array(variables, { minLength: 1, maxLength: 4 }),
  steps: fc.array(steps, { minLength: 1, maxLength: 12, size: 'max' }),
  bufferBytes: fc.constantFrom(0, 2000, undefined),
});

const indexesOf = (shape) =>
  shape.reduce((all, length) => all.flatMap((index) => Array.from({ length }, (_, n) => [...index, n])), [[]]);

/** Defines a variable when it is first used, so that definitions fall among the writes. */
function variableFor(out, lengths, { type, group, dimensions, chunks, filters, byteOrder }, name) {
  const own = dimensions.map((n) => n % lengths.length);
  const limits = own.map((dim) => (lengths[dim] === 'unlimited' ? MAX_LENGTH : lengths[dim]));
  const options = {
    attributes: { _FillValue: type === 'string' ? `${FILL}` : FILL },
    chunks: chunks && own.length > 0 ? limits.map((limit, dim) => 1 + (chunks[dim] % limit)) : undefined,
    ...(type !== 'string' && { ...filters, byteOrder }),
  };
  const known = out.file.findVariable(group + name);
  return {
    limits,
    variable:
      known ??
      out.addVariable(
        group + name,
        type,
        own.map((dim) => `d${dim}`),
        options,
      ),
  };
}

/** Writes a case, and returns what each variable should hold, from a naive record of the writes. */
async function play(path, { lengths, variables, steps, bufferBytes }) {
  let out = NetcdfWriter.create(path, { format: 'netcdf4', bufferBytes });
  for (const [dim, length] of lengths.entries()) out.addDimension(`d${dim}`, length);
  for (const group of ['g', 'g/h']) out.addGroup(group);
  const record = new Map();
  const expected = ({ fullName, shape }) => indexesOf(shape).map((index) => record.get(`${fullName} ${index}`) ?? FILL);
  let next = 0;
  for (const { variable: pick, ranges, after } of steps) {
    const n = pick % variables.length;
    const { variable, limits } = variableFor(out, lengths, variables[n], `v${n}`);
    const origin = limits.map((limit, dim) => ranges[dim][0] % limit);
    const stride = limits.map((_, dim) => ranges[dim][2]);
    const shape = limits.map((limit, dim) => 1 + (ranges[dim][1] % Math.ceil((limit - origin[dim]) / stride[dim])));
    const values = indexesOf(shape).map((index) => {
      record.set(`${variable.fullName} ${index.map((i, dim) => origin[dim] + i * stride[dim])}`, ++next % FILL);
      return variable.dtype === 'string' ? `${next % FILL}` : next % FILL;
    });
    if (after === 'async') await variable.write({ origin, shape, stride }, values);
    else variable.writeSync({ origin, shape, stride }, values);
    if (after === 'read')
      for (const each of out.file.variables) expect(Array.from(each.toArray(), Number)).toEqual(expected(each));
    if (after === 'sync') out.sync();
    if (after === 'reopen') {
      out.close();
      out = NetcdfWriter.open(path, { bufferBytes });
    }
  }
  const contents = out.file.variables.map((variable) => [variable.fullName, variable.shape, expected(variable)]);
  out.close();
  return contents;
}

it('holds what was written, for any schema, chunk shape and order of writes', async () => {
  const files = [];
  const property = fc.asyncProperty(cases, async (each) => {
    const path = scratchPath();
    files.push([path, await play(path, each)]);
  });
  await fc.assert(property, { numRuns: 100 });
  const list = scratchPath('files.json');
  writeFileSync(list, JSON.stringify(files));
  const script = `import json, netCDF4, numpy, sys
count = 0
for path, variables in json.load(open(sys.argv[1])):
    with netCDF4.Dataset(path) as f:
        f.set_auto_mask(False)
        for name, shape, values in variables:
            found = numpy.array(f[name][...])
            assert list(found.shape) == shape and [int(v) for v in found.flat] == values, (path, name, found, values)
    count += 1
print(count)`;
  expect(python(script, list)).toBe('100\n');
});
