import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NetcdfDataset } from '../../../lib/index.js';
import { runTool } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';

function run(request, python = '/usr/bin/python3') {
  const path = join(scratchFolder(), 'request.json');
  writeFileSync(path, JSON.stringify({ write: {}, read: [], ...request }));
  return JSON.parse(runTool(python, [join(import.meta.dirname, 'fields.py'), path]).toString());
}

/** What ecCodes reads in each field of some files, by path. */
export const readByEccodes = (paths, python?) => run({ read: paths }, python);

/**
 * Has ecCodes write files, each from a list of messages as fields.py takes them. Unless it says otherwise, the first
 * value of a message is its place in its file, counted from 1.
 */
export function writtenByEccodes<Name extends string>(files: Record<Name, object[]>) {
  const folder = scratchFolder();
  const numbered = (messages) => messages.map((message, n) => ({ value: n + 1, ...message }));
  const write = Object.fromEntries(Object.entries(files).map(([name, all]) => [join(folder, name), numbered(all)]));
  const read = run({ write });
  const fileOf = (path) => {
    const [bytes, fields] = [readFileSync(path), read[path]];
    const messages = fields.map(({ offset, totalLength }) => bytes.subarray(offset, offset + totalLength));
    return { path, bytes, fields, messages };
  };
  const entries = Object.keys(files).map((name) => [name, fileOf(join(folder, name))]);
  return { folder, ...(Object.fromEntries(entries) as Record<Name, ReturnType<typeof fileOf>>) };
}

/** The keys of a parameter of edition 2 at a level. */
export const parameter = (category, number, surface = 1, value = 0, discipline = 0) => ({
  discipline,
  parameterCategory: category,
  parameterNumber: number,
  typeOfFirstFixedSurface: surface,
  scaleFactorOfFirstFixedSurface: 0,
  scaledValueOfFirstFixedSurface: value,
});
export const temperatureAt = (hectopascals) => parameter(0, 0, 100, 100 * hectopascals);

/** The keys of NCEP's precipitation from one hour of the forecast to another. */
export const rain = (start, end) => ({
  centre: 7,
  productDefinitionTemplateNumber: 8,
  ...parameter(1, 8),
  typeOfStatisticalProcessing: 1,
  stepRange: `${start}-${end}`,
});

/** Opens a path, a glob or some bytes, and keeps the warnings to itself. */
export function opened(input) {
  const options = { onWarning() {} };
  return input instanceof Uint8Array
    ? NetcdfDataset.openInMemory('test.grib', input, options)
    : NetcdfDataset.openSync(input, options);
}

export const dataVariables = (file) => file.variables.filter((variable) => variable.findAttribute('GRIB_stepType'));
export const namesIn = (file) => dataVariables(file).map(({ name }) => name);
export const dimensionsOf = (variable) => variable.dimensions.slice(0, -2).map(({ name }) => name);
export const valuesOf = (file, name) => [...file.variable(name).toArray()];
export const textOf = (variable, name) => variable.findAttribute(name)?.text;

/** The first value of each field of a variable on a grid of two dimensions. */
export function cornersOf(variable) {
  const points = variable.shape.at(-1) * variable.shape.at(-2);
  return [...variable.toArray().filter((_, n) => n % points === 0)];
}

/** Hours since the reference time of the fixtures. */
export const hoursOf = (file, name) => valuesOf(file, name).map((time) => (time - Date.UTC(2024, 0, 1) / 1000) / 3600);

/** The bounds of a variable's periods, in those hours. */
export function periodsOf(file, name) {
  const bounded = coordinatesOf(file, file.variable(name)).find(
    (each) => textOf(each, 'standard_name') === 'time' && textOf(each, 'bounds'),
  );
  return hoursOf(file, textOf(bounded, 'bounds'));
}

function coordinatesOf(file, variable) {
  const names = [
    ...(textOf(variable, 'coordinates')?.split(' ') ?? []),
    ...variable.dimensions.map(({ name }) => name),
  ];
  return names.flatMap((name) => file.findVariable(name) ?? []);
}

/** Each place of each variable, as a user of CF would see it, with a digest of its values as fields.py makes one. */
export function fieldsIn(file) {
  return dataVariables(file).flatMap((variable) => {
    const isOfGrid = ({ name }) => /^(latitude|longitude|rlat|rlon|x|y|values|point|cell)(_\d+)?$/.test(name);
    const outer = variable.dimensions.filter((dimension) => !isOfGrid(dimension));
    const indexes = outer.reduce(
      (all, { length }) => all.flatMap((at) => Array.from({ length }, (_, n) => [...at, n])),
      [[]],
    );
    const coordinates = coordinatesOf(file, variable).filter((each) => !isOfGrid(each));
    return indexes.map((index) => {
      const at = (coordinate) => coordinate.dimensions.map((dimension) => index[outer.indexOf(dimension)]);
      const find = (attribute, text) => coordinates.find((each) => textOf(each, attribute) === text);
      const valueIn = (coordinate) => coordinate?.get(at(coordinate));
      const level = find('axis', 'Z');
      const bounds = level && textOf(level, 'bounds') && file.variable(textOf(level, 'bounds'));
      return {
        variable,
        validTime: valueIn(find('standard_name', 'time')),
        referenceTime: valueIn(find('standard_name', 'forecast_reference_time')),
        number: valueIn(find('standard_name', 'realization')),
        percentile: valueIn(find('long_name', 'percentile')),
        levels: bounds ? [0, 1].map((edge) => bounds.get([...at(level), edge])) : level && [valueIn(level)],
        digest: () => digestOf(index.reduce((array, n) => array.slice(0, n), variable).toArray()),
      };
    });
  });
}

function digestOf(values) {
  for (let n = 0; n < values.length; n++)
    values[n] = Number.isNaN(values[n]) ? Number.POSITIVE_INFINITY : values[n] + 0;
  return values.every((value) => value === Number.POSITIVE_INFINITY)
    ? undefined
    : createHash('md5').update(values).digest('hex');
}

/** A date and a time of ecCodes', in seconds since 1970. */
export const secondsOf = (date, time) =>
  Date.UTC(Math.floor(date / 1e4), (Math.floor(date / 100) % 100) - 1, date % 100, Math.floor(time / 100), time % 100) /
  1000;
