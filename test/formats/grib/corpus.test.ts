import { basename } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { condaProgram, hasConda } from '../../support/conda.js';
import { corpusFiles, eachCorpusFile, hasCorpus } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { fieldsIn, opened, readByEccodes, secondsOf, textOf } from './fields.js';

/** Debian's ecCodes cannot read these. */
const isRecent = (path) => /jma_tornado|healpix/.test(path);
/** NOAA's rainfall is in a table of its own, which ecCodes takes for ECMWF's of that number. */
const isMisnamed = (path) => path.includes('noaaRFC');

let expected = {};
beforeAll(() => {
  if (!hasCorpus) return;
  const paths = corpusFiles('grib');
  const recent = hasConda ? readByEccodes(paths.filter(isRecent), condaProgram('python')) : {};
  expected = { ...readByEccodes(paths.filter((path) => !isRecent(path))), ...recent };
}, 120_000);

const inOrder = (rows) => rows.map((row) => JSON.stringify(row)).sort();

eachCorpusFile('grib', "every field has ecCodes' values, times, level and member", (path) => {
  if (!expected[path]) return expect(fieldsIn(opened(path)).length).toBeGreaterThan(0);
  const file = opened(path);
  const fields = fieldsIn(file);
  if (expected[path][0].gridType === 'sh')
    return expect(fields[0].digest).toThrow(netcdfError('UNSUPPORTED', /spherical/i));
  const hasLevel = new Set(
    fields.filter(({ levels }) => levels).map(({ variable }) => textOf(variable, 'GRIB_typeOfLevel')),
  );
  // ecCodes rounds levels to whole numbers, and drops the seconds of a time.
  const minuteOf = (seconds) => Math.floor(seconds / 60) * 60;
  const edges = (levels) => levels && [...new Set(levels.map(Math.round))].sort();
  const ours = fields
    .map(({ digest, referenceTime, validTime, levels, number, percentile }) => [
      digest(),
      minuteOf(referenceTime),
      minuteOf(validTime),
      edges(levels),
      number ?? 0,
      percentile,
    ])
    .filter(([digest]) => digest);
  const theirs = expected[path].map((field) => [
    field.digest,
    secondsOf(field.dataDate, field.dataTime),
    secondsOf(field.validityDate ?? field.dataDate, field.validityTime ?? field.dataTime),
    hasLevel.has(field.typeOfLevel) ? edges([field.topLevel, field.bottomLevel]) : undefined,
    field.number ?? 0,
    field.percentileValue,
  ]);
  expect(inOrder(ours)).toEqual(inOrder(theirs));
  file.close();
});

it.skipIf(!hasCorpus)('names the variables as cfgrib does, with its units and its kinds of level', () => {
  for (const path of corpusFiles('grib').filter((each) => !isRecent(each) && !isMisnamed(each))) {
    const file = opened(path);
    for (const { cfVarName, shortName, units, typeOfLevel } of expected[path].filter((each) => each.paramId > 0)) {
      const name = cfVarName === 'unknown' ? shortName : cfVarName;
      const found = file.variables
        .filter((variable) => variable.name === name || variable.name.startsWith(`${name}_`))
        .map((variable) => [textOf(variable, 'units') ?? '~', textOf(variable, 'GRIB_typeOfLevel')]);
      expect(found, `${name} in ${basename(path)}`).toContainEqual([units, typeOfLevel]);
    }
    file.close();
  }
});
