import fc from 'fast-check';

const integer = (bits, isSigned) => {
  const span = 2n ** BigInt(bits);
  const anywhere = isSigned ? fc.bigInt(-span / 2n + 1n, span / 2n - 1n) : fc.bigInt(0n, span - 1n);
  return fc
    .oneof(anywhere, fc.bigInt(0n, 100n))
    .map((value) => (bits === 64 ? `${value}${isSigned ? 'LL' : 'ULL'}` : `${value}`));
};
const real = (arbitrary) =>
  fc
    .oneof(
      arbitrary,
      fc.integer().map((n) => n / 64),
    )
    .map((value) => (Number.isFinite(value) ? value.toExponential() : `${value}`));
const text = (length) =>
  fc
    .array(fc.constantFrom('a', 'Z', ' ', '\\"', '\\\\', '\\t', '\\n', '\\001', '~'), length)
    .map((all) => `"${all.join('')}"`);

const CLASSIC = {
  byte: integer(8, true),
  short: integer(16, true),
  int: integer(32, true),
  float: real(fc.float()),
  double: real(fc.double()),
};
const WIDE = {
  ...CLASSIC,
  ubyte: integer(8, false),
  ushort: integer(16, false),
  uint: integer(32, false),
  int64: integer(64, true),
  uint64: integer(64, false),
};
const CONSTANTS = { classic: CLASSIC, cdf5: WIDE, 'netCDF-4': { ...WIDE, string: text({ maxLength: 30 }) } };

const NAMES = ['v', 'a_rather_long_name_that_moves_the_first_line_break', 'é', '\\2\\ m', 'x.y'];

function attribute(owner, constants) {
  const typed = Object.entries(constants).map(([type, value]) =>
    fc.array(value, { minLength: 1, maxLength: 12 }).map((values) => [`${type} `, values.join(', ')]),
  );
  return fc
    .oneof(
      text({ maxLength: 40 }).map((value) => ['', value]),
      ...typed,
    )
    .map(([type, values]) => `${type}${owner}:a = ${values} ;`);
}

function values(type, constants, shape) {
  const size = shape.reduce((product, length) => product * length, 1);
  if (type !== 'char')
    return fc.array(fc.oneof({ arbitrary: constants[type], weight: 9 }, fc.constant('_')), {
      // ncgen aborts on some short lists for three dimensions.
      minLength: shape.length > 2 ? size : 1,
      maxLength: size,
      size: 'max',
    });
  const row = shape.at(-1) ?? 1;
  return fc.array(text({ minLength: 1, maxLength: row }), { minLength: size / row, maxLength: size / row });
}

function variable(name, constants, lengths) {
  const axes = fc.subarray(lengths.map((_, dim) => dim));
  return fc.tuple(fc.constantFrom('char', ...Object.keys(constants)), axes).chain(([type, dims]) => {
    const fill = type === 'char' ? fc.constant(null) : fc.option(constants[type], { freq: 2 });
    const given = values(
      type,
      constants,
      dims.map((dim) => lengths[dim]),
    );
    return fc.tuple(attribute(name, constants), fill, fc.option(given)).map(([other, fillValue, data]) => ({
      declaration: `${type} ${name}${dims.length ? `(${dims.map((dim) => `d${dim}`)})` : ''} ; ${other} ${fillValue ? `${name}:_FillValue = ${fillValue} ;` : ''}`,
      data: data ? `${name} = ${data.join(', ')} ;` : '',
    }));
  });
}

/** Random CDL for a kind of file, as `ncgen -k` names it. */
export function randomCdl(kind) {
  const constants = CONSTANTS[kind];
  const lengths = fc.tuple(
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: 1, max: 25 }),
  );
  return fc
    .tuple(lengths, fc.boolean(), attribute('', constants))
    .chain(([shape, hasRecords, global]) =>
      fc
        .tuple(...NAMES.map((name) => variable(name, constants, shape)))
        .map((variables) =>
          [
            'netcdf random {\ndimensions:',
            ...shape.map((length, dim) => `d${dim} = ${dim === 0 && hasRecords ? 'UNLIMITED' : length} ;`),
            'variables:',
            ...variables.map(({ declaration }) => declaration),
            global,
            'data:',
            ...variables.map(({ data }) => data),
            '}',
          ].join('\n'),
        ),
    );
}
