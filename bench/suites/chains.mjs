import { inNode } from '../harness/contenders.mjs';
import { cached } from '../harness/data.mjs';
import { writeChain } from '../work/chains.mjs';

const WORK = new URL('../work/chains.mjs', import.meta.url).href;

function rowsOf(count, kilobytes) {
  const file = cached(`chain-${count}-${kilobytes}.mesg`, (path) => writeChain(path, count, kilobytes * 1000));
  const open = (by, isAwaited) => inNode(WORK, 'openChain', { file, by, isAwaited });
  const name = `${count} messages of about ${kilobytes} KB`;
  return [
    {
      name: `${name}, by source.bytes`,
      target: 0.5,
      ours: open('bytes', true),
      rivals: { openSync: open('bytes', false) },
    },
    { name: `${name}, by a Scan`, target: 0.7, ours: open('scan', true), rivals: { openSync: open('scan', false) } },
  ];
}

export function tables({ quick }) {
  const count = quick ? 400 : 4000;
  const rows = [...rowsOf(count, 20), ...rowsOf(10 * count, 20), ...rowsOf(count, 2000)];
  return [{ title: 'An awaited `open` of a chain of messages', rows }];
}
