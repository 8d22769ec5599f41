import { readFileSync, rmSync } from 'node:fs';
import { bestOf, inC, inNode, inspected, withEachHint } from '../harness/contenders.mjs';
import { dataPath } from '../harness/data.mjs';
import { Digest } from '../harness/digest.mjs';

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
      variants: { 'on one thread': withDigest(inNode(WORK, 'writeClassic', { ...parameters, threads: 1 })) },
      rivals: { libnetcdf: withDigest(bestOf(withEachHint('write_classic', { ...parameters, minHint: 2 ** 16 }))) },
      beside: { 'libnetcdf by default': withDigest(inC('write_classic', parameters)) },
    };
  };
  const rows = [
    writing('whole variable, no fill', 2.2, { fill: false }),
    writing('whole variable, with fill', undefined, { fill: true }),
    writing('record by record, no fill', undefined, { fill: false, recordsAtOnce: 1 }),
    writing('record by record, with fill', undefined, { fill: true, recordsAtOnce: 1 }),
  ];
  return [{ title: 'Writing a new classic file; neither side waits for the disk', rows }];
}
