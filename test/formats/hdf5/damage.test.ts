import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/file/netcdf-file.js';
import { lookup3 } from '../../../lib/formats/hdf5/checksum.js';
import { netcdfError } from '../../support/errors.js';
import { makeFixtures } from './oracles.js';

const paths = makeFixtures('small', 'small_nodes');
const bytesOf = (name) => readFileSync(paths[name]);
const open = (bytes) => NetcdfFile.openInMemory('damaged.h5', bytes, { onWarning() {} });

/** Everything in a file, but for arrays that damage has made large. */
function readAll(bytes) {
  using file = open(bytes);
  const groups = [...file.rootGroup.walk()].map((group) => [group.types, group.attributes.map(({ value }) => value)]);
  return [groups, file.variables.map((v) => [v.fullName, v.attributes.length, v.size < 1e5 && v.toArray()])];
}

function damaged(name, change) {
  const bytes = bytesOf(name);
  change(bytes);
  return () => readAll(bytes);
}

describe('a damaged file', () => {
  it.each([
    ['\x89HDF', 20, 'superblock'],
    ['OHDR', 30, 'object header'],
    ['FRHP', 30, 'fractal heap'],
    ['FHDB', 30, 'fractal heap direct block'],
    ['BTHD', 14, 'version 2 B-tree header'],
    ['BTLF', 8, 'version 2 B-tree node'],
    ['FAHD', 9, 'fixed array'],
    ['FADB', 20, 'fixed array data block'],
    ['EAHD', 20, 'extensible array'],
    ['EAIB', 20, 'extensible array index block'],
    ['EADB', 20, 'extensible array data block'],
  ])('fails the checksum of %j', (signature, offset, structure) => {
    const read = damaged('small_latest', (bytes) => {
      bytes[bytes.indexOf(signature, 0, 'latin1') + offset] ^= 1;
    });
    expect(read).toThrow(
      netcdfError('CORRUPT', new RegExp(`^damaged.h5: .*HDF5 ${structure} at address \\d+ fails its checksum`)),
    );
  });

  it('has a cycle in a B-tree', () => {
    const read = damaged('small_nodes_earliest', (bytes) => {
      const node = bytes.indexOf('TREE\x01\x01');
      bytes.writeUInt32LE(node, node + 24 + 32);
    });
    expect(read).toThrow(netcdfError('CORRUPT', /B-tree node at address \d+ .* cycle/));
  });

  it('has a cycle of continuations', () => {
    const read = damaged('small_earliest', (bytes) => {
      // The root's header starts with a continuation message; this points it at itself.
      const message = Number(bytes.readBigUInt64LE(64)) + 16;
      expect(bytes.readUInt16LE(message)).toBe(0x10);
      bytes.writeUInt32LE(message, message + 8);
      bytes.writeUInt32LE(24, message + 16);
    });
    expect(read).toThrow(netcdfError('CORRUPT', 'continuations in a cycle'));
  });

  it('has an address past the end', () => {
    const root = damaged('small_latest', (bytes) => {
      bytes.writeUInt32LE(1e9, 36);
      bytes.writeUInt32LE(lookup3(bytes, 0, 44), 44);
    });
    expect(root).toThrow(netcdfError('CORRUPT', /object header at address 1000000000 .* past the end/));
    const chunk = damaged('small_earliest', (bytes) =>
      bytes.writeUInt32LE(1e9, bytes.indexOf('TREE\x01\x00') + 24 + 32),
    );
    expect(chunk).toThrow(netcdfError('CORRUPT', /variable "fixed": the HDF5 chunk at address 1000000000/));
  });

  it.each(['small_earliest', 'small_latest'])('%s, cut anywhere, says so', (name) => {
    const bytes = bytesOf(name);
    for (let length = 8; length < bytes.length; length += 211) {
      expect(() => readAll(bytes.subarray(0, length))).toThrow(netcdfError('TRUNCATED', 'damaged.h5'));
    }
  });

  it('that is cut short still gives what it has', () => {
    using file = open(bytesOf('small_nodes_latest').subarray(0, -1));
    expect(file.isIncomplete).toBe(true);
    expect([...file.variable('x').toArray()]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  });

  it.each(['small_earliest', 'small_latest'])('%s, with any bytes changed, reads or gives a reason', (name) => {
    const original = bytesOf(name);
    const used = [...original.keys()].filter((at) => original.subarray(Math.max(0, at - 4), at + 1).some(Boolean));
    const change = fc.tuple(
      fc.nat(used.length - 1).map((n) => used[n]),
      fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x7f, 0xff)),
    );
    const codes = ['CORRUPT', 'TRUNCATED', 'UNSUPPORTED', 'UNKNOWN_FORMAT', 'TOO_LARGE'];
    const property = fc.property(fc.noBias(fc.array(change, { minLength: 1, maxLength: 4 })), (changes) => {
      const bytes = Buffer.from(original);
      for (const [at, value] of changes) bytes[at] = value;
      try {
        readAll(bytes);
      } catch (error) {
        expect(codes, error.cause?.stack ?? error.stack).toContain(error.code);
      }
    });
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 500) });
  });
});
