import { afterAll, describe, expect, it } from 'vitest';
import { cleanUp, fuzz, SHORT_RUN } from './supervisor.mjs';

const seed = Number(process.env.SEED ?? 1);

afterAll(cleanUp);

it.each(Object.entries(SHORT_RUN))(
  'mutated %s input gives a result or a NetcdfError, within the caps',
  (name, cases) => {
    const { results, refusals, findings } = fuzz(name, { seed, cases });
    expect(findings.map(({ index, report }) => `case ${index}: ${report}`)).toEqual([]);
    expect(results + refusals).toBe(cases);
    // Inputs that are all refused, or all harmless, would test little.
    expect(Math.min(results, refusals)).toBeGreaterThan(cases / 50);
  },
);

describe('the fuzzer notices', () => {
  it.each([
    ['slip', 'TypeError: a slip', {}],
    ['crash', 'SIGTERM', {}],
    ['spin', 'more than 0.3 s', { seconds: 0.3 }],
    ['hoard', 'more than 200 MiB', { megabytes: 200 }],
    ['stall', 'status 13', {}],
    ['connection', 'open a connection', {}],
  ])('a %s', (name, report, caps) => {
    expect(fuzz(name, { seed, cases: 2, caps: { seconds: 20, megabytes: 1024, ...caps } })).toEqual({
      results: 1,
      refusals: 0,
      findings: [{ index: 1, report: expect.stringContaining(report), input: Buffer.from('input') }],
    });
  });
});
