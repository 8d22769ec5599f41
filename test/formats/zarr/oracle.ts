// Values from Python and from us in one plain form, and stores that are made by hand.
import { deepStrictEqual } from 'node:assert';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { scratchPath } from '../../support/scratch.js';

/** Defines `answer(array)`: the shape and the values of a NumPy array, in the form that `plain` gives ours. */
export const ANSWER = `
import json, sys, warnings
import numpy as np
warnings.simplefilter('ignore')
def plain(value):
    if isinstance(value, np.ndarray): return [plain(item) for item in value.reshape(-1)]
    if isinstance(value, np.void):
        return {name: plain(value[name]) for name in value.dtype.names} if value.dtype.names else list(value.tobytes())
    if isinstance(value, np.bytes_): return value.decode()
    if isinstance(value, bytes): return list(value)
    if isinstance(value, str): return str(value)
    if isinstance(value, (np.datetime64, np.timedelta64)): return plain(value.astype('int64'))
    if isinstance(value, (complex, np.complexfloating)): return {'r': plain(value.real), 'i': plain(value.imag)}
    if isinstance(value, (float, np.floating)):
        return float(value) if np.isfinite(value) else json.dumps(float(value))
    return int(value) if abs(int(value)) < 2 ** 53 else str(int(value))
def answer(array):
    array = np.asarray(array)
    if array.dtype.kind == 'S' and array.dtype.itemsize == 1: array = array.view('u1')
    return {'shape': array.shape, 'values': plain(array)}
`;

export function plain(value) {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  if (typeof value === 'number') return Number.isFinite(value) ? value : `${value}`;
  if (typeof value !== 'object') return value;
  if ('length' in value) return Array.from(value, plain);
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, plain(member)]));
}

export const answerOf = ({ shape, storage }) => ({ shape: [...shape], values: plain(storage) });

/** The variable at the path of an array; that of the root is the only one. */
export function variableAt(file, path) {
  return path === '' ? file.variables[0] : file.variable(path.replaceAll('.', '\\.'));
}

/** Holds a variable to an answer: read whole in both ways, and element by element. */
export async function expectValues(variable, answer) {
  // Node compares a million values far sooner than `expect` does.
  for (const array of [await variable.read(), variable.readSync()])
    deepStrictEqual(answerOf(array), answer, variable.fullName);
  if (answer.values.length === 0) return;
  const last = variable.shape.map((length) => length - 1);
  expect(plain(variable.get(last)), variable.fullName).toEqual(answer.values.at(-1));
}

/** The objects of a store, from JSON values, texts and typed arrays. */
export function objectsOf(contents) {
  const bytesOf = (value) =>
    ArrayBuffer.isView(value) ? value : Buffer.from(typeof value === 'string' ? value : JSON.stringify(value));
  return new Map(Object.entries(contents).map(([key, value]) => [key, bytesOf(value)]));
}

/** The same in a new folder. */
export function folderOf(contents, name = 'made.zarr') {
  const root = scratchPath(name);
  for (const [key, bytes] of objectsOf(contents)) {
    mkdirSync(dirname(join(root, key)), { recursive: true });
    writeFileSync(join(root, key), bytes);
  }
  return root;
}

export const openObjects = (contents, options = { onWarning() {} }) =>
  NetcdfFile.openInMemory('made.zarr', objectsOf(contents), options);

export const BYTES = { name: 'bytes', configuration: { endian: 'little' } };
export const GROUP_2 = { zarr_format: 2 };
export const GROUP_3 = { zarr_format: 3, node_type: 'group' };

export const array2 = (fields = {}) => ({
  ...{ zarr_format: 2, shape: [2], chunks: [2], dtype: '<i2', order: 'C' },
  ...{ fill_value: null, compressor: null, filters: null, ...fields },
});

export const array3 = ({ chunks = [2], ...fields } = {}) => ({
  ...{ zarr_format: 3, node_type: 'array', shape: [2], data_type: 'int16', fill_value: 0, codecs: [BYTES] },
  chunk_grid: { name: 'regular', configuration: { chunk_shape: chunks } },
  chunk_key_encoding: { name: 'default' },
  ...fields,
});

/** An array of int32 in one dimension, in shards of uncompressed chunks whose indexes have no checksum. */
export function sharded(length, shardLength, chunkLength, configuration = {}) {
  const inner = { chunk_shape: [chunkLength], codecs: [BYTES], index_codecs: [BYTES], ...configuration };
  return array3({
    data_type: 'int32',
    shape: [length],
    chunks: [shardLength],
    codecs: [{ name: 'sharding_indexed', configuration: inner }],
  });
}

/** A shard of such an array, with its index of offsets and lengths at the end. */
export function shardOf(values, index) {
  return Buffer.concat(
    [Int32Array.from(values), BigInt64Array.from(index, BigInt)].map(({ buffer }) => Buffer.from(buffer)),
  );
}
