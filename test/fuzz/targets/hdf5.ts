import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lookup3 } from '../../../lib/formats/hdf5/checksum.js';
import { Cursor } from '../../../lib/formats/hdf5/cursor.js';
import { FractalHeap } from '../../../lib/formats/hdf5/fractal-heap.js';
import { NetcdfDataset, NetcdfFile, NetcdfWriter } from '../../../lib/index.js';
import { exercise, QUIET } from '../exercise.js';
import { generated, NETCDF4_CDL, pythonFixture, SAMPLE_CDL } from '../fixtures.js';
import { mutateBlindly, mutateField } from '../mutate-bytes.js';
import { Random } from '../random.js';

const OPTIONS = { ...QUIET, allowExternalFiles: false };

const seal = (bytes, at, checksum) => new DataView(bytes.buffer, bytes.byteOffset).setUint32(at, checksum, true);

function before(prototype, method, act) {
  const original = prototype[method];
  prototype[method] = function (...args) {
    act(this, ...args);
    return original.apply(this, args);
  };
  return () => Object.assign(prototype, { [method]: original });
}

/**
 * Only the parser knows where a mutated structure ends, so each checksum is repaired just before it is verified.
 * That writes to the input, which is then a file with the same effect on the package as it ships.
 */
function repairChecksums() {
  before(Cursor.prototype, 'verified', ({ bytes, start, end }) => {
    if (end - 4 >= start) seal(bytes, end - 4, lookup3(bytes, start, end - 4));
  });
  before(FractalHeap.prototype, 'verifyDirectBlock', ({ blockPrefixSize: at }, { bytes }) => {
    if (at + 4 <= bytes.length) seal(bytes, at, lookup3(bytes.fill(0, at, at + 4)));
  });
}

const read = (input, random) =>
  exercise(random.pick([NetcdfFile, NetcdfDataset]).openInMemory('input.h5', input, OPTIONS), random);

/** The fields that the parser reads in a sound file, in a list for each kind of structure, so that rare kinds count. */
async function fieldsOf(bytes) {
  const structures = new Map();
  const stop = before(Cursor.prototype, 'skip', (cursor, length) => {
    if (length === 0 || cursor.bytes.buffer !== bytes.buffer) return;
    const fields = structures.get(cursor.structure) ?? new Map();
    const at = cursor.bytes.byteOffset - bytes.byteOffset + cursor.at;
    // Records and heap identifiers are taken as blocks, and split without a cursor.
    const width = length <= 8 ? length : 4;
    for (let part = 0; part + width <= Math.min(length, 48); part += width)
      fields.set(at + part, { at: at + part, width });
    structures.set(cursor.structure, fields);
  });
  await exercise(NetcdfFile.openInMemory('seed.h5', bytes, OPTIONS), new Random('fields'));
  stop();
  return [...structures.values()].map((fields) => [...fields.values()]);
}

async function targetOf(files, run = read) {
  const seeds = [];
  for (const bytes of files) seeds.push({ bytes, structures: await fieldsOf(bytes) });
  repairChecksums();
  return {
    mutate(random) {
      const { bytes: original, structures } = random.pick(seeds);
      const bytes = Buffer.from(original);
      const fields = random.pick(structures);
      const first = random.below(fields.length);
      for (let left = random.few(); left > 0; left--) {
        // Fields that must agree with each other are usually neighbours.
        const field = random.oneIn(3)
          ? random.pick(random.pick(structures))
          : fields[(first + random.below(6)) % fields.length];
        mutateField(bytes, field, fields, false, random);
      }
      return random.oneIn(10) ? mutateBlindly(bytes, random) : bytes;
    },
    run,
  };
}

/** Plain HDF5 from h5py, in the earliest and the latest layout. */
export function hdf5(folder) {
  pythonFixture(
    'test/formats/hdf5/fixtures.py',
    folder,
    'small',
    'shared',
    'narrow',
    'small_nodes',
    'filters',
    'assorted',
  );
  const names = readdirSync(folder).filter((name) => name.endsWith('.h5'));
  return targetOf(names.sort().map((name) => readFileSync(join(folder, name))));
}

/** netCDF-4 from the C library: dimension scales, user types and groups. */
export function netcdf4(folder) {
  const path = join(folder, 'seed.nc');
  return targetOf([generated(NETCDF4_CDL, 'nc4', path), generated(SAMPLE_CDL, 'nc7', path)]);
}

/** Files that have been updated, and so have spare blocks and a note of them, are damaged and updated again. */
export function hdf5Update(folder) {
  const path = join(folder, 'updated.nc');
  const update = () => {
    const out = NetcdfWriter.open(path);
    try {
      for (const variable of out.file.variables.filter(
        ({ type, size }) => typeof type === 'string' && size > 0 && size < 1e5,
      )) {
        const first = variable.shape.map(() => 0);
        const next = variable.dimensions[0]?.isUnlimited ? first.with(0, variable.shape[0]) : first;
        if (variable.dtype !== 'string') variable.set(next, variable.get(first));
      }
      out.renameDimension(out.file.rootGroup.dimensions[0] ?? 'none', `renamed${out.file.variables[0]?.size}`);
      out.close();
    } finally {
      out.abort();
    }
  };
  const seeds = [generated(NETCDF4_CDL, 'nc4', path), generated(SAMPLE_CDL, 'nc7', path)].map((bytes) => {
    writeFileSync(path, bytes);
    for (let n = 0; n < 3; n++) update();
    return readFileSync(path);
  });
  return targetOf(seeds, (input) => {
    writeFileSync(path, input);
    update();
  });
}
