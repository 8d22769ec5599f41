// Responses written by hand from the DAP 2.0 specification (ESE-RFC-004), with nothing of our server in them.

export const ints = (...values) => Buffer.from(Int32Array.from(values).buffer).swap32();
const floats = (...values) => Buffer.from(Float32Array.from(values).buffer).swap32();
const doubles = (...values) => Buffer.from(Float64Array.from(values).buffer).swap64();
const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
const string = (text) => Buffer.concat([ints(Buffer.byteLength(text)), padded(Buffer.from(text))]);
const array = (encode, values) => Buffer.concat([ints(values.length, values.length), encode(...values)]);
const [START, END] = [ints(0x5a << 24), ints(0xa5 << 24)];

const LATS = [10, 20, 30];
const LONS = [0, 90, 180, 270];
const indexes = (slab, length) => {
  const [first, stride, last] = slab ?? [0, 1, length - 1];
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, n) => first + n * stride);
};

/** The grid, or one of its parts, which then comes in a structure. */
function grid([rows, columns], part) {
  const [ys, xs] = [indexes(rows, 3), indexes(part === 'lon' ? rows : columns, 4)];
  const cells = ys.flatMap((y) => xs.map((x) => 10 * y - x));
  const along = (values, positions) => positions.map((n) => values[n]);
  const parts = {
    sst: [`Int16 sst[lat = ${ys.length}][lon = ${xs.length}];`, array(ints, cells)],
    lat: [`Float32 lat[lat = ${ys.length}];`, array(floats, along(LATS, ys))],
    lon: [`Float64 lon[lon = ${xs.length}];`, array(doubles, along(LONS, xs))],
  };
  if (part) return [`Structure { ${parts[part][0]} } sst;`, parts[part][1]];
  const { sst, lat, lon } = parts;
  return [`Grid {\n ARRAY:\n ${sst[0]}\n MAPS:\n ${lat[0]}\n ${lon[0]}\n} sst;`, sst[1], lat[1], lon[1]];
}

function casts(_slabs, part) {
  const fields = { depth: ['Float64 depth;', doubles, [1.5, 2.5]], ship: ['String ship;', string, ['Fram', 'Maud']] };
  const chosen = part ? [fields[part]] : Object.values(fields);
  const records = [0, 1].flatMap((n) => [START, ...chosen.map(([, encode, values]) => encode(values[n]))]);
  return [`Sequence { ${chosen.map(([text]) => text).join(' ')} } casts;`, ...records, END];
}

/** For a variable's slabs and the member that is asked for: its declaration, then its values. */
const VARIABLES = {
  sst: grid,
  flags([slab]) {
    const values = indexes(slab, 5).map((n) => 60 * n);
    return [`Byte flags[${values.length}];`, array((...bytes) => padded(Buffer.from(bytes)), values)];
  },
  count: () => ['UInt16 count;', ints(65_535)],
  level: () => ['Byte level;', ints(200)],
  'place%20names'([slab]) {
    const values = indexes(slab, 2).map((n) => ['Tromsø', 'Bergen!!'][n]);
    return [`String place%20names[n = ${values.length}];`, ints(values.length), ...values.map(string)];
  },
  buoy: () => ['Structure { Int32 id; } buoy;', ints(-7)],
  casts,
};

export const DAS = `Attributes {
  # A comment.
  sst {
    Float32 scale_factor 0.5;
    Int16 _FillValue -1;
    String note "a \\"quoted\\" word";
    lat { String units "degrees_north"; }
  }
  buoy { id { Int32 range 1, 9; } }
  NC_GLOBAL { String title "By hand"; }
}
`;

/** The DDS and the data response for a constraint. */
export function respond(constraint) {
  const projections = constraint ? constraint.split(',') : Object.keys(VARIABLES);
  const parts = projections.map((projection) => {
    const [name, member] = projection.replace(/\[.*?\]/g, '').split('.');
    const slabs = [...projection.matchAll(/\[(\d+)(?:(?::(\d+))?:(\d+))?\]/g)].map(([, a, stride = 1, b = a]) =>
      [a, stride, b].map(Number),
    );
    return VARIABLES[name.replace(' ', '%20')](slabs, member);
  });
  const dds = `Dataset {\n${parts.map(([text]) => text).join('\n')}\n} by_hand;\n`;
  return { dds, dods: Buffer.concat([Buffer.from(`${dds}Data:\n`), ...parts.flatMap(([, ...values]) => values)]) };
}
