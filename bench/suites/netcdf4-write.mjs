import { rmSync, statSync } from 'node:fs';
import { bestOf, command, inC, inNode, inspected, peakMegabytes } from '../harness/contenders.mjs';
import { dataPath } from '../harness/data.mjs';
import { execute, netcdfCommand } from '../harness/programs.mjs';

const WORK = new URL('../work/write-netcdf4.mjs', import.meta.url).href;
const output = dataPath(`written-${process.pid}.nc`);
const before = () => rmSync(output, { force: true });

/** What libnetcdf finds in a file: each variable's values, and the storage of those that are measured. */
const DESCRIBE = `import hashlib, netCDF4, sys
file, digest = netCDF4.Dataset(sys.argv[1]), hashlib.sha1()
file.set_auto_maskandscale(False)
for name, v in file.variables.items():
    digest.update(repr((name, v.shape, v.ndim > 1 and (v.chunking(), v.filters()))).encode() + v[:].tobytes())
print(digest.hexdigest())`;

const checked = (contender, remark = () => '') =>
  inspected(contender, () => {
    const result = execute(['/usr/bin/python3', '-c', DESCRIBE, output]);
    const note = `file of ${(statSync(output).size / 1e6).toFixed(2)} MB${remark()}`;
    before();
    return { result, note };
  });

const running = (commandLine) =>
  checked(command(commandLine, { before }), () => `, peak of ${peakMegabytes(commandLine).toFixed(0)} MB`);

/** netCDF-4 ignores the size hint. What counts is the chunk cache, which whole chunks can do without. */
function routesOf(parameters) {
  const withCache = (cacheBytes) => inC('write_netcdf4', { ...parameters, cacheBytes });
  const hasWholeChunks = parameters.chunks && parameters.recordsAtOnce % parameters.chunks[0] === 0;
  return { 'a chunk cache': withCache(2 ** 26), ...(hasWholeChunks && { 'no chunk cache': withCache(1) }) };
}

function writingTable({ file, shape }) {
  const deflated = { chunks: [4, ...shape.slice(1).map((length) => Math.ceil(length / 2))], deflate: 4 };
  const row = (name, options, target) => {
    const parameters = { file, shape, output, recordsAtOnce: shape[0], ...options };
    return {
      name,
      target,
      ours: checked(inNode(WORK, 'writeNetcdf4', parameters)),
      variants: { 'on one thread': checked(inNode(WORK, 'writeNetcdf4', { ...parameters, threads: 1 })) },
      rivals: { libnetcdf: checked(bestOf(routesOf(parameters))) },
    };
  };
  const rows = [
    row('shuffle and deflate 4', deflated, 4.5),
    row('shuffle and deflate 4, record by record', { ...deflated, recordsAtOnce: 1 }, 4.5),
    row('chunked, not compressed', { chunks: deflated.chunks }),
    row('contiguous', {}),
  ];
  return { title: `Writing ${shape.join(' x ')} floats to netCDF-4; neither side waits for the disk`, rows };
}

function copyingTable(classic, deflated) {
  const [records, rows, columns] = deflated.shape;
  const variableBytes = 4 * records * rows * columns;
  // nccopy's -m is only its copy buffer, so it gets as much again for each chunk cache.
  const row = (name, { file }, flags, bytes, target) => {
    const memory = String(Math.round(bytes));
    return {
      name,
      target,
      ours: running(netcdfCommand('copy', ...flags, '-m', memory, file, output)),
      rivals: { nccopy: running(['nccopy', ...flags, '-m', memory, '-h', memory, '-e', '100003', file, output]) },
    };
  };
  const toSeries = ['-V', 't', '-c', `t:${records},19,20`];
  return {
    title: `netcdf copy of ${deflated.shape.join(' x ')} values: the whole command`,
    rows: [
      row('classic to shuffle and deflate 4', classic, ['-d', '4', '-s'], variableBytes, 3),
      row('maps to time series, memory for 3 times the variable', deflated, toSeries, 3 * variableBytes, 3),
      row('maps to time series, memory for 0.6 of the variable', deflated, toSeries, 0.6 * variableBytes, 3),
      row('storage unchanged', deflated, [], variableBytes),
    ],
  };
}

export function tables({ data }) {
  const records = data.records / 4;
  return [writingTable(data.classic(records)), copyingTable(data.classic(2 * records), data.deflated(2 * records))];
}
