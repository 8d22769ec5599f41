// The reading work of read.mjs for h5wasm, which is libhdf5 in WebAssembly. It cannot reuse a destination.
import { Digest } from '../harness/digest.mjs';

/** The start, end and step of a section along each axis. */
const rangesOf = ({ origin, shape, stride }) =>
  shape.map((length, axis) => {
    const step = stride?.[axis] ?? 1;
    return [origin[axis], origin[axis] + (length - 1) * step + 1, step];
  });

export async function h5wasm({ file, variable, work, ...section }) {
  const { File, ready } = await import('h5wasm/node');
  await ready;
  const ranges = rangesOf(section);
  const run = (deliver = () => {}) => {
    const opened = new File(file, 'r');
    const dataset = opened.get(variable);
    if (work === 'records') {
      for (let record = 0; record < section.shape[0]; record++) deliver(dataset.slice([[record, record + 1]]));
    } else {
      deliver(dataset.slice(ranges));
    }
    opened.close();
  };
  const result = () => {
    const digest = new Digest();
    run((values) => digest.add(values));
    return String(digest);
  };
  return { run, result };
}
