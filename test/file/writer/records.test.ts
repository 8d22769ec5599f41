import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { MultiArrayImpl, NetcdfFile, NetcdfWriter } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen } from '../../support/oracles.js';

const cdl = (data: string) => `netcdf test {
  dimensions: time = UNLIMITED; x = 2; n = 4;
  variables: double time(time); short t(time, x); char name(time, n); int fixed(x);
    short p(time); p:scale_factor = 0.5; p:_FillValue = -1s;
  data: ${data} }`;
const FIRST = 'time = 0; t = 1, 2; name = "a"; p = 4;';

describe.each(['classic', 'nc4'])('append in a %s file', (kind) => {
  const start = () => ncgen(cdl(FIRST), kind);

  it('takes every form of values, and says where they landed', async () => {
    const path = start();
    const out = NetcdfWriter.open(path);
    const landed = [
      out.appendSync({ time: 1, t: [3, 4], name: 'bc', p: Int16Array.of(6) }),
      await out.append({ time: [2, 3], t: new MultiArrayImpl([2, 2], Float64Array.of(5, 6, 7, 8)), name: ['d', 'é'] }),
      out.appendSync({ t: new MultiArrayImpl([2], Int8Array.of(9, 10)), time: 4n }),
      out.appendSync({ time: [] }),
    ];
    out.abort();
    landed.push(NetcdfWriter.appendSync(path, { time: [5, 6], p: [1.5, Number.NaN] }, { unpacked: true }));
    landed.push(await NetcdfWriter.append(path, { time: 7, p: 9 }, { unpacked: false }));
    expect(landed).toEqual([1, 2, 4, 5, 5, 7]);
    const data = `time = 0, 1, 2, 3, 4, 5, 6, 7; t = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10;
      name = "a", "bc", "d", "é"; p = 4, 6, _, _, _, 3, _, 9;`;
    expect(ncdump(path)).toBe(ncdump(ncgen(cdl(data), kind)));
  });

  it('changes nothing when any of the values is refused, and can go on', () => {
    const path = start();
    const out = NetcdfWriter.open(path);
    const refusals = [
      [{ time: 1, t: [1, 1e9] }, 'VALUE_OUT_OF_RANGE', 'variable "t"'],
      [{ time: 1, t: [1, 2, 3] }, 'INVALID_RANGE', 'not whole records of shape [2]'],
      [{ time: 1, t: new MultiArrayImpl('int16', [2, 1]) }, 'INVALID_RANGE', 'not whole records'],
      [{ time: 1, t: [1, 2, 3, 4] }, 'INVALID_RANGE', 'given 2 records, and "time" 1'],
      [{ time: 1, fixed: [1, 2] }, 'INVALID_ARGUMENT', 'it has no records'],
      [{ time: 1, name: 'longer' }, 'VALUE_OUT_OF_RANGE', 'longer than its 4 bytes'],
      [{ time: 1, p: 1.5 }, 'INVALID_ARGUMENT', 'it is packed'],
      [{ time: 'now' }, 'TYPE_MISMATCH', path],
      [{ time: undefined }, 'TYPE_MISMATCH', path],
      [{ tmie: 1 }, 'NOT_FOUND', 'time'],
      [{}, 'INVALID_ARGUMENT', 'at least one variable'],
    ] as const;
    for (const [records, code, message] of refusals)
      expect(() => out.appendSync(records)).toThrow(netcdfError(code, message));
    out.close();
    expect(ncdump(path)).toBe(ncdump(start()));
  });

  it('keeps calls that are not awaited in their order, and apart', async () => {
    const path = start();
    const out = NetcdfWriter.open(path);
    expect(await Promise.all([1, 2, 3].map((time) => out.append({ time })))).toEqual([1, 2, 3]);
    out.close();
    const times = [10, 11, 12, 13];
    const landed = await Promise.all(times.map((time) => NetcdfWriter.append(path, { time })));
    const file = NetcdfFile.openSync(path);
    expect([landed.map((index) => file.variable('time').get([index])), file.variable('t').shape]).toEqual([
      times,
      [8, 2],
    ]);
    file.close();
  });

  it('stops waiting for its turn at a signal, and never blocks for a writer of its own thread', async () => {
    const path = start();
    const holder = NetcdfWriter.open(path);
    holder.variable('time').set([1], 1);
    const waiting = NetcdfWriter.append(path, { time: 9 }, { signal: AbortSignal.timeout(30) });
    await expect(waiting).rejects.toThrow(netcdfError('ABORTED', path));
    expect(() => NetcdfWriter.appendSync(path, { time: 9 })).toThrow(netcdfError('IO', 'another writer'));
    holder.close();
    expect(NetcdfWriter.appendSync(path, { time: 2 })).toBe(2);
  });
});

it('appends strings and compounds whole or not at all, along one dimension', () => {
  const text = (data: string) => `netcdf test { types: compound pair { int a; float b; };
    dimensions: t = UNLIMITED; u = UNLIMITED; variables: string s(t); pair c(t); int other(u); data: ${data} }`;
  const path = ncgen(text(''), 'nc4');
  const before = readFileSync(path);
  expect(() => NetcdfWriter.appendSync(path, { s: 'x', other: 1 })).toThrow(
    netcdfError('INVALID_ARGUMENT', 'one dimension'),
  );
  expect(readFileSync(path)).toEqual(before);
  const out = NetcdfWriter.open(path);
  expect(() => out.appendSync({ s: 'lost', c: { a: 1 } })).toThrow(netcdfError('TYPE_MISMATCH', 'member "b"'));
  expect(out.appendSync({ s: 'kept', c: { a: 1, b: 2.5 } })).toBe(0);
  out.close();
  expect(ncdump(path)).toBe(ncdump(ncgen(text('s = "kept"; c = {1, 2.5};'), 'nc4')));
});
