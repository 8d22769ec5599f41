import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { createIndexSync, MultiArrayImpl, NetcdfWriter } from 'netcdf-native';
import { inNode } from '../harness/contenders.mjs';
import { cached, dataPath } from '../harness/data.mjs';

const WORK = new URL('../work/indexes.mjs', import.meta.url).href;
const [ROWS, COLUMNS] = [18, 36];

/** What the files of each archive are like. */
const KINDS = {
  'netCDF-4': { format: 'netcdf4', storage: { deflate: 1, shuffle: true, chunks: [1, ROWS, COLUMNS] } },
  'netCDF-4 packed': { format: 'netcdf4', storage: { deflate: 1, chunks: [1, ROWS, COLUMNS] }, isPacked: true },
  classic: { format: '64bit-offset' },
};

/** A file of one hour. If it is packed, its scale and offset are its own. */
function writeHour(path, hour, { format, storage, isPacked }) {
  const out = NetcdfWriter.create(path, { format, overwrite: true });
  out.addDimension('time', 'unlimited');
  out.addDimension('lat', ROWS);
  out.addDimension('lon', COLUMNS);
  const axis = (name, units) => out.addVariable(name, 'float64', [name], { attributes: { units } });
  const axes = [axis('time', 'hours since 2020-01-01'), axis('lat', 'degrees_north'), axis('lon', 'degrees_east')];
  const attributes = isPacked ? { scale_factor: 1 / (100 + hour), add_offset: hour } : {};
  const t = out.addVariable('t', isPacked ? 'int16' : 'float32', ['time', 'lat', 'lon'], { attributes, ...storage });
  const numbers = (length, at) => Float64Array.from({ length }, (_, n) => at(n));
  const values = [[hour], numbers(ROWS, (n) => 10 * n - 80), numbers(COLUMNS, (n) => 10 * n)];
  for (const [n, own] of values.entries())
    axes[n].copyin([0], new MultiArrayImpl([own.length], Float64Array.from(own)));
  const field = numbers(ROWS * COLUMNS, (n) => Math.round(1000 * Math.sin(n / 50 + hour)));
  t.copyin([0, 0, 0], new MultiArrayImpl([1, ROWS, COLUMNS], field));
  out.close();
}

/** Makes an archive and its index, unless they are there. */
function archive(kind, count) {
  const name = `archive-${kind.replace(' ', '-')}-${count}`;
  const glob = join(dataPath(name), '*.nc');
  const index = cached(`${name}.json`, (file) => {
    mkdirSync(dataPath(name), { recursive: true });
    for (let hour = 0; hour < count; hour++) writeHour(join(dataPath(name), `${hour}.nc`), hour, KINDS[kind]);
    createIndexSync(glob, file, { overwrite: true, onWarning() {} });
  });
  return { index, glob };
}

function row(kind, count, reads, target) {
  const by = (route) => (budget) =>
    inNode(WORK, 'pointSeries', { location: archive(kind, count)[route], reads })(budget);
  return {
    name: `${kind}: ${reads ? 'opened and read' : 'opened'}`,
    target,
    ours: by('index'),
    rivals: { glob: by('glob') },
  };
}

export function tables({ quick }) {
  const count = quick ? 100 : 10_000;
  return [
    {
      title: `A point's series from ${count} files of ${ROWS} x ${COLUMNS} values, by their index and by a glob`,
      rows: Object.keys(KINDS).flatMap((kind) => [row(kind, count, false, 10), row(kind, count, true)]),
    },
  ];
}
