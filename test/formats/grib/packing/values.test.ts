import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { addon } from '../../../../lib/addon.js';
import { condaProgram, describeWithConda } from '../../../support/conda.js';
import { expectValues, withField, writeCases } from './fixtures.js';

const KINDS = [
  'simple',
  'IEEE',
  'logarithmic',
  'constant',
  'complex',
  'CCSDS',
  'JPEG 2000',
  'PNG',
  'run-length',
  'second-order',
  'scanning modes',
];

function checkEveryKind(python, instructionSets) {
  const best = addon().instructionSet();
  let cases;
  beforeAll(() => {
    cases = writeCases(python);
  });
  afterAll(() => addon().setInstructionSet(best));

  it.each(KINDS)('gives the values of ecCodes: %s', (kind) => {
    const chosen = cases.filter((each) => each.kind === kind);
    expect(chosen.length).toBeGreaterThan(2);
    for (const { name, path, values } of chosen) {
      withField(path, (variable) => {
        for (const set of instructionSets) {
          addon().setInstructionSet(set);
          expectValues(variable.toArray(), values, `${name}, ${set}`);
        }
      });
    }
  });
}

describe("what Debian's ecCodes writes", () => checkEveryKind('/usr/bin/python3', addon().instructionSets()));
describeWithConda('what a recent ecCodes writes', () =>
  checkEveryKind(condaProgram('python'), [addon().instructionSet()]),
);
