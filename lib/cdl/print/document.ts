import { basename } from 'node:path';
import { REUSE_PRIVATELY } from '../../array/blocks.js';
import { isTyped } from '../../array/dtype.js';
import { giveTurn, isTurnDue } from '../../concurrency.js';
import { building } from '../../formats/building.js';
import type { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';
import { run } from '../../steps.js';
import { DataChoice } from './choice.js';
import { HeaderPrinter, homesOfTypes, type Printable } from './header.js';
import type { PrintOptions } from './options.js';
import { Output } from './output.js';
import { RowPrinter } from './rows.js';
import { cdlName } from './strings.js';

/** How much is read at once. */
const BLOCK_BYTES = 2 ** 21;
/** How much text gathers before it is handed on. */
const PART_BYTES = 2 ** 16;
/** How many numbers are printed between looks at that: enough to share among threads. */
const NUMBERS_PER_STEP = 2 ** 15;
/** How many other values are printed between looks at the clock. */
const VALUES_PER_LOOK = 64;

/** The file as CDL, in parts of modest size. Each is valid until the next is asked for. */
export async function* cdlParts(file: Printable, options: PrintOptions): AsyncGenerator<Buffer> {
  const out = new Output(options.lineLength);
  await run(building(file), options.signal);
  for (const variable of printOutline(out, file, options)) {
    if (isTurnDue()) await giveTurn();
    if (!variable) continue;
    const rows = new RowPrinter(out, variable, options);
    const step = isTyped(variable.dtype) ? NUMBERS_PER_STEP : 1;
    const blocks = variable.blocks({
      maxBytes: BLOCK_BYTES,
      rowMajor: true,
      ...REUSE_PRIVATELY,
      signal: options.signal,
    });
    for await (const { array } of blocks) {
      const { storage } = array;
      for (let at = 0; at < storage.length; at += step) {
        rows.print(storage, at, Math.min(storage.length, at + step));
        if (out.length >= PART_BYTES) yield out.take();
        if (at % VALUES_PER_LOOK === 0 && isTurnDue()) await giveTurn();
      }
    }
  }
  yield out.take();
}

/** The file's declarations as CDL, as `ncdump -h` prints them. */
export function headerBytes(file: Printable): Buffer {
  const out = new Output();
  for (const _ of printOutline(out, file, { data: 'none' }));
  return out.take();
}

/** Prints all but the values, and stops at each variable whose values come next, and after each declaration. */
function* printOutline(out: Output, file: Printable, options: PrintOptions): Generator<Variable | undefined> {
  const choice = new DataChoice(file.rootGroup, options);
  const homes = homesOfTypes(file.rootGroup);

  function* printGroup(group: Group): Generator<Variable | undefined> {
    yield* new HeaderPrinter(out, file, group, options, homes).print();
    if (choice.hasSection(group)) {
      out.indented('data:\n');
      yield* group.variables.filter((variable) => choice.hasValues(variable));
    }
    for (const child of group.groups) {
      const name = cdlName(child.name);
      out.text('\n');
      out.indented(`group: ${name} {\n`);
      out.indent += 2;
      yield* printGroup(child);
      out.indented(`} // group ${name}\n`);
      out.indent -= 2;
    }
  }

  out.text(`netcdf ${cdlName(options.name ?? datasetName(file.location))} {\n`);
  yield* printGroup(file.rootGroup);
  out.text('}\n');
}

/** The last part of a path or a URL, up to its last dot. */
function datasetName(location: string): string {
  const path = /^https?:\/\//i.test(location) ? location.replace(/[?#].*/, '') : location;
  return basename(path).replace(/\.[^.]*$/, '');
}
