import { describeValue, NetcdfError } from '../../errors.js';
import { suggestNames } from '../../model/names.js';
import { decodeName, MAX_NESTING, percentDecode, percentEncode } from './scanner.js';
import type { Declaration, Extent } from './types.js';

/** `[first:stride:last]`; without `last` it runs to the end. */
interface Slab {
  readonly first: number;
  readonly stride: number;
  readonly last?: number;
}

interface PathPart {
  readonly name: string;
  readonly slabs: readonly Slab[];
}

/** The way to one variable, such as `station[0:9].height`. */
type Projection = readonly PathPart[];

/**
 * The part of a dataset that a list of projections asks for, in the dataset's order.
 * @param query - as it stands in a URL
 */
export function constrain<T extends Declaration>(variables: readonly T[], query: string): readonly T[] {
  const text = percentDecode(query);
  if (text.trim() === '') return variables;
  return project(variables, text.split(',').map(parseProjection));
}

/** The projection of one variable with the given extents, as it stands in a URL. */
export function printProjection(path: readonly Pick<Declaration, 'spelling' | 'extents'>[]): string {
  const slab = ({ first, stride, length }: Extent) => `[${first}:${stride}:${first + (length - 1) * stride}]`;
  return inUrl(path.map(({ spelling, extents }) => spelling + extents.map(slab).join('')).join('.'));
}

/** Projections as they stand in a URL. */
export function inUrl(text: string): string {
  return percentEncode(text, /[^\w.:,-]/g);
}

function parseProjection(text: string): Projection {
  const parts = text.split('.');
  if (parts.length > MAX_NESTING) throw malformed(text);
  return parts.map((part) => {
    const [name, ...slabs] = part.trim().split('[');
    if (name === '') throw malformed(text);
    return { name: decodeName(name.trimEnd()), slabs: slabs.map((slab) => parseSlab(slab, text)) };
  });
}

function parseSlab(written: string, projection: string): Slab {
  const text = written.replaceAll(' ', '');
  if (text === '*]' || text === ']') return { first: 0, stride: 1 };
  const match = /^(\d{1,15})(?:(?::(\d{1,15}))?:(\d{1,15}|\*))?\]$/.exec(text);
  if (!match) throw malformed(projection);
  const [, first, stride = '1', last = first] = match;
  return { first: Number(first), stride: Number(stride), last: last === '*' ? undefined : Number(last) };
}

function malformed(text: string): NetcdfError {
  return new NetcdfError('SYNTAX', `${describeValue(text)} is not a projection such as name[first:stride:last]`);
}

function project<T extends Declaration>(members: readonly T[], projections: readonly Projection[]): T[] {
  const byName = new Map(members.map((member) => [member.name, member]));
  let owners: Map<string, T[]> | undefined;
  const ownersOf = (field: string) => {
    owners ??= ownersByField(members);
    return owners.get(field) ?? [];
  };
  const wanted = new Map<T, Projection[]>();
  for (const given of projections) {
    const [member, projection] = resolve(byName, ownersOf, given);
    const others = wanted.get(member);
    if (others) others.push(projection);
    else wanted.set(member, [projection]);
  }
  return members.flatMap((member) => (wanted.has(member) ? [narrow(member, wanted.get(member) ?? [])] : []));
}

function ownersByField<T extends Declaration>(containers: readonly T[]): Map<string, T[]> {
  const owners = new Map<string, T[]>();
  for (const container of containers)
    for (const { name } of container.members) owners.get(name)?.push(container) ?? owners.set(name, [container]);
  return owners;
}

/** A name's own dots may have lost their escapes on the way, and a field may be named without its one container. */
function resolve<T extends Declaration>(
  byName: Map<string, T>,
  ownersOf: (field: string) => T[],
  projection: Projection,
): [T, Projection] {
  let name = '';
  for (const [n, step] of projection.entries()) {
    name += n > 0 ? `.${step.name}` : step.name;
    const member = byName.get(name);
    const isWay = member && (member.members.length > 0 || n === projection.length - 1);
    if (isWay) return [member, [{ name, slabs: step.slabs }, ...projection.slice(n + 1)]];
    if (step.slabs.length > 0) break;
  }
  const owners = ownersOf(projection[0].name);
  if (owners.length === 1) return [owners[0], [{ name: owners[0].name, slabs: [] }, ...projection]];
  throw new NetcdfError('NOT_FOUND', `no variable ${describeValue(name)}; ${suggestNames(name, [...byName.keys()])}`);
}

function narrow<T extends Declaration>(declaration: T, projections: readonly Projection[]): T {
  const { name, kind, members } = declaration;
  const whole = kind === 'Grid' ? members[0].extents : declaration.extents;
  const [extents, ...others] = projections.map(([{ slabs }]) => cut(name, whole, slabs));
  if (others.some((other) => JSON.stringify(other) !== JSON.stringify(extents))) {
    throw new NetcdfError('INVALID_RANGE', `"${name}" is asked for twice, with different ranges`);
  }
  const inner = projections.map((projection) => projection.slice(1));
  const chosen = (all: readonly T[]) => (inner.some(({ length }) => length === 0) ? all : project(all, inner));
  if (kind !== 'Grid') return { ...declaration, extents, members: chosen(members) };
  const parts = members.map((part, n) => ({
    ...part,
    extents: n === 0 ? extents : [{ ...extents[n - 1], name: part.extents[0].name }],
  }));
  const kept = chosen(parts);
  // Without its array, what is left of a grid is a structure.
  return { ...declaration, kind: kept[0].name === members[0].name ? kind : 'Structure', members: kept };
}

function cut(name: string, extents: readonly Extent[], slabs: readonly Slab[]): readonly Extent[] {
  if (slabs.length === 0) return extents;
  if (slabs.length !== extents.length) {
    throw new NetcdfError('INVALID_RANGE', `"${name}" has ${extents.length} dimensions, not ${slabs.length}`);
  }
  return extents.map((extent, dim) => {
    const { first, stride, last = extent.length - 1 } = slabs[dim];
    if (stride < 1 || first > last || last >= extent.length) {
      const reason = `[${first}:${stride}:${last}] does not fit dimension ${dim} of "${name}", of length ${extent.length}`;
      throw new NetcdfError('INVALID_RANGE', reason);
    }
    return within(extent, first, stride, Math.floor((last - first) / stride) + 1);
  });
}

/** A part of an extent, counted in the indexes of the whole. */
export function within(extent: Extent, first: number, stride: number, length: number): Extent {
  return {
    ...extent,
    first: extent.first + first * extent.stride,
    stride: length > 1 ? stride * extent.stride : 1,
    length,
  };
}
