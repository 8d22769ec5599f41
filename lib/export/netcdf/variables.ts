import type { Subset } from '../../analysis/subset.js';
import { giveTurn, isTurnDue } from '../../concurrency.js';
import { reductionsOf, stagesOf } from '../../labelled/computed.js';
import { textAmong } from '../../model/attribute.js';
import { run } from '../../steps.js';
import { computedCoordinate, coordinateArrays, coordinateSource, dataArray, type Output, sourceOf } from './arrays.js';
import { renamedMethods, withoutRepeats } from './cell-methods.js';
import { describeComputed } from './computed.js';
import { acrossSeam, isShuffled } from './order.js';
import { OutputArray } from './output-array.js';
import { areaDimensions, type Extent, extentsOf } from './reduced.js';
import { ArrayList, wordsIn } from './references.js';
import { describeSamples } from './samples.js';

/** The arrays of an output, in their order, and those among them that are the subsets' coordinates and bounds. */
export async function collectArrays(output: Output, subsets: readonly Subset[]) {
  const list = new ArrayList(output);
  const own: OutputArray[][] = [];
  const named = new Set(subsets.map((subset) => !subset.parts.computed && sourceOf(output, subset)));
  // Coordinates go beside their dimensions, in the root group, where every variable finds them.
  for (const subset of subsets) {
    own.push(await coordinatesOf(output, subset, list, named));
    if (isTurnDue()) await giveTurn();
  }
  const data: OutputArray[] = [];
  for (const subset of subsets) {
    data.push(list.register(mainArray(output, subset, list)));
    if (isTurnDue()) await giveTurn();
  }

  const dimensions = new Set(subsets.flatMap((subset) => subset.dimensions.map(({ name }) => name)));
  // The statistic of a coordinate keeps its name, so the scalar that says what it ran over needs another.
  const statistics = new Set(
    data.flatMap(({ name }, n) => (subsets[n].parts.computed && !dimensions.has(name) ? name : [])),
  );
  const dataNames = new Set(data.map(({ name }) => name));
  const spans = new Map<string, string[]>();
  for (const [n, subset] of subsets.entries()) {
    for (const companion of stagesOf(subset).flatMap(({ result }) => result.parts.companions ?? []))
      list.register(new OutputArray({ ...companion, dimensions: [], isComputed: true }));
    const scalarNames = new Map<string, string>();
    for (const extent of await extentsOf(output, subset)) {
      const plain = statistics.has(extent.name) ? `${extent.name}_extent` : extent.name;
      if (dimensions.has(plain) || dataNames.has(plain)) continue;
      const name = numberedBySpan(plain, extent, spans);
      const [scalar, ...bounds] = computedCoordinate({ ...extent, name }, [], extent.source);
      scalarNames.set(extent.name, name);
      own[n].push(list.register(scalar));
      for (const array of bounds) list.register(array);
    }
    listCoordinates(data[n], own[n]);
    if (!output.isRagged) describeSamples(data[n], own[n]);
    fitCellMethods(data[n], subset, own[n], scalarNames);
    if (isTurnDue()) await giveTurn();
  }
  for (const [n, array] of data.entries()) {
    for (const coordinate of own[n]) await list.follow(coordinate);
    await list.follow(array, true);
    if (isTurnDue()) await giveTurn();
  }
  await run(list.checkingDimensionNames(), output.signal);
  return {
    arrays: list.arrays,
    coordinates: [...new Set([...own.flat(), ...data.filter((array) => array.isCoordinateVariable)])],
  };
}

/** Subsets that were reduced over different parts of one dimension each need a scalar: `time`, then `time_2`. */
function numberedBySpan(name: string, { bounds, attributes }: Extent, spans: Map<string, string[]>): string {
  const span = `${bounds?.toArray()} ${textAmong(attributes, 'units')}`;
  const known = spans.get(name) ?? [];
  spans.set(name, known);
  if (!known.includes(span)) known.push(span);
  return span === known[0] ? name : `${name}_${known.indexOf(span) + 1}`;
}

/** Registers a subset's coordinates and their bounds, and returns the coordinates. */
async function coordinatesOf(
  output: Output,
  subset: Subset,
  list: ArrayList,
  named: ReadonlySet<unknown>,
): Promise<OutputArray[]> {
  const found: OutputArray[] = [];
  for (const given of subset.coordinates) {
    const dimension = subset.coordinateOf(given.name) === given && subset.dimensions[subset.dimOf(given.name)];
    const isNew = dimension && !list.find(given.name);
    const isMovable = isNew && !output.cuts.keepsStored(coordinateSource(output, subset, given));
    const moved = isMovable ? await acrossSeam(given, dimension, output.signal) : undefined;
    const arrays = coordinateArrays(output, subset, moved ?? given);
    // One that was asked for by name stays where it was.
    if (arrays[0].source && named.has(arrays[0].source)) keepInGroup(arrays[0]);
    const [array] = arrays.map((each) => list.register(each));
    if (isNew && !moved && (await run(isShuffled(given, dimension), output.signal)))
      output.warn(array, 'its values are not in order, which CF demands of a coordinate');
    found.push(array);
  }
  return found;
}

function mainArray(output: Output, subset: Subset, list: ArrayList): OutputArray {
  const itself = subset.coordinates.find(({ values }) => values === subset.parts.values);
  const registered = itself && list.find(itself.name);
  if (registered) return registered;
  const array = keepInGroup(dataArray(output, subset));
  const { computed, statistic = 'result' } = subset.parts;
  if (!computed) return array;
  describeComputed(array, subset);
  if (array.group || !subset.coordinates.some(({ name }) => name === array.name)) return array;
  const renamed = new OutputArray({ ...array, name: `${array.name}_${statistic}` });
  output.warn(array, `its ${statistic} is written as "${renamed.name}", since a coordinate has its name`);
  return renamed;
}

function keepInGroup(array: OutputArray): OutputArray {
  const { source } = array;
  if (source?.group?.parent && !source.isCoordinateVariable && (!array.isComputed || array.name === source.name))
    array.group = source.group;
  return array;
}

/** Makes `coordinates` list the auxiliary coordinates that are written, unless it does already. */
function listCoordinates(array: OutputArray, coordinates: readonly OutputArray[]): void {
  const listed = wordsIn(array.find('coordinates'));
  const isListed = (name: string) => listed.some((word) => word.split('/').at(-1) === name);
  const unlisted = coordinates
    .filter((each) => each !== array && each.name !== each.dimensions[0]?.name)
    .filter(({ name }) => !isListed(name) && !/\s/.test(name))
    .map((each) => each.nameFrom(array));
  if (unlisted.length > 0) array.set('coordinates', [...listed, ...unlisted].join(' '));
}

/** `cell_methods` may name only dimensions, scalar coordinates, standard names and "area", and each only once. */
function fitCellMethods(
  array: OutputArray,
  subset: Subset,
  coordinates: readonly OutputArray[],
  scalarNames: ReadonlyMap<string, string>,
): void {
  const text = array.find('cell_methods')?.text;
  if (!text) return;
  const sources = reductionsOf(subset).map(({ source }) => source);
  const [before = subset] = sources;
  const replaced = before.dimensions.flatMap(({ cells = [] }) => cells.map(({ name }) => name));
  const isKept = (name: string) =>
    array.dimensions.some((each) => each.name === name) ||
    coordinates.some((each) => each.name === name && each.dimensions.length === 0);
  const renamed = renamedMethods(text, (name, beside) => {
    const scalar = scalarNames.get(name);
    if (scalar ?? isKept(name)) return scalar ?? name;
    const isArea = [...[before, ...sources].map(areaDimensions), replaced].some(
      (area) => area.includes(name) && area.every((each) => beside.includes(each)),
    );
    if (isArea) return 'area';
    const coordinate = replaced.includes(name) ? before.findCoordinate(name) : undefined;
    return coordinate?.attributes.find((each) => each.name === 'standard_name')?.text ?? (coordinate?.axis || name);
  });
  const fitted = subset.parts.computed ? withoutRepeats(renamed) : renamed;
  if (fitted !== text) array.set('cell_methods', fitted);
}
