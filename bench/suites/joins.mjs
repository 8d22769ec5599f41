import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bestOf, command, inNode, inspected, peakMegabytes, withEachHint } from '../harness/contenders.mjs';
import { cached, dataPath } from '../harness/data.mjs';
import { execute, netcdfCommand, program } from '../harness/programs.mjs';

const WORK = new URL('../work/joins.mjs', import.meta.url).href;

/** A folder of classic files of one record, an hour apart, with `float t` and `short p`. No two have the same `t`. */
function series(count, grid) {
  const shape = [1, ...grid];
  const folder = dataPath(`series-${count}-${grid.join('x')}`);
  const pathOf = (member) => join(folder, `f${`${member}`.padStart(5, '0')}.nc`);
  if (existsSync(pathOf(count - 1))) return folder;
  const model = cached(`small-${shape.join('x')}.nc`, (file) => execute(program('make_data', { file, shape })));
  const bytes = readFileSync(model);
  const size = grid[0] * grid[1];
  const record = bytes.length - (8 + 4 * size + 4 * Math.ceil(size / 2));
  mkdirSync(folder, { recursive: true });
  for (let member = 0; member < count; member++) {
    bytes.writeDoubleBE(member, record);
    bytes.writeFloatBE(member, record + 8);
    writeFileSync(pathOf(member), bytes);
  }
  return folder;
}

/** Times a command that writes one file. The result is a hash of the values that libnetcdf finds there. */
function concatenating(count, grid, commandLineFor) {
  return (budget) => {
    const output = dataPath(`joined-${process.pid}.nc`);
    const commandLine = commandLineFor(series(count, grid), output);
    const before = () => rmSync(output, { force: true });
    return inspected(command(commandLine, { before }), () => {
      const values = execute(['ncks', '-H', '-C', '-v', 'time,t,p', '-d', 'lat,0,1', '-d', 'lon,0,3', output]);
      before();
      const note = `${peakMegabytes(commandLine).toFixed(0)} MB`;
      before();
      return {
        result: createHash('sha256')
          .update(values.replace(/.*data:/s, ''))
          .digest('hex'),
        note,
      };
    })(budget);
  };
}

const ours = (folder, output) => netcdfCommand('copy', join(folder, '*.nc'), output);
const ncrcat = (folder, output) => ['ncrcat', '-h', '-p', folder, ...readdirSync(folder).sort(), output];

function copyRow(count, grid, target) {
  return {
    name: `${count} files`,
    target,
    ours: concatenating(count, grid, ours),
    rivals: { ncrcat: concatenating(count, grid, ncrcat) },
  };
}

function coldRow(count, grid, target) {
  const size = grid[0] * grid[1];
  const parameters = { folder: dataPath(`series-${count}-${grid.join('x')}`), count, size, cold: true };
  const withFiles = (contender) => (budget) => {
    series(count, grid);
    return contender(budget);
  };
  const routes = withEachHint('read_many', { ...parameters, minHint: size, maxHint: 16 * size });
  return {
    name: `${count} files of ${grid.join(' x ')} values`,
    target,
    ours: withFiles(inNode(WORK, 'readJoined', parameters)),
    rivals: { libnetcdf: withFiles(bestOf(routes)) },
  };
}

export function tables({ quick }) {
  const [few, many] = quick ? [70, 140] : [1000, 10_000];
  const small = [18, 36];
  return [
    {
      title: `Files of one record of ${small.join(' x ')} values, joined into one: the whole command`,
      rows: [copyRow(few, small, 1 / 5), copyRow(many, small)],
    },
    {
      title: 'One variable of a series of files, opened as one dataset and read whole: cold cache',
      rows: [
        coldRow(few, [73, 144], 1),
        coldRow(quick ? 4 : 160, [361, 720], 1),
        coldRow(quick ? 2 : 24, [1441, 1440], 1),
      ],
    },
  ];
}
