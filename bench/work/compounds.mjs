import { fileURLToPath } from 'node:url';
import { NetcdfFile, setThreadCount } from 'netcdf-native';
import { Digest } from '../harness/digest.mjs';

/** For each form of the result: how it is read, and its columns in the order of programs/compounds.c. */
const FORMS = {
  columns: {
    read: (report) => report.readMembersSync(),
    columnsOf: (arrays) => Object.values(arrays).map(({ storage }) => storage),
  },
  reused: {
    read: (report, last = {}) => {
      const into = Object.fromEntries(Object.entries(last).map(([name, { storage }]) => [name, storage]));
      return report.readMembersSync(undefined, undefined, { into });
    },
    columnsOf: (arrays) => Object.values(arrays).map(({ storage }) => storage),
  },
  member: {
    read: (report, last) => report.findMember('temperature').toArray(last),
    columnsOf: (values) => [values],
  },
  objects: {
    read: (report) => report.toArray(),
    columnsOf: (reports) => [
      Float64Array.from(reports, ({ time }) => time),
      Int32Array.from(reports, ({ station }) => station),
      Float32Array.from(reports, ({ temperature }) => temperature),
      Float32Array.from(reports, ({ wind }) => wind.u),
      Float32Array.from(reports, ({ wind }) => wind.v),
      Int16Array.from(reports.flatMap(({ flags }) => [...flags])),
    ],
  },
};

/** Opens `file`, reads its variable `report` in a form, and closes it. */
export function readCompounds({ file, form, threads }) {
  if (threads) setThreadCount(threads);
  const { read, columnsOf } = FORMS[form];
  let values;
  const run = () => {
    const last = form === 'reused' || form === 'member' ? values : undefined;
    values = undefined;
    const source = NetcdfFile.openSync(file);
    values = read(source.variable('report'), last);
    source.close();
  };
  const result = () => String(columnsOf(values).reduce((digest, column) => digest.add(column), new Digest()));
  return { run, result };
}

// As a program, it reads once, for its memory to be measured.
if (process.argv[1] === fileURLToPath(import.meta.url))
  readCompounds({ file: process.argv[2], form: process.argv[3] }).run();
