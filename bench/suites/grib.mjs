import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { NetcdfFile } from 'netcdf-native';
import { bestOf, command, inC, inNode, inspected, peakMegabytes } from '../harness/contenders.mjs';
import { cached, dataPath, warm } from '../harness/data.mjs';
import { Digest } from '../harness/digest.mjs';
import { execute, netcdfCommand, program } from '../harness/programs.mjs';
import { markdownTable, median } from '../harness/table.mjs';

const READ = new URL('../work/read.mjs', import.meta.url).href;
const OPEN = fileURLToPath(new URL('../work/open-grib.mjs', import.meta.url));
const LIMIT_MEGABYTES = 500;

const PACKINGS = [
  { name: 'simple', packing: 'grid_simple', target: 6 },
  { name: 'complex, with spatial differencing', packing: 'grid_complex_spatial_differencing', target: 5 },
  { name: 'CCSDS', packing: 'grid_ccsds', target: 2 },
  { name: 'JPEG 2000', packing: 'grid_jpeg', target: 2 },
];

/** The builds of ecCodes that are installed, the newest first. */
const builds = () => ['conda', 'system'].filter((build) => existsSync(program(`read_grib-${build}`, {})[0]));

/** A file that ecCodes has written from the first values of the benchmark's variable. */
function gribFile(data, packing, shape) {
  const make = (file) => {
    const source = `${file}.floats`;
    const classic = NetcdfFile.openSync(data.classic().file);
    writeFileSync(source, classic.variable('t').toArray());
    classic.close();
    execute(program(`make_grib-${builds()[0]}`, { source, file, shape, packing }));
    rmSync(source);
  };
  return cached(`${packing}-${shape.join('x')}.grib2`, make);
}

/** Each build, with a stream or a mapping. Only the newer can give floats, and JPEG 2000 takes too long for it to matter. */
function eccodesRoutes(file, shape, packing) {
  const ways = packing === 'grid_jpeg' ? ['mmap'] : ['stdio', 'mmap'];
  const routes = builds().flatMap((build) =>
    (build === 'conda' && packing !== 'grid_jpeg' ? ['float', 'double'] : ['double']).flatMap((type) =>
      ways.map((io) => [`${build}, ${type}, ${io}`, inC(`read_grib-${build}`, { file, shape, type, io })]),
    ),
  );
  if (packing === 'grid_jpeg' && builds().includes('system')) {
    const jpegThreads = availableParallelism();
    routes.push(["system, OpenJPEG's threads", inC('read_grib-system', { file, shape, io: 'mmap', jpegThreads })]);
  }
  return Object.fromEntries(routes);
}

function readTable(data, shape) {
  const resultBytes = shape.reduce((a, b) => a * b, 4);
  const rows = PACKINGS.map(({ name, packing, target }) => {
    const file = () => gribFile(data, packing, shape);
    const ours = (more) => (budget) =>
      inNode(READ, 'netcdfNative', { work: 'section', file: file(), variable: 't', width: 4, resultBytes, ...more })(
        budget,
      );
    let rival;
    const eccodes = (budget) => {
      rival ??= bestOf(eccodesRoutes(file(), shape, packing));
      return rival(budget);
    };
    return {
      name,
      target,
      prepare: () => warm(file()),
      ours: ours(),
      variants: { 'one thread': ours({ threads: 1 }) },
      rivals: { ecCodes: eccodes },
    };
  });
  return { title: `Reading ${shape[0]} GRIB fields of 16 bits`, rows };
}

function conversionTable(data, shape) {
  const title = 'GRIB to netCDF-4, start-up included';
  if (spawnSync('cdo', ['--version']).status !== 0) return { title, text: () => 'Left out, as CDO was not found.' };
  const output = dataPath(`converted-${process.pid}.nc`);
  const before = () => rmSync(output, { force: true });
  const inspect = () => {
    const copy = NetcdfFile.openSync(output);
    const variable = copy.variable('t');
    const values = variable.toArray();
    const { chunks, filters = [] } = variable.storageInfo;
    // The results are equal only if both tools have done the same work. CDO adds a dimension for the one level.
    const unshuffled = filters.filter(({ name }) => name !== 'shuffle');
    const storage = [variable.dtype, chunks.filter((length) => length > 1), JSON.stringify(unshuffled)];
    const result = [new Digest().add(values), ...storage].join(' ');
    copy.close();
    const note = `${(statSync(output).size / 1e6).toFixed(1)} MB`;
    before();
    return { result, note };
  };
  const cdoFlags = {
    plain: [],
    '--single': ['--single'],
    '--single --worker': ['--single', '--worker', String(availableParallelism())],
  };
  const row = (name, packing, level) => {
    const convert = (commandLine) => (budget) =>
      inspected(command([...commandLine, gribFile(data, packing, shape), output], { before }), inspect)(budget);
    const deflate = level ? ['-d', String(level)] : [];
    const zip = level ? ['-z', `zip_${level}`] : [];
    const ours = (...flags) => convert(netcdfCommand('copy', ...deflate, ...flags));
    const cdo = (flags) => convert(['cdo', '-s', ...flags, '-f', 'nc4', ...zip, 'copy']);
    return {
      name: `${name}, ${level ? `deflate level ${level}` : 'not compressed'}`,
      target: 4,
      prepare: () => warm(gribFile(data, packing, shape)),
      ours: ours(),
      // CDO does not shuffle unless it is asked to, and Debian's cannot.
      variants: { 'with shuffle': level && ours('-s') },
      rivals: {
        CDO: bestOf(Object.fromEntries(Object.entries(cdoFlags).map(([label, flags]) => [label, cdo(flags)]))),
      },
    };
  };
  return {
    title,
    rows: [
      row('simple', 'grid_simple'),
      row('simple', 'grid_simple', 1),
      row('simple', 'grid_simple', 4),
      row('CCSDS', 'grid_ccsds', 1),
    ],
  };
}

function openingTable(data, counts) {
  const row = (count) => {
    const commandLine = [process.execPath, OPEN, warm(gribFile(data, 'grid_simple', [count, 19, 36]))];
    const ms = median([1, 2, 3].map(() => Number(execute(commandLine))));
    const peak = peakMegabytes(commandLine);
    const limit = `${LIMIT_MEGABYTES}${peak >= LIMIT_MEGABYTES ? ' (missed)' : ''}`;
    return [count, ms.toFixed(0), ((1000 * ms) / count).toFixed(1), peak.toFixed(0), limit];
  };
  const header = ['Messages', 'Time, ms', 'For each, µs', 'Peak memory, MB', 'Limit'];
  return { title: 'Opening a GRIB file of many messages', text: () => markdownTable([header, ...counts.map(row)]) };
}

export function tables({ data, quick }) {
  if (builds().length === 0) return [{ title: 'GRIB', text: () => 'Left out, as ecCodes was not found.' }];
  const shape = quick ? [12, 37, 72] : [120, 361, 720];
  const counts = quick ? [100, 1000] : [10_000, 100_000];
  return [readTable(data, shape), conversionTable(data, shape), openingTable(data, counts)];
}
