import type { AxisType } from '../../cf/axes.js';
import { advice, NetcdfError } from '../../errors.js';
import { areSameCut, differenceOf } from '../../labelled/agreement.js';
import type { Coordinate, LabelledArray, SubsetDimension, SubsetParts } from '../../labelled/labelled-array.js';
import { instanceLevelsOf } from '../../observations/instances.js';
import type { Steps } from '../../steps.js';
import { namesOf } from './operand.js';

/** Where the values lie that are worked out from several arrays. */
export type Frame = Pick<SubsetParts, 'dimensions' | 'coordinates' | 'masks' | 'ragged'>;

/** CF's order of dimensions. */
const RANKS: Record<AxisType, number> = { time: 0, vertical: 1, latitude: 2, y: 2, longitude: 3, x: 3 };
/** How WRF and ROMS name the dimensions of a staggered grid, which may have no coordinates to tell by. */
const STAGGER = /_(stag|rho|psi|u|v|w)$/;

/** Lays arrays over each other by the names of their dimensions, in the first's order. Throws if their grids differ. */
export function* frameOf(arrays: readonly LabelledArray[]): Steps<Frame> {
  const disputed = new Set<string>();
  for (const [n, a] of arrays.entries()) {
    for (const b of arrays.slice(n + 1)) {
      const difference = crossing(a, b) ?? crossing(b, a) ?? (yield* mismatch(a, b, disputed));
      if (difference)
        throw new NetcdfError('INVALID_ARGUMENT', `the grids of "${a.name}" and "${b.name}" differ: ${difference}`);
    }
  }
  const all = arrays.flatMap(({ coordinates }) => coordinates);
  const dimensions = dimensionsOf(arrays, all);
  const spanning = all.filter((each) => each.dimensions.length > 0);
  const isTaken = (name: string) => [...spanning, ...dimensions].some((each) => each.name === name);
  const kept = all.filter((each) => each.dimensions.length > 0 || !(disputed.has(each.name) || isTaken(each.name)));
  const coordinates = kept.filter((each) => kept.find(({ name }) => name === each.name) === each);
  const labels = dimensions.flatMap(({ name }) => coordinates.filter((each) => isLabelOf(each, name)));
  const masks = [...new Set(arrays.flatMap(({ parts }) => parts.masks ?? []))];
  return {
    dimensions,
    coordinates: [...new Set([...labels, ...coordinates])],
    masks: masks.length > 0 ? masks : undefined,
    ragged: arrays.map(({ parts }) => parts.ragged).find(Boolean),
  };
}

function isLabelOf({ name, dimensions }: Coordinate, dimension: string): boolean {
  return name === dimension && dimensions.length === 1 && dimensions[0] === dimension;
}

/** A dimension that the first array lacks goes where CF would have it, or else last. */
function dimensionsOf(arrays: readonly LabelledArray[], coordinates: readonly Coordinate[]): SubsetDimension[] {
  const rankOf = ({ name }: SubsetDimension) => {
    const along = coordinates.filter(({ axis, dimensions }) => axis && dimensions.includes(name));
    const { axis } = along.find(({ dimensions }) => dimensions.length === 1) ?? along[0] ?? {};
    return axis ? RANKS[axis] : Number.NaN;
  };
  const result = [...arrays[0].dimensions];
  for (const dimension of arrays.flatMap(({ dimensions }) => dimensions)) {
    if (result.some(({ name }) => name === dimension.name)) continue;
    const place = result.findIndex((other) => rankOf(other) > rankOf(dimension));
    result.splice(place < 0 ? result.length : place, 0, dimension);
  }
  return result;
}

/** Two dimensions that run the same way under different names would give each value of one for each of the other. */
function crossing(a: LabelledArray, b: LabelledArray): string | undefined {
  const [ofA, ofB] = [ownDimensions(a, b), ownDimensions(b, a)];
  const instances = instanceLevelsOf(a).flatMap(namesOf);
  const above = ofB.find(({ name }) => instances.includes(name));
  if (above) return `one is ragged, and the other has a value for each ${above.name}`;
  for (const x of ofA) {
    const axes = axesAlong(a, x);
    const runsAlike = (y: SubsetDimension) =>
      x.name.replace(STAGGER, '') === y.name.replace(STAGGER, '') ||
      axesAlong(b, y).some((axis) => axes.includes(axis) && (axis !== 'vertical' || x.length * y.length > 1));
    const y = ofB.find(runsAlike);
    if (y) return `one lies along "${x.name}" and the other along "${y.name}"${advice(REGRID)}`;
  }
  return undefined;
}

const REGRID = { library: 'bring them to one grid first' };

function ownDimensions(array: LabelledArray, other: LabelledArray): SubsetDimension[] {
  return array.dimensions.filter(({ name }) => !namesOf(other).includes(name));
}

/** A projection's x and a longitude run the same way. A level's height may vary along every dimension, and tells nothing. */
function axesAlong(array: LabelledArray, { name }: SubsetDimension): string[] {
  return array.coordinates.flatMap(({ axis, dimensions }) => {
    if (!axis || !dimensions.includes(name)) return [];
    if (axis === 'time' || axis === 'vertical') return dimensions.length === 1 ? axis : [];
    if (dimensions.length > 1) return dimensions.slice(-2).includes(name) ? ['north', 'east'] : [];
    return RANKS[axis] === RANKS.y ? 'north' : 'east';
  });
}

/** How the dimensions that two arrays share differ. Scalar coordinates that differ are only noted. */
function* mismatch(a: LabelledArray, b: LabelledArray, disputed: Set<string>): Steps<string | undefined> {
  const alike: string[] = [];
  for (const x of a.dimensions) {
    const y = b.dimensions.find(({ name }) => name === x.name);
    if (y && x.length !== y.length)
      return `"${x.name}" is ${x.length} long in one and ${y.length} in the other${squeezeAdvice(x, y)}`;
    if (y && (yield* areSameCut(x, y))) alike.push(x.name);
  }
  for (const first of a.coordinates) {
    const { name, dimensions, axis } = first;
    const second = b.coordinates.find((each) => each.name === name && `${each.dimensions}` === `${dimensions}`);
    if (!second) continue;
    const isScalar = dimensions.length === 0;
    const isKnown =
      !isScalar && !first.isComputed && !second.isComputed && dimensions.every((it) => alike.includes(it));
    const places = isScalar || axis !== undefined || isLabelOf(first, name) || first.values.dtype === 'string';
    const difference = places && !isKnown ? yield* differenceOf(first, second) : undefined;
    if (difference && isScalar) disputed.add(name);
    else if (difference) return `in "${name}", ${difference}${squeezeAdvice({ length: first.values.size })}`;
  }
  return undefined;
}

function squeezeAdvice(...dimensions: { length: number }[]): string {
  return dimensions.some(({ length }) => length === 1) ? advice({ library: 'squeeze() drops a length of 1' }) : '';
}
