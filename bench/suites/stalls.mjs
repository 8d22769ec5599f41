import { fileURLToPath } from 'node:url';
import { NetcdfWriter } from 'netcdf-native';
import { cached, dataPath } from '../harness/data.mjs';
import { execute } from '../harness/programs.mjs';
import { markdownTable } from '../harness/table.mjs';

const WORK = fileURLToPath(new URL('../work/stalls.mjs', import.meta.url));
const TARGET_MS = 50;

/** A netCDF-4 file with the dimensions and the variables, `[name, dtype, valueAt, attributes, storage]`, that span them all. */
function made(name, dimensions, variables) {
  return cached(`${name}-${Object.values(dimensions).join('x')}.nc`, (path) => {
    const out = NetcdfWriter.create(path, { format: 'netcdf4' });
    for (const [dimension, length] of Object.entries(dimensions)) out.addDimension(dimension, length);
    for (const [variable, dtype, valueAt, attributes, storage] of variables) {
      const added = out.addVariable(variable, dtype, Object.keys(dimensions), { attributes, ...storage });
      added.writeSync(
        undefined,
        Array.from({ length: added.size }, (_, n) => valueAt(n)),
      );
    }
    out.close();
  });
}

/** What a table converts value by value: times, strings and 64-bit integers. */
const observations = (length) =>
  made('observations', { time: length }, [
    ['time', 'float64', (n) => n, { units: 'seconds since 2000-01-01' }],
    ['name', 'string', (n) => `station ${n}`],
    ['id', 'int64', (n) => BigInt(n) * 7919n],
    ['level', 'int16', (n) => (n * 7919) % 1000, { _FillValue: Int16Array.of(0) }],
  ]);

const wide = (count) =>
  made(
    `variables-${count}`,
    { x: 20 },
    Array.from({ length: count }, (_, k) => [
      `v${k}`,
      'float32',
      (n) => n + k,
      { units: 'K', long_name: `field ${k}` },
    ]),
  );

const picture = (side) => made('picture', { y: side, x: side }, [['v', 'int16', (n) => (n * n) % 30_011]]);

const deflated = (side) =>
  made('deflated', { y: side, x: side }, [
    ['v', 'int16', (n) => n % 1009, {}, { deflate: 1, chunks: [side / 10, side] }],
  ]);

function rowsOf(data, quick) {
  const scale = quick ? 100 : 1;
  const grid = { file: data.classic(data.records / 4).file, variables: ['t', 'p'] };
  const series = { file: observations(1e6 / scale), variables: ['name', 'id', 'level'] };
  const many = { file: wide(5000 / scale), variables: Array.from({ length: 5000 / scale }, (_, k) => `v${k}`) };
  const output = (extension) => dataPath(`stall-${process.pid}.${extension}`);
  const to = (extension, inputs) =>
    Object.entries(inputs).map(([kind, input]) => [
      `\`extract\` to \`.${extension}\`, ${kind}`,
      'extract',
      { ...input, output: output(extension) },
    ]);
  const inputs = { 'a grid': grid, 'times and strings': series, 'many variables': many };
  const map = { file: picture(4000 / scale), variables: ['v'] };
  const chunked = { file: deflated(2000 / scale), variables: ['v'] };
  const count = 2e6 / scale;
  return [
    ...['parquet', 'arrow', 'csv', 'nc'].flatMap((extension) => to(extension, inputs)),
    ...to('jsonl', { 'times and strings': series }),
    ...to('npy', { 'a grid': { ...grid, variables: ['t'] }, strings: { ...series, variables: ['name'] } }),
    ['`open` and `selectAsync`, one of many variables', 'select', many],
    ['`recordBatches`, a grid', 'recordBatches', grid],
    ['`plot`, a map', 'plot', { ...map, output: output('png') }],
    ['`plot`, a map 4,000 pixels wide', 'plot', { ...map, output: output('png'), options: { width: 4000 } }],
    ['`plot`, a series', 'plot', { ...series, variables: ['level'], output: output('png') }],
    ['`writeCDL`, times and strings', 'print', { ...series, method: 'writeCDL' }],
    ['`writeCDL`, many variables', 'print', { ...many, method: 'writeCDL' }],
    ['`writeNcML`, many variables', 'print', { ...many, method: 'writeNcML' }],
    ['`readArrays`, many variables', 'readArrays', many],
    ['`read`, times and strings', 'readLocal', series],
    ['`read`, a view with a table of offsets', 'readTable', chunked],
    ['`readPoints`, a grid', 'readPoints', { ...grid, count }],
    ['`readPoints`, deflated chunks', 'readPoints', { ...chunked, count }],
    ['`readPoints`, by byte ranges', 'readPoints', { ...map, count: count / 2, isRemote: true }],
    ['`write`, strings', 'write', { dtype: 'string', count: count / 2, output: output('nc') }],
    ['`write`, numbers in an ordinary array', 'write', { dtype: 'float32', count, output: output('nc') }],
    ['reading by byte ranges, a grid', 'read', { ...grid, fragment: 'bytes' }],
    ['reading by OPeNDAP, a grid', 'read', { ...grid, fragment: 'dap2' }],
    ['reading by OPeNDAP, strings', 'read', { ...series, fragment: 'dap2' }],
    ['reading by OPeNDAP, many variables', 'read', { ...many, variables: ['v0'], fragment: 'dap2' }],
    ['reading by OPeNDAP, a sequence', 'readSequence', { records: 1e6 / scale }],
    ['serving a grid, as a file and by OPeNDAP', 'serve', { ...grid, paths: ['', '.dods', '.dods'] }],
    ['serving strings', 'serve', { ...series, paths: ['.dods'] }],
    ['serving many variables', 'serve', { ...many, paths: ['.dds', '.das', '.dods'] }],
  ];
}

function stalls(data, quick) {
  const rows = rowsOf(data, quick).map(([name, call, parameters]) => {
    const { ms, longest } = JSON.parse(execute([process.execPath, WORK, call, JSON.stringify(parameters)]));
    return [name, Math.round(ms), Math.round(longest), `${TARGET_MS}${longest > TARGET_MS ? ' (missed)' : ''}`];
  });
  return markdownTable([['Call', 'Time, ms', 'Longest stall, ms', 'Target'], ...rows]);
}

export function tables({ data, quick }) {
  return [
    {
      title: 'How long awaited calls hold the event loop',
      text: () => stalls(data, quick),
    },
  ];
}
