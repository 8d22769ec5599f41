import { readFileSync, rmSync } from 'node:fs';
import { inC, inNode, inspected } from '../harness/contenders.mjs';
import { dataPath } from '../harness/data.mjs';
import { Digest } from '../harness/digest.mjs';

const WORK = new URL('../work/define-in-turn.mjs', import.meta.url).href;

export function tables({ quick }) {
  const output = dataPath(`defined-${process.pid}.nc`);
  const withDigest = (contender) =>
    inspected(contender, () => {
      const result = String(new Digest().add(readFileSync(output)));
      rmSync(output);
      return { result };
    });
  const count = quick ? 100 : 2000;
  const parameters = { output, variables: count, length: 100 };
  const rows = [
    {
      name: `${count} variables`,
      target: 1,
      ours: withDigest(inNode(WORK, 'defineInTurn', parameters)),
      rivals: { libnetcdf: withDigest(inC('define_in_turn', parameters)) },
    },
    // The C library moves all data for each new variable, and would take minutes.
    {
      name: `${10 * count} variables`,
      ours: withDigest(inNode(WORK, 'defineInTurn', { ...parameters, variables: 10 * count })),
      rivals: {},
    },
  ];
  return [{ title: 'Defining and writing classic variables in turn, 100 values each', rows }];
}
