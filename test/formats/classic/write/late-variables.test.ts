import { readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NetcdfWriter, type Variable } from '../../../../lib/index.js';
import { netcdfError } from '../../../support/errors.js';
import { python } from '../../../support/oracles.js';
import { scratchPath } from '../../../support/scratch.js';

const FILL = -32767;
const WIDTH = 3;

/** A writer with so much data that no new variable makes it move. */
function pastTheFreeMoves(path: string) {
  const out = NetcdfWriter.create(path);
  out.addDimension('t', 'unlimited');
  out.addDimension('x', WIDTH);
  out.addDimension('long', 300_000);
  out.addVariable('first', 'int32', 'long').writeSync(':', new Int32Array(300_000).fill(7));
  return out;
}

const action = fc.record({
  kind: fc.constantFrom('define', 'write', 'write', 'await', 'await', 'read', 'sync'),
  variable: fc.nat(),
  record: fc.nat(40),
  column: fc.nat(WIDTH - 1),
});

it('keeps what is written to late variables, in any order and while other writes are under way', async () => {
  const cases = [];
  for (const actions of fc.sample(fc.array(action, { minLength: 30, maxLength: 90 }), 25)) {
    const path = scratchPath();
    const out = pastTheFreeMoves(path);
    const variables: Variable[] = [];
    const cells: Record<string, number> = {};
    const underWay: Promise<void>[] = [];
    for (const [value, { kind, record, column, variable: n }] of actions.entries()) {
      if (kind === 'define' || variables.length === 0)
        variables.push(out.addVariable(`v${variables.length}`, 'int16', n % 4 ? 't x' : 'x'));
      const variable = variables[n % variables.length];
      const index = variable.isUnlimited ? [record, column] : [column];
      const key = `${variable.name} ${index}`;
      if (kind === 'sync' || kind === 'read') await Promise.all(underWay);
      if (kind === 'sync' && n % 3 === 0) out.sync();
      if (kind === 'read' && index[0] < variable.shape[0]) expect(variable.get(index)).toBe(cells[key] ?? FILL);
      if (key in cells || (kind !== 'write' && kind !== 'await')) continue;
      if (kind === 'write') variable.set(index, value);
      else underWay.push(variable.write(String(index), [value]));
      cells[key] = value;
    }
    await Promise.all(underWay);
    out.close();
    writeFileSync(`${path}.json`, JSON.stringify(cells));
    cases.push(path);
  }
  const script = `import json, netCDF4, numpy, sys
for path in sys.argv[1:]:
    with netCDF4.Dataset(path) as f:
        f.set_auto_mask(False)
        wanted = {name: numpy.full(v.shape, 7 if name == 'first' else ${FILL}) for name, v in f.variables.items()}
        for key, value in json.load(open(path + '.json')).items():
            name, index = key.split()
            wanted[name][tuple(map(int, index.split(',')))] = value
        print(all((f[name][:] == values).all() for name, values in wanted.items()))`;
  expect(python(script, ...cases)).toBe('True\n'.repeat(cases.length));
});

it('holds any number of them in one temporary file', () => {
  const path = scratchPath();
  const out = pastTheFreeMoves(path);
  for (let n = 0; n < 2000; n++) out.addVariable(`v${n}`, 'int16', 't x').writeSync('1,:', [n, n, n]);
  expect(readdirSync(dirname(path))).toHaveLength(2);
  out.close();
  const script = `import netCDF4, sys
f = netCDF4.Dataset(sys.argv[1])
print(all(f[f'v{n}'][:].tolist() == [[None] * 3, [n] * 3] for n in range(2000)))`;
  expect([python(script, path), readdirSync(dirname(path))]).toEqual(['True\n', ['test.nc']]);
});

it('says that a dimension is fixed when a write goes past it', () => {
  const out = pastTheFreeMoves(scratchPath());
  const v = out.addVariable('v', 'int16', 't x');
  for (const write of [() => v.set([0, WIDTH], 1), () => v.writeSync(`0,1:${WIDTH}`, [1, 2, 3])])
    expect(write).toThrow(netcdfError('INVALID_RANGE', 'dimension "x" is fixed'));
  out.abort();
});
