import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NetcdfFile } from 'netcdf-native';
import { condaProgram, hasCondaOracles } from '../../scripts/setup/conda-oracles.mjs';
import { bestOf, inNode, inspected, selfTimed } from '../harness/contenders.mjs';
import { cached, dataPath, warm } from '../harness/data.mjs';
import { served } from '../harness/delaying-server.mjs';
import { Digest } from '../harness/digest.mjs';
import { execute } from '../harness/programs.mjs';

const WORK = new URL('../work/zarr-read.mjs', import.meta.url).href;
const SCRIPT = fileURLToPath(new URL('../work/zarr_read.py', import.meta.url));
const READ_OPENED = fileURLToPath(new URL('../work/read-opened.mjs', import.meta.url));
const DELAY_MS = 30;

const python = (task) => [condaProgram('python'), SCRIPT, JSON.stringify(task)];

/** Shards of 24 records. The chunks have `depth` records, and divide the grid into `across` by `2 * across`. */
function sharded([, rows, columns], depth, across) {
  const chunks = [depth, Math.ceil(rows / across), Math.ceil(columns / across / 2)];
  const bytes = { name: 'bytes', configuration: { endian: 'little' } };
  const sharding = {
    chunk_shape: chunks,
    codecs: [bytes, { name: 'zstd', configuration: { level: 3, checksum: false } }],
    index_codecs: [bytes, { name: 'crc32c' }],
  };
  const shard = [24, across * chunks[1], 2 * across * chunks[2]];
  const metadata = {
    chunk_grid: { name: 'regular', configuration: { chunk_shape: shard } },
    codecs: [{ name: 'sharding_indexed', configuration: sharding }],
  };
  const name = `zstd chunks of ${chunks.join(' x ')} in shards`;
  return { name, id: `shards-${chunks.join('x')}`, driver: 'zarr3', metadata };
}

/** Blosc has zarr-python 2's defaults, and the chunks of the netCDF-4 file. The others have about 32 and 4 KiB. */
function layoutsOf(shape) {
  const chunks = [4, ...shape.slice(1).map((length) => Math.ceil(length / 2))];
  const metadata = { chunks, compressor: { id: 'blosc', cname: 'lz4', clevel: 5, shuffle: 1 } };
  return [{ name: 'Blosc chunks', id: 'blosc', driver: 'zarr', metadata }, sharded(shape, 4, 8), sharded(shape, 1, 12)];
}

/** The benchmark's variable, as tensorstore writes it. */
function storeOf({ file, shape }, { id, driver, metadata }) {
  const folder = cached(`${id}-${shape.join('x')}.zarr`, (store) => {
    const values = dataPath(`values-${process.pid}.bin`);
    const source = NetcdfFile.openSync(file);
    writeFileSync(values, source.variable('t').toArray());
    source.close();
    execute(python({ work: 'make', values, shape, store, driver, metadata }));
    rmSync(values);
  });
  for (const name of readdirSync(folder, { recursive: true })) {
    if (statSync(join(folder, name)).isFile()) warm(join(folder, name));
  }
  return folder;
}

/** Python would take a minute over the digest, so it leaves its values in a file. */
function inPython(task) {
  const result = dataPath(`result-${process.pid}.bin`);
  const digest = () => {
    const values = readFileSync(result);
    rmSync(result);
    return { result: String(new Digest().add(values)) };
  };
  return inspected(
    selfTimed((budget) => python({ ...task, ...budget, result })),
    digest,
  );
}

function tensorstore(task, context) {
  const route = (isFresh, more) =>
    inPython({ ...task, work: 'tensorstore', isFresh, context: { ...context, ...more } });
  return bestOf({
    'new array': route(true),
    'reused array': route(false),
    'reused array, 2 reads at once': route(false, { file_io_concurrency: { limit: 2 } }),
  });
}

function localRow({ name, ...task }) {
  const ours = (options) => inNode(WORK, 'netcdfNative', { ...task, ...options });
  return {
    name,
    target: 2,
    ours: ours(),
    variants: { awaited: ours({ isAwaited: true }), 'into a new array': ours({ isFresh: true }) },
    rivals: { tensorstore: tensorstore(task) },
    beside: { 'zarr-python': inPython({ ...task, work: 'zarr-python' }), zarrita: inNode(WORK, 'zarrita', task) },
  };
}

/** The ratio is the share of its speed that a read keeps. */
function remoteRow({ name, store, isFresh = true, ...task }) {
  const over = (delayMs, contenderFor) =>
    served(dirname(store), delayMs, (url) => contenderFor({ ...task, store: `${url}/${basename(store)}` }));
  const reading = (remote) =>
    selfTimed((budget) => [process.execPath, READ_OPENED, JSON.stringify({ ...remote, isFresh, ...budget })]);
  const opening = (remote) => inNode(WORK, 'netcdfNative', { ...remote, isAwaited: true, isFresh });
  const context = { http_request_concurrency: { limit: 128 } };
  return {
    name,
    target: 0.8,
    ours: over(DELAY_MS, reading),
    rivals: { 'without the delay': over(0, reading) },
    beside: {
      'opening too': over(DELAY_MS, opening),
      'tensorstore, opening too': over(DELAY_MS, (remote) =>
        inPython({ ...remote, work: 'tensorstore', isFresh, context }),
      ),
    },
  };
}

export function tables({ data }) {
  const title = 'Reading Zarr whole';
  if (!hasCondaOracles()) {
    return [{ title, text: () => "Left out, as conda-forge's tensorstore, which writes the stores, was not found." }];
  }
  const source = data.classic();
  const tasks = layoutsOf(source.shape).map((layout) => {
    const { name, driver } = layout;
    return { name, driver, shape: source.shape, store: storeOf(source, layout) };
  });
  const reusing = { ...tasks[0], name: `${tasks[0].name}, into a reused array`, isFresh: false };
  return [
    { title: `${title}: warm cache`, rows: tasks.map(localRow) },
    {
      title: `${title}: from a server that delays each reply by ${DELAY_MS} ms`,
      rows: [...tasks, reusing].map(remoteRow),
    },
  ];
}
