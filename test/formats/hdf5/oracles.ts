import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { expect } from 'vitest';
import { storageClass } from '../../../lib/array/dtype.js';
import { dtypeOf } from '../../../lib/model/types.js';
import { runTool } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';

const script = (name, ...args) => runTool('/usr/bin/python3', [join(import.meta.dirname, name), ...args]).toString();

/** What `'h5py'` or `'netcdf4'` finds in each file, by path. */
export const describeWith = (oracle, paths) => JSON.parse(script('oracle.py', oracle, ...paths));

/** Writes fixtures of fixtures.py, and returns their paths by names such as `types_latest`. */
export function makeFixtures(...names) {
  const folder = scratchFolder();
  script('fixtures.py', folder, ...names);
  const keys = names.flatMap((name) => [`${name}_earliest`, `${name}_latest`]);
  return Object.fromEntries(keys.map((key) => [key, join(folder, `${key}.h5`)]));
}

/** Values in the form that oracle.py prints. */
export function digest(values, type) {
  if (values.length === 0) return [];
  if (type === 'string') return [...values];
  if (type.kind === 'opaque') return values.map((bytes) => Buffer.from(bytes).toString('hex'));
  if (type.kind === 'vlen') return values.map((list) => digest(list, type.base));
  if (type.kind === 'compound') {
    const column = ({ name, shape }) =>
      shape.length ? values.flatMap((value) => [...value[name]]) : values.map((value) => value[name]);
    return Object.fromEntries(type.members.map((member) => [member.name, digest(column(member), member.type)]));
  }
  const dtype = type === 'char' ? 'uint8' : dtypeOf(type);
  const numbers = new (storageClass(dtype))(values);
  if (dtype.startsWith('float'))
    for (let i = 0; i < numbers.length; i++) if (Number.isNaN(numbers[i])) numbers[i] = NaN;
  return `${numbers.length} ${dtype} ${createHash('sha1').update(numbers).digest('hex')}`;
}

const RESERVED = /^(CLASS|NAME|(DIMENSION|REFERENCE)_LIST|_Netcdf4(Dimid|Coordinates)|_nc3_strict|_NCProperties)$/;

function expectAttributes(owner, expected, label) {
  const names = Object.keys(expected).filter((name) => !RESERVED.test(name));
  const readable = owner.attributes.filter(({ name }) => !expected[name]?.oracleFailed);
  const found = readable.map(({ name, type, text, values }) => {
    const isText = type === 'char' && (values.length > 0 || expected[name].length > 0);
    return [name, isText ? [text] : digest(values, type)];
  });
  const wanted = names.filter((name) => !expected[name].oracleFailed).map((name) => [name, expected[name]]);
  expect(Object.fromEntries(found), `attributes of ${label}`).toEqual(Object.fromEntries(wanted));
}

const pathOf = (item, group) => (group?.parent ? `${pathOf(group, group.parent)}/${item.name}` : item.name);

/**
 * Checks that an open file has the groups, datasets, attributes and values that h5py found.
 * `otherwise(variable)` is called for the datasets that h5py cannot read.
 */
export async function expectSameAsH5py(
  file,
  { groups, datasets },
  { read = (variable) => variable.readSync(), otherwise = undefined } = {},
) {
  const ourGroups = new Map([...file.rootGroup.walk()].map((group) => [pathOf(group, group.parent), group]));
  expect([...ourGroups.keys()].sort()).toEqual(Object.keys(groups).sort());
  for (const [path, group] of ourGroups) expectAttributes(group, groups[path], `/${path}`);
  const variables = new Map(file.variables.map((variable) => [pathOf(variable, variable.group), variable]));
  expect([...variables.keys()].sort()).toEqual(Object.keys(datasets).sort());
  for (const [path, variable] of variables) {
    const { shape, values, attributes } = datasets[path];
    expectAttributes(variable, attributes, path);
    expect(variable.shape, path).toEqual(shape);
    if (values.oracleFailed) await otherwise(variable);
    else expect(digest((await read(variable)).storage, variable.type), path).toEqual(values);
  }
}

/** Checks that an open file has the model and the values that netCDF4-python found, in the same order. */
export async function expectSameAsLibnetcdf(file, { format, root }) {
  expect(file.format).toBe(format === 'NETCDF4' ? 'netcdf4' : 'netcdf4-classic');
  const names = (items) => items.map(({ name }) => name);
  const describeVariable = async (variable) => ({
    name: variable.name,
    dimensions: names(variable.dimensions),
    shape: variable.shape,
    type: variable.type.name ?? null,
    chunks: variable.storageInfo.chunks ?? null,
    attributes: names(variable.attributes),
    values: digest((await variable.read()).storage, variable.type),
  });
  const describeGroup = async (group) => ({
    name: group.name,
    dimensions: group.dimensions.map(({ name, length, isUnlimited }) => [name, length, isUnlimited]),
    attributes: names(group.attributes),
    variables: await Promise.all(group.variables.map(describeVariable)),
    groups: await Promise.all(group.groups.map(describeGroup)),
  });
  expect(await describeGroup(file.rootGroup)).toEqual(root);
}
