import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execute, netcdfCommand } from '../harness/programs.mjs';
import { markdownTable } from '../harness/table.mjs';

/** Ten times the objects may take this many times as long. */
const GROWTH_LIMIT = 12;

const each = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
const dimensions = (length) => (count) =>
  `dimensions:\n${each(count, (n) => `d${n} = ${length};`)}\nvariables:\n${each(count, (n) => `float d${n}(d${n});`)}`;

const LAYOUTS = [
  { name: 'dimensions, classic', kind: 'classic', cdl: dimensions(2) },
  { name: 'unlimited dimensions, netCDF-4', kind: 'nc4', cdl: dimensions('UNLIMITED') },
  {
    name: 'groups',
    kind: 'nc4',
    cdl: (count) => `dimensions: t = 2;\n${each(count, (n) => `group: g${n} { variables: float v(t); }`)}`,
  },
];

function fileOf(folder, { name, kind, cdl }, count) {
  const path = join(folder, `${name.replace(/\W+/g, '-')}-${count}.nc`);
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.cdl`, `netcdf many {\n${cdl(count)}\n}\n`);
  execute(netcdfCommand('gen', '-k', kind, '-o', path, `${path}.cdl`));
  return path;
}

function timeOfInfo(path) {
  const start = performance.now();
  execute(netcdfCommand('info', path), { stdio: 'ignore' });
  return performance.now() - start;
}

function table({ data, quick }) {
  const folder = join(dirname(data.classic(4).file), 'many-objects');
  const counts = quick ? [20, 200] : [2000, 20_000];
  const rows = LAYOUTS.map((layout) => {
    const [few, many] = counts.map((count) => timeOfInfo(fileOf(folder, layout, count)));
    const limit = `${GROWTH_LIMIT}${many / few < GROWTH_LIMIT ? '' : ' (missed)'}`;
    return [layout.name, few.toFixed(0), many.toFixed(0), (many / few).toFixed(1), limit];
  });
  return markdownTable([['Objects', ...counts.map((count) => `${count}, ms`), 'Growth', 'Limit'], ...rows]);
}

export const tables = (context) => [{ title: '`netcdf info` on many objects', text: () => table(context) }];
