// Teaches the package a chunked format of many objects, and converts a dataset of it:
//   node examples/tiles-provider.mjs in.tiles out.nc
//
// A dataset is a folder, a zip archive or a URL. It holds a header, tiles.json, and an object for each chunk:
//   { "version": 1,
//     "dimensions": { "time": 24, "x": 100 },
//     "attributes": { "title": "A day" },
//     "variables": { "t": { "type": "int16", "dimensions": ["time", "x"], "chunks": [6, 50], "fill": -999,
//                           "codecs": ["delta", "shuffle", "gzip"], "attributes": { "scale_factor": 0.01 } } } }
// The object t/2.1 is the third chunk of t in time and the second in x. A chunk without an object is all fill.
import { fileURLToPath } from 'node:url';
import {
  Attribute,
  chunkedStore,
  copy,
  Dimension,
  NetcdfError,
  NetcdfFile,
  registerCodec,
  Variable,
} from 'netcdf-native';

const HEADER_KEY = 'tiles.json';
const MAX_HEADER_BYTES = 2 ** 24;
const UNSIGNED = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array };

// The package has "shuffle" and "gzip". "delta" is this format's own: each integer is stored as its difference from
// the one before.
registerCodec({
  name: 'delta',
  decodeSync(bytes, { elementSize }) {
    const values = new UNSIGNED[elementSize](bytes.buffer);
    for (let i = 1; i < values.length; i++) values[i] += values[i - 1];
    return values;
  },
});

function parseHeader(bytes) {
  let header;
  try {
    header = JSON.parse(new TextDecoder().decode(bytes));
  } catch (cause) {
    throw new NetcdfError('CORRUPT', `${HEADER_KEY} is not JSON: ${cause.message}`, { cause });
  }
  if (header?.version !== 1) throw new NetcdfError('UNSUPPORTED', `${HEADER_KEY} is not of version 1`);
  return header;
}

function attributesOf({ attributes = {} }) {
  return Object.entries(attributes).map(([name, value]) => new Attribute(name, value));
}

function variableOf(input, name, description, known) {
  const { type, chunks, fill, codecs } = description;
  const dimensions = (description.dimensions ?? []).map((dimension) => {
    if (known.has(dimension)) return known.get(dimension);
    throw new NetcdfError('CORRUPT', `its dimension "${dimension}" is not defined`, { variable: name });
  });
  const shape = dimensions.map(({ length }) => length);

  // The provider only says where each chunk lies. Fetching, decoding on every core, the cache, read-ahead, views and
  // unpacking come with the store.
  const store = chunkedStore(input, {
    shape,
    chunkShape: chunks ?? shape,
    dtype: type,
    fill,
    codecs,
    locate: (wanted) => wanted.map((chunk) => ({ key: `${name}/${chunk.join('.') || 0}` })),
  });
  const attributes = attributesOf(description);
  if (fill !== undefined) attributes.push(new Attribute('_FillValue', fill, type));
  return new Variable({ name, type, dimensions, attributes, store });
}

// The generators wait at each `yield*`, so they serve `open` and `openSync` alike.
export class TilesProvider {
  fileTypeId = 'Tiles';
  fileTypeDescription = 'A header and an object for each chunk';
  #headerBytes;

  *recognise(input) {
    if (input.source) return false;
    this.#headerBytes = yield* input.storage.read(HEADER_KEY, { maxBytes: MAX_HEADER_BYTES });
    return this.#headerBytes !== undefined;
  }

  *openInput(input, file) {
    // A provider that the caller names is asked to open even what it has not recognised.
    if (!this.#headerBytes && !(yield* this.recognise(input))) {
      throw new NetcdfError('UNKNOWN_FORMAT', `this is not a folder with a ${HEADER_KEY}`);
    }
    const header = parseHeader(this.#headerBytes);
    const dimensions = new Map();
    for (const [name, length] of Object.entries(header.dimensions ?? {})) {
      dimensions.set(name, file.addDimension(undefined, new Dimension(name, length)));
    }
    for (const attribute of attributesOf(header)) file.addAttribute(undefined, attribute);
    for (const [name, description] of Object.entries(header.variables ?? {})) {
      file.addVariable(undefined, variableOf(input, name, description, dimensions));
    }
  }
}

NetcdfFile.registerIOProvider(TilesProvider);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [input, output] = process.argv.slice(2);
  if (!output) {
    console.error('usage: node examples/tiles-provider.mjs in.tiles out.nc');
    process.exit(2);
  }
  await copy(input, output, { format: 'netcdf4', deflate: 4 });
}
