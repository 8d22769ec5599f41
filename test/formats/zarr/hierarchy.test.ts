// Where a store begins, and how its nodes are found: in folders, zip archives and memory.
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { runTool } from '../../support/oracles.js';
import { array2, array3, folderOf, GROUP_2, GROUP_3, openObjects } from './oracle.js';

const STORE = { '.zgroup': GROUP_2, 'g/.zgroup': GROUP_2, 'g/a/.zarray': array2(), 'g/a/0': Int16Array.of(7, 8) };

function contentsOf(location) {
  const file = typeof location === 'string' ? NetcdfFile.openSync(location) : location;
  const contents = Object.fromEntries(file.variables.map((variable) => [variable.fullName, [...variable.toArray()]]));
  file.close();
  return contents;
}

describe('the root', () => {
  it('may be a subgroup, or an array, which is named after its folder', () => {
    const root = folderOf(STORE);
    expect([root, join(root, 'g'), `${join(root, 'g/a')}/`, `${join(root, 'g/a')}/.`].map(contentsOf)).toEqual([
      { 'g/a': [7, 8] },
      { a: [7, 8] },
      { a: [7, 8] },
      { a: [7, 8] },
    ]);
    expect(contentsOf(folderOf({ 'zarr.json': array3() }, 'heights.zarr'))).toEqual({ heights: [0, 0] });
  });

  it('is found in a zip archive, also under a top folder', () => {
    const root = folderOf(STORE);
    runTool('zip', ['-qr', '../within.zip', '.'], { cwd: root });
    runTool('zip', ['-qr0', 'above.zarr', 'made.zarr'], { cwd: dirname(root) });
    for (const name of ['within.zip', 'above.zarr'])
      expect(contentsOf(join(dirname(root), name))).toEqual({ 'g/a': [7, 8] });
  });

  it('needs no metadata if its members have some', () => {
    expect(
      contentsOf(folderOf({ 'a/b/c2/zarr.json': array3(), 'notes/read.me': 'text', 'v/.zarray': array2() })),
    ).toEqual({ v: [0, 0], 'a/b/c2': [0, 0] });
    expect(contentsOf(folderOf({ 'a/zarr.json': array3() }, 'unnamed'))).toEqual({ a: [0, 0] });
  });

  it.each([
    ['stores', { 'a.zarr/zarr.json': array3() }],
    ['other files too', { 'a/zarr.json': array3(), 'b.nc': 'CDF' }],
  ])('is not a plain folder that holds %s', (_, contents) => {
    expect(() => NetcdfFile.openSync(folderOf(contents, 'archive'))).toThrow(netcdfError('IO', 'this is a folder'));
  });

  it("is not one that has only a writer's mark", () => {
    expect(() => openObjects({ '.netcdf-writer': '{}', 'a/zarr.json': array3() })).toThrow(
      netcdfError('TRUNCATED', 'incomplete'),
    );
  });

  it('is pointed to where a document of it is opened', () => {
    expect(() => NetcdfFile.openSync(join(folderOf(STORE), '.zgroup'))).toThrow(
      netcdfError('UNKNOWN_FORMAT', 'open its folder'),
    );
  });
});

describe('consolidated metadata', () => {
  it('of version 3 may be flat or nested, and leave groups out', () => {
    const holding = (metadata) => ({
      ...GROUP_3,
      consolidated_metadata: { kind: 'inline', must_understand: false, metadata },
    });
    const root = holding({
      flat: holding({}),
      'flat/a': array3(),
      nested: holding({ b: array3() }),
      'implied/c': array3(),
    });
    expect(contentsOf(openObjects({ 'zarr.json': root, 'nested/b/c/0': Int16Array.of(7, 8) }))).toEqual({
      'flat/a': [0, 0],
      'implied/c': [0, 0],
      'nested/b': [7, 8],
    });
  });

  it('cannot lead out of the store', () => {
    const open = () => openObjects({ '.zmetadata': { metadata: { '../secret/.zarray': array2() } } });
    expect(open).toThrow(netcdfError('CORRUPT', 'no path under the group'));
  });

  it("is refused if it is kerchunk's Parquet, whose chunks would all seem absent", () => {
    expect(() => openObjects({ '.zmetadata': { metadata: {}, record_size: 10 } })).toThrow(
      netcdfError('UNSUPPORTED', 'Parquet'),
    );
  });
});

it.each([
  ['CORRUPT', 'g/a/.zarray: not valid JSON', '{"shape": [2'],
  ['CORRUPT', 'g/a/.zarray: its shape must be', array2({ shape: [-1] })],
  ['UNSUPPORTED', 'g/a/.zarray: its zarr_format is 4', array2({ zarr_format: 4 })],
])('fails with %s, naming the document: %s', (code, message, document) => {
  expect(() => openObjects({ ...STORE, 'g/a/.zarray': document })).toThrow(netcdfError(code, message));
});

it('warns of an array that has lost its metadata', () => {
  const file = openObjects({ ...STORE, 'lost/0.0': 'chunk', 'new/c/0/0': 'chunk', 'notes/read.me': 'text' });
  expect(file.warnings).toEqual(
    ['lost', 'new'].map((name) => `made.zarr: "${name}" is left out, since it has no metadata`),
  );
});

it('limits the depth of groups', () => {
  const metadata = { [`${'g/'.repeat(65)}.zgroup`]: GROUP_2 };
  expect(() => openObjects({ '.zmetadata': { metadata } })).toThrow(netcdfError('TOO_LARGE', 'nested'));
});

it('sees an append after sync', () => {
  const root = folderOf(STORE);
  const file = NetcdfFile.openSync(root);
  writeFileSync(join(root, 'g/a/.zarray'), JSON.stringify(array2({ shape: [13] })));
  expect([file.sync(), file.variable('g/a').shape]).toEqual([true, [13]]);
  file.close();
});
