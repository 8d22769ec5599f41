import { strict as assert } from 'node:assert';
import { Writable } from 'node:stream';
import { attempt } from './outcome.js';

/** A few bytes can declare an array of any size, and whoever asks for all of it waits for all of it. */
const MOST_ELEMENTS = 20_000;

export const QUIET = { onWarning() {} };

const discarding = () => new Writable({ write: (_chunk, _encoding, done) => done() });

/** Whether all of a file's values are few enough to ask for. */
export const isSmall = (file) => file.variables.every(({ size }) => size <= MOST_ELEMENTS);

/** The whole variable, or a few elements of it from either end or spread over it. */
function sectionOf({ shape, size }, random) {
  if (size === 0 || (size <= MOST_ELEMENTS && !random.oneIn(4))) return undefined;
  const counts = shape.map((length, axis) => Math.min(length, axis < shape.length - 4 ? 1 : 3));
  const room = shape.map((length, axis) => length - counts[axis]);
  return random.pick([
    { origin: room.map(() => 0), shape: counts },
    { origin: room, shape: counts },
    { origin: room.map(() => 0), shape: counts, stride: shape.map((length) => Math.max(1, Math.floor(length / 3))) },
  ]);
}

async function exerciseVariable(variable, random) {
  await attempt(() => variable.attributes.map(({ value }) => value));
  await attempt(() => [variable.storageInfo, variable.axis, variable.time?.format(1), variable.projection]);
  const section = sectionOf(variable, random);
  const array = await attempt(() => (random.oneIn(8) ? variable.read(section) : variable.readSync(section)));
  if (array) assert.deepEqual(array.shape, section?.shape ?? variable.shape);
  if (variable.size > 0) await attempt(() => variable.get(variable.shape.map((length) => random.below(length))));
}

/** Asks an open file for all that it has, and closes it. */
export async function exercise(file, random) {
  try {
    for (const group of file.rootGroup.walk()) {
      await attempt(() => [group.types, group.dimensions, group.attributes.map(({ value }) => value)]);
    }
    for (const variable of file.variables) await exerciseVariable(variable, random);
    await attempt(
      random.pick([
        () => file.toNcML(),
        () => [file.detailInfo, file.toString()],
        () => file.writeCDL(discarding(), { special: true, data: isSmall(file) ? 'all' : 'none' }),
      ]),
    );
  } finally {
    file.close();
  }
}
