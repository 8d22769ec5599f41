import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forEachTogether, run, runSync, step } from '../lib/steps.js';
import { netcdfError } from './support/errors.js';

it('takes results in order and fails as a loop would, whatever order the work ends in', async () => {
  const item = fc.record({ turns: fc.nat(4), failsIn: fc.constantFrom('work', 'take', ...Array(40).fill('')) });
  const property = fc.asyncProperty(fc.array(item, { maxLength: 40, size: 'max' }), async (items) => {
    const failed = items.findIndex(({ failsIn }) => failsIn);
    for (const drive of [runSync, run]) {
      const taken = [];
      let underWay = 0;
      const end = (each, where) => {
        if (each.failsIn === where) throw items.indexOf(each);
        return items.indexOf(each);
      };
      const work = (each) =>
        step(
          () => end(each, 'work'),
          async () => {
            expect(++underWay).toBeLessThanOrEqual(16);
            for (let n = 0; n < each.turns; n++) await setImmediate();
            underWay--;
            return end(each, 'work');
          },
        );
      const all = forEachTogether(items, work, (result, each) => end(each, 'take') + taken.push(result));
      const thrown = await (async () => drive(all))().catch((error) => error);
      expect([thrown ?? -1, underWay]).toEqual([failed, 0]);
      expect(taken).toEqual([...items.keys()].slice(0, failed < 0 ? undefined : failed));
    }
  });
  await fc.assert(property, { numRuns: 50 });
});

it('goes on with other items while the first is slow', async () => {
  let release;
  const first = new Promise((resolve) => {
    release = resolve;
  });
  const taken = [];
  const work = (n) => step(undefined, async () => (n === 0 ? first : n === 99 && release()));
  await run(forEachTogether([...Array(100).keys()], work, (_, n) => taken.push(n)));
  expect(taken).toEqual([...Array(100).keys()]);
});

it('says so when a generator has yield for yield*, or when a function is no generator', async () => {
  const one = () =>
    step(
      () => 1,
      async () => 1,
    );
  function* wrong() {
    yield one();
  }
  const error = netcdfError('INVALID_ARGUMENT', 'yield*');
  expect(() => runSync(wrong())).toThrow(error);
  await expect(run(wrong())).rejects.toEqual(error);
  expect(() => runSync(wrong)).toThrow(netcdfError('INVALID_ARGUMENT', 'a generator'));
  await expect(run((async function* () {})())).rejects.toEqual(netcdfError('INVALID_ARGUMENT', 'a generator'));
});
