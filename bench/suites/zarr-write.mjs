import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NetcdfFile } from 'netcdf-native';
import { condaProgram, hasCondaOracles } from '../../scripts/setup/conda-oracles.mjs';
import { bestOf, inNode, inspected, selfTimed } from '../harness/contenders.mjs';
import { cached, dataPath } from '../harness/data.mjs';
import { execute } from '../harness/programs.mjs';

const WORK = new URL('../work/zarr-write.mjs', import.meta.url).href;
const SCRIPT = fileURLToPath(new URL('../work/zarr_write.py', import.meta.url));
const output = dataPath(`written-${process.pid}.zarr`);

const python = (task) => [condaProgram('python'), SCRIPT, JSON.stringify({ ...task, output })];

/** Each layout as our options and as tensorstore's metadata. They are those that the suite zarr-read reads. */
function layoutsOf([, rows, columns]) {
  const large = [4, Math.ceil(rows / 2), Math.ceil(columns / 2)];
  const chunks = [4, Math.ceil(rows / 8), Math.ceil(columns / 16)];
  const shards = [24, 8 * chunks[1], 16 * chunks[2]];
  const bytes = { name: 'bytes', configuration: { endian: 'little' } };
  const codecs = [bytes, { name: 'zstd', configuration: { level: 3, checksum: false } }];
  const sharding = { chunk_shape: chunks, codecs, index_codecs: [bytes, { name: 'crc32c' }] };
  const version2 = (name, storage, compressor) => ({
    name,
    format: 'zarr2',
    storage: { chunks: large, ...storage },
    driver: 'zarr',
    metadata: { chunks: large, compressor },
  });
  return [
    version2('Blosc chunks', { blosc: {} }, { id: 'blosc', cname: 'lz4', clevel: 5, shuffle: 1 }),
    {
      name: `zstd chunks of ${chunks.join(' x ')} in shards`,
      format: 'zarr3',
      storage: { chunks, shards, zstd: 3 },
      driver: 'zarr3',
      metadata: {
        chunk_grid: { name: 'regular', configuration: { chunk_shape: shards } },
        codecs: [{ name: 'sharding_indexed', configuration: sharding }],
      },
    },
    version2('chunks that are not compressed', { deflate: 0 }, null),
  ];
}

function megabytesIn(folder) {
  const entries = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, name)));
  return entries.reduce((bytes, stats) => bytes + (stats.isFile() ? stats.size : 0), 0) / 1e6;
}

/** tensorstore reads what each side has written. */
const checked = (contender, driver) => async (budget) => {
  const { note, ...measurement } = await inspected(contender, () => ({ result: execute(python({ driver })) }))(budget);
  const size = `store of ${megabytesIn(output).toFixed(1)} MB`;
  rmSync(output, { recursive: true });
  return { ...measurement, note: note ? `${note}, ${size}` : size };
};

function rowOf({ name, format, storage, driver, metadata }, values, shape) {
  const ours = (more) =>
    checked(inNode(WORK, 'writeZarr', { values, shape, output, format, storage, ...more }), driver);
  const route = (transaction, context = {}) =>
    selfTimed((budget) => python({ values, shape, driver, metadata, context, transaction, ...budget }));
  const routes = {
    'one write': route(false),
    'in a transaction': route(true),
    '2 files at once': route(false, { file_io_concurrency: { limit: 2 } }),
  };
  return {
    name,
    target: 1,
    ours: ours(),
    variants: { 'record by record': ours({ recordsAtOnce: 1 }), 'on one thread': ours({ threads: 1 }) },
    rivals: { tensorstore: checked(bestOf(routes), driver) },
  };
}

export function tables({ data }) {
  if (!hasCondaOracles())
    return [{ title: 'Writing Zarr', text: () => "Left out, as conda-forge's tensorstore was not found." }];
  const { file, shape } = data.classic();
  const values = cached(`t-${shape.join('x')}.bin`, (path) => {
    const source = NetcdfFile.openSync(file);
    writeFileSync(path, source.variable('t').toArray());
    source.close();
  });
  const title = `Writing ${shape.join(' x ')} floats to Zarr; neither side waits for the disk`;
  return [{ title, rows: layoutsOf(shape).map((layout) => rowOf(layout, values, shape)) }];
}
