import { fileURLToPath } from 'node:url';
import { inC, inNode, peakMegabytes } from '../harness/contenders.mjs';
import { cached } from '../harness/data.mjs';
import { execute, program } from '../harness/programs.mjs';
import { markdownTable } from '../harness/table.mjs';

const WORK = new URL('../work/compounds.mjs', import.meta.url);
const STORAGES = { contiguous: {}, chunked: { chunks: [16_384] }, deflated: { chunks: [16_384], deflate: 4 } };
const FORMS = {
  columns: 'all members as new columns',
  reused: 'all members into reused columns',
  member: 'one member',
  objects: 'objects',
};

/** Reports of 32 bytes: a double, an int, a float, a nested pair of floats and an array of four shorts. */
const fileOf = (storage, length) =>
  cached(`compounds-${storage}-${length}.nc`, (file) =>
    execute(program('compounds', { make: true, file, length, ...STORAGES[storage] })),
  );

function timeTable(length) {
  const row = (storage, form, target) => {
    const parameters = { file: fileOf(storage, length), length, form };
    return {
      name: `${storage}, ${FORMS[form]}`,
      target,
      ours: inNode(WORK.href, 'readCompounds', parameters),
      variants: target && { 'on one thread': inNode(WORK.href, 'readCompounds', { ...parameters, threads: 1 }) },
      rivals: { libnetcdf: inC('compounds', parameters) },
    };
  };
  const rows = [
    ...Object.keys(STORAGES).map((storage) => row(storage, 'columns', 1)),
    ...Object.keys(STORAGES).map((storage) => row(storage, 'reused', 1)),
    row('contiguous', 'member', 1),
    row('contiguous', 'objects'),
  ];
  return { title: `Reading ${length} compound values of 32 bytes`, rows };
}

/** What a read adds to the peak of the same program on a file of a few values. */
function memoryTable(length, quick) {
  const growth = (storage, commandFor) => {
    const [few, all] = [STORAGES.chunked.chunks[0], length].map((n) =>
      peakMegabytes(commandFor(fileOf(storage, n), n)),
    );
    return all - few;
  };
  const row = (storage, form, target) => {
    const ours = growth(storage, (file) => [process.execPath, fileURLToPath(WORK), file, form]);
    const theirs = growth(storage, (file, n) => program('compounds', { file, length: n, form, once: true }));
    const verdict = target && !quick ? `${target}${theirs / ours < target ? ' (missed)' : ''}` : '';
    return [`${storage}, ${FORMS[form]}`, ours.toFixed(1), theirs.toFixed(1), (theirs / ours).toFixed(2), verdict];
  };
  const text = () =>
    markdownTable([
      ['Work', 'netcdf-native, MB', 'libnetcdf, MB', 'Times smaller', 'Target'],
      ...Object.keys(STORAGES).map((storage) => row(storage, 'columns', 1)),
      row('contiguous', 'member', 1),
      row('contiguous', 'objects'),
    ]);
  return { title: `Memory that reading ${length} compound values adds to a process`, text };
}

export function tables({ quick }) {
  const length = quick ? 50_000 : 1_000_000;
  return [timeTable(length), memoryTable(length, quick)];
}
