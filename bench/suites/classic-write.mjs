import { readFileSync, rmSync } from 'node:fs';
import { command, inC, inNode, inspected } from '../harness/contenders.mjs';
import { dataPath } from '../harness/data.mjs';
import { Digest } from '../harness/digest.mjs';
import { netcdfCommand } from '../harness/programs.mjs';

const WORK = new URL('../work/write-classic.mjs', import.meta.url).href;

export function tables({ data }) {
  const { file, shape } = data.classic();
  const output = dataPath(`written-${process.pid}.nc`);
  const before = () => rmSync(output, { force: true });
  // The two files must be the same, byte for byte.
  const withDigest = (contender) =>
    inspected(contender, () => {
      const result = String(new Digest().add(readFileSync(output)));
      before();
      return { result };
    });
  const writing = (name, target, options) => {
    const parameters = { file, shape, output, recordsAtOnce: shape[0], ...options };
    return {
      name,
      target,
      ours: withDigest(inNode(WORK, 'writeClassic', parameters)),
      rivals: { libnetcdf: withDigest(inC('write_classic', parameters)) },
    };
  };
  const copying = {
    name: '`netcdf copy` against `nccopy`, start-up included',
    target: 3,
    ours: withDigest(command(netcdfCommand('copy', file, output), { before })),
    rivals: { libnetcdf: withDigest(command(['nccopy', file, output], { before })) },
  };
  const rows = [
    writing('whole variable, no fill', 3, { fill: false }),
    writing('whole variable, with fill', 3, { fill: true }),
    writing('whole variable, no fill, one thread', undefined, { fill: false, threads: 1 }),
    writing('record by record, no fill', undefined, { fill: false, recordsAtOnce: 1 }),
    writing('record by record, with fill', undefined, { fill: true, recordsAtOnce: 1 }),
    copying,
  ];
  return [{ title: 'Writing a new classic file; neither side waits for the disk', rows }];
}
