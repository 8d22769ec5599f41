import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import '../../support/seed.js';
import { dataVariables, opened, parameter, textOf, writtenByEccodes } from './fields.js';

const DEFINITIONS = '/usr/share/eccodes/definitions';

/** Messages for some of the parameters that ecCodes knows, which it encodes from their numbers in its database. */
function sampleOf(edition, centre, folder, count) {
  const text = readFileSync(`${DEFINITIONS}/grib${edition}/${folder}/paramId.def`, 'utf8');
  const entries = [...text.matchAll(/^'(\d+)' = \{([^}]*)\}/gm)].filter(
    ([, , keys]) => !/constituent|aerosol|satellite|probability|Grid|grid|localElement|is_/.test(keys),
  );
  return fc.sample(fc.constantFrom(...entries), count).map(([, id, keys]) => ({
    edition,
    centre,
    ...(keys.includes('Statistical') && { productDefinitionTemplateNumber: 8 }),
    paramId: Number(id),
  }));
}

const files = writtenByEccodes({
  known: [
    ...sampleOf(1, 98, 'localConcepts/ecmf', 60),
    ...sampleOf(1, 7, '.', 30),
    ...sampleOf(1, 78, 'localConcepts/edzw', 30),
    ...sampleOf(2, 98, 'localConcepts/ecmf', 80),
    ...sampleOf(2, 54, '.', 60),
    ...sampleOf(2, 7, 'localConcepts/kwbc', 40),
    ...sampleOf(2, 78, 'localConcepts/edzw', 60),
  ],
  unknown: [
    { centre: 34, ...parameter(250, 251, 1, 0, 209) },
    { edition: 1, centre: 7, table2Version: 128, indicatorOfParameter: 167 },
    { centre: 54, ...parameter(0, 7) },
    { centre: 54, ...parameter(1, 8) },
    { centre: 54, ...parameter(0, 0, 103, 20), scaleFactorOfFirstFixedSurface: 1, scaledValueOfFirstFixedSurface: 20 },
    { centre: 7, ...parameter(3, 196) },
  ],
});

const only = (message) => dataVariables(opened(message))[0];

it('finds the parameter that ecCodes finds, in the tables of WMO, ECMWF, NCEP and DWD', () => {
  const { messages, fields } = files.known;
  const ours = messages.map(only).map((variable) => ({
    shortName: textOf(variable, 'GRIB_shortName'),
    units: textOf(variable, 'units') ?? '',
    name: textOf(variable, 'long_name').slice(0, 12),
  }));
  const theirs = fields.map(({ shortName, units, name }) => ({
    shortName,
    units: units.trim().replace(/^[-~?]*$/, ''),
    name: name.trim().slice(0, 12),
  }));
  expect(ours).toEqual(theirs);
});

it("gives ECMWF's parameters cfgrib's names and CF's standard names", () => {
  const { messages, fields } = files.known;
  for (const [n, { cfVarName, cfName }] of [...fields.entries()].filter(([n]) => n < 60 || (n >= 120 && n < 200))) {
    const variable = only(messages[n]);
    expect(variable.name).toBe(cfVarName.replace(/\W/g, '_'));
    if (textOf(variable, 'standard_name')) expect(textOf(variable, 'standard_name')).toBe(cfName);
  }
});

it('names a parameter that is in no table by its numbers', () => {
  const [local, ofNcep] = files.unknown.messages.map(only);
  expect([local.name, textOf(local, 'units'), local.get([0, 0])]).toEqual(['param_209_250_251', undefined, 1]);
  expect(ofNcep.name).toBe('param_128_167');
});

it("falls back on WMO's code tables where ecCodes has no concept", () => {
  const [, , depression, rain] = files.unknown.messages.map(only);
  expect([textOf(depression, 'long_name'), textOf(depression, 'units')]).toEqual([
    expect.stringMatching(/^Dew ?point dep/),
    'K',
  ]);
  expect([depression.name, rain.name, only(files.unknown.messages[5]).name]).toEqual(['depr', 'tp', 'hpbl']);
});

it('knows a height however it is scaled', () => {
  const variable = only(files.unknown.messages[4]);
  expect([variable.name, textOf(variable, 'standard_name')]).toEqual(['t2m', 'air_temperature']);
});
