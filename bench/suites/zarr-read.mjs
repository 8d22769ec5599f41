import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NetcdfFile } from 'netcdf-native';
import { condaProgram, hasCondaOracles } from '../../scripts/setup/conda-oracles.mjs';
import { bestOf, inNode, inspected, selfTimed } from '../harness/contenders.mjs';
import { cached, dataPath } from '../harness/data.mjs';
import { served } from '../harness/delaying-server.mjs';
import { Digest } from '../harness/digest.mjs';
import { execute } from '../harness/programs.mjs';

const WORK = new URL('../work/zarr-read.mjs', import.meta.url).href;
const SCRIPT = fileURLToPath(new URL('../work/zarr_read.py', import.meta.url));
const DELAY_MS = 30;

const python = (task) => [condaProgram('python'), SCRIPT, JSON.stringify(task)];

/** Blosc has zarr-python 2's defaults, and the chunks of the netCDF-4 file. A shard has 768 chunks of 32 KiB. */
function layoutsOf([, rows, columns]) {
  const chunks = [4, Math.ceil(rows / 2), Math.ceil(columns / 2)];
  const small = [4, Math.ceil(rows / 8), Math.ceil(columns / 16)];
  const bytes = { name: 'bytes', configuration: { endian: 'little' } };
  const sharding = {
    chunk_shape: small,
    codecs: [bytes, { name: 'zstd', configuration: { level: 3, checksum: false } }],
    index_codecs: [bytes, { name: 'crc32c' }],
  };
  const blosc = { chunks, compressor: { id: 'blosc', cname: 'lz4', clevel: 5, shuffle: 1 } };
  const shards = {
    chunk_grid: { name: 'regular', configuration: { chunk_shape: [24, 8 * small[1], 16 * small[2]] } },
    codecs: [{ name: 'sharding_indexed', configuration: sharding }],
  };
  return [
    { name: 'Blosc chunks', id: 'blosc', driver: 'zarr', metadata: blosc },
    { name: 'small zstd chunks in shards', id: 'shards', driver: 'zarr3', metadata: shards },
  ];
}

/** The benchmark's variable, as tensorstore writes it. */
function storeOf({ file, shape }, { id, driver, metadata }) {
  return cached(`${id}-${shape.join('x')}.zarr`, (store) => {
    const values = dataPath(`values-${process.pid}.bin`);
    const source = NetcdfFile.openSync(file);
    writeFileSync(values, source.variable('t').toArray());
    source.close();
    execute(python({ work: 'make', values, shape, store, driver, metadata }));
    rmSync(values);
  });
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
function remoteRow({ name, store, ...task }) {
  const over = (delayMs, contenderFor) =>
    served(dirname(store), delayMs, (url) => contenderFor({ ...task, store: `${url}/${basename(store)}` }));
  const ours = (options) => (remote) => inNode(WORK, 'netcdfNative', { ...remote, isAwaited: true, ...options });
  const context = { http_request_concurrency: { limit: 128 } };
  return {
    name,
    target: 0.8,
    ours: over(DELAY_MS, ours({ isOpen: true })),
    rivals: { 'without the delay': over(0, ours({ isOpen: true })) },
    beside: {
      'opening too': over(DELAY_MS, ours()),
      'tensorstore, opening too': over(DELAY_MS, (remote) =>
        inPython({ ...remote, work: 'tensorstore', isFresh: false, context }),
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
  return [
    { title: `${title}: warm cache`, rows: tasks.map(localRow) },
    { title: `${title}: from a server that delays each reply by ${DELAY_MS} ms`, rows: tasks.map(remoteRow) },
  ];
}
