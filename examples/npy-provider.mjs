// Teaches the package a format of your own, here NumPy's .npy, and converts a file of it:
//   node examples/npy-provider.mjs in.npy out.nc
import { AbstractIOServiceProvider, copy, Dimension, NetcdfError, NetcdfFile, RawStore, Variable } from 'netcdf-native';

const MAGIC = '\x93NUMPY';
const KINDS = { i: 'int', u: 'uint', f: 'float' };

const bytesAt = (source, position, length) => Buffer.from(source.bytes(position, length));

/** The header is a Python dictionary, such as `{'descr': '<f4', 'fortran_order': False, 'shape': (2, 3), }`. */
function readHeader(source) {
  const [major, minor] = source.bytes(MAGIC.length, 2);
  const width = major === 1 ? 2 : 4;
  const length = bytesAt(source, 8, width).readUIntLE(0, width);
  const text = bytesAt(source, 8 + width, length).toString('latin1');
  const type = /'descr': '([<>|])([iu][1248]|f[48])'/.exec(text);
  const shape = /'shape': \(([\d, ]*)\)/.exec(text);
  if (!type || !shape) throw new NetcdfError('UNSUPPORTED', `not an array of plain numbers: ${text.trim()}`);
  const [, order, [kind, size]] = type;
  return {
    version: `${major}.${minor}`,
    offset: 8 + width + length,
    dtype: `${KINDS[kind]}${size * 8}`,
    size: Number(size),
    bigEndian: order === '>',
    isColumnMajor: text.includes("'fortran_order': True"),
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
  };
}

/** The bytes that a block of this shape takes. */
const bytesIn = (shape, size) => shape.reduce((product, length) => product * length, size);

class NpyProvider extends AbstractIOServiceProvider {
  fileTypeId = 'NPY';
  fileTypeDescription = 'A NumPy array';
  #version;

  get fileTypeVersion() {
    return this.#version;
  }

  isValidFile(source) {
    return bytesAt(source, 0, MAGIC.length).toString('latin1') === MAGIC;
  }

  open(source, file) {
    super.open(source, file);
    const { version, offset, dtype, size, bigEndian, isColumnMajor, shape } = readHeader(source);
    this.#version = version;
    file.expectSize(offset + bytesIn(shape, size), source.size);

    // The provider only says where the values lie. Sections, views, conversion and threads come with the store.
    const strides = shape.map((_, dim) => bytesIn(isColumnMajor ? shape.slice(0, dim) : shape.slice(dim + 1), size));
    const store = new RawStore(source, { dtype, bigEndian, offset, strides });
    const dimensions = shape.map((length, dim) => file.addDimension(undefined, new Dimension(`dim${dim}`, length)));
    file.addVariable(undefined, new Variable({ name: 'data', type: dtype, dimensions, store }));
  }
}

NetcdfFile.registerIOProvider(NpyProvider);

const [input, output] = process.argv.slice(2);
if (!output) {
  console.error('usage: node examples/npy-provider.mjs in.npy out.nc');
  process.exit(2);
}
const file = await NetcdfFile.open(input);
const { dtype, shape } = file.variable('data');
console.log(`${file.fileTypeId} ${file.fileTypeVersion}: ${dtype} [${shape}]`);
file.close();
await copy(input, output, { format: 'netcdf4' });
