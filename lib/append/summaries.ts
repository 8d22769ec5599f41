// The attributes that sum up an archive's values, and that new records would make untrue.
import { isFloat, isNumeric } from '../array/dtype.js';
import { shortestFloat32 } from '../array/number-text.js';
import { axisTypeOf } from '../cf/axes.js';
import { groupsAround } from '../cf/feature-type.js';
import { EXTENTS, RANGES } from '../export/netcdf/coverage.js';
import type { NetcdfWriter } from '../file/writer/netcdf-writer.js';
import { Attribute, parseNumber } from '../model/attribute.js';
import type { Group } from '../model/group.js';
import { Variable } from '../model/variable.js';
import type { Range } from './checked-records.js';
import type { Records } from './record-axis.js';

/** An attribute that gets a new value, or that is removed if there is none. */
export interface Change {
  readonly owner: Variable | Group;
  readonly name: string;
  readonly attribute: Attribute | undefined;
}

const PLACES = EXTENTS.filter(({ axes }) => axes[0] !== 'time');
const OUTLINE = 'geospatial_bounds';
const VALID_RANGES = /^valid_(range|min|max)$/;

/** Whether an attribute states the range of a variable's values. */
export function statesRangeOf(variable: Variable): boolean {
  return rangesStatedBy(variable).length > 0 || extentsStatedOf(variable).length > 0;
}

/** A coordinate has no missing values, so its valid range has to grow, or other programs would mask the new ones. */
function rangesStatedBy({ attributes, isCoordinateVariable }: Variable): Attribute[] {
  return attributes.filter(({ name }) => RANGES.test(name) || (isCoordinateVariable && VALID_RANGES.test(name)));
}

/** The attributes of the groups around a latitude, a longitude or a height, each with the end of it that it gives. */
function extentsStatedOf(variable: Variable): { owner: Group; attribute: Attribute; side: number }[] {
  const axis = axisTypeOf(variable);
  const extent = PLACES.find(({ axes }) => axes[0] === axis);
  return (extent ? groupsAround(variable) : []).flatMap((owner) =>
    owner.attributes.flatMap((attribute) => {
      const side = [extent?.least, extent?.most].findIndex((pattern) => pattern?.test(attribute.name));
      return side < 0 ? [] : { owner, attribute, side };
    }),
  );
}

/** Widens each stated range to take in the new values. */
export function rangeChanges({ dimension }: Records, ranges: ReadonlyMap<Variable, Range>): Change[] {
  const changes = new Map<Attribute, Change>();
  const widen = (
    owner: Variable | Group,
    old: Attribute,
    sides: readonly number[],
    ends: readonly (number | bigint)[],
  ) => {
    const current = changes.get(old)?.attribute ?? old;
    // An archive without records has no range to keep.
    const replaces = dimension.length === 0 && current === old && !VALID_RANGES.test(old.name);
    const attribute = widened(current, sides, ends, replaces);
    if (attribute) changes.set(old, { owner, name: old.name, attribute });
    return attribute !== undefined;
  };
  for (const [variable, range] of ranges) {
    for (const attribute of rangesStatedBy(variable)) {
      const sides = attribute.name.endsWith('range') ? [0, 1] : [attribute.name.endsWith('min') ? 0 : 1];
      widen(variable, attribute, sides, endsFor(attribute, range));
    }
    for (const { owner, attribute, side } of extentsStatedOf(variable)) {
      const outline = widen(owner, attribute, [side], endsFor(undefined, range)) && owner.findAttribute(OUTLINE);
      if (outline) changes.set(outline, { owner, name: OUTLINE, attribute: undefined });
    }
  }
  return [...changes.values()];
}

/** A range in the type of a packed variable is in packed units. */
function endsFor(attribute: Attribute | undefined, { low, high, encoding }: Range): (number | bigint)[] {
  const { isScaled, scale, offset, dtype } = encoding.rules;
  if (isScaled && attribute?.dtype === encoding.dtype && !isFloat(encoding.dtype))
    return [low, high].map((end) => Math.round((Number(end) - offset) / scale)).sort((a, b) => a - b);
  const isShown = dtype === 'float32' && (!attribute || attribute.isString);
  const round = (end: number) => (isShown ? shortestFloat32(Math.fround(end)) : Math.fround(end));
  return dtype === 'float32' ? [low, high].map((end) => round(Number(end))) : [low, high];
}

/**
 * The attribute with wider ends, in its own type; nothing if it is wide enough, or is no range.
 * @param sides - for each of its values, 0 if that is a low end and 1 if it is a high one
 */
function widened(
  attribute: Attribute,
  sides: readonly number[],
  ends: readonly (number | bigint)[],
  replaces: boolean,
): Attribute | undefined {
  const { name, dtype, type } = attribute;
  const words = attribute.text?.split(/[\s,]+/).filter(Boolean);
  const old = words?.map(parseNumber) ?? (isNumeric(dtype) ? [...(attribute.values as Float64Array)] : []);
  if (old.length !== sides.length || old.includes(undefined)) return undefined;
  const stated = old as (number | bigint)[];
  // The range of a falling axis is often given from its first value to its last.
  const ordered = sides.length === 2 && stated[0] > stated[1] ? [1, 0] : sides;
  const values = ordered.map((side, n) => {
    const end = held(ends[side], side, attribute);
    const isWider = side === 0 ? end < stated[n] : end > stated[n];
    return isWider || replaces || Number.isNaN(stated[n]) ? end : stated[n];
  });
  if (values.every((value, n) => value === stated[n])) return undefined;
  const separator = /[\s,]+/.exec(attribute.text?.trim() ?? '')?.[0] ?? ' ';
  return new Attribute(name, words ? values.join(separator) : values, type);
}

function held(end: number | bigint, side: number, { dtype }: Attribute): number | bigint {
  if (dtype === 'float32') return Math.fround(Number(end));
  const isWhole = isNumeric(dtype) && !isFloat(dtype);
  return isWhole && typeof end === 'number' ? (side === 0 ? Math.floor : Math.ceil)(end) : end;
}

/** A classic header is changed in place only within one such page, and else the whole file is written again. */
const PAGE_BYTES = 4096;

/** Makes the changes. In a long classic header they are made one at a time, so that none needs a new file. */
export async function writeChanges(writer: NetcdfWriter, changes: readonly Change[]): Promise<void> {
  const isOneByOne = writer.format !== undefined && !writer.format.startsWith('netcdf4') && isHeaderLong(writer);
  for (const [n, { owner: original, name, attribute }] of changes.entries()) {
    if (isOneByOne && n > 0) await writer.syncAwaited();
    const owner = original instanceof Variable ? writer.variable(original.fullName) : original;
    if (attribute) writer.addAttribute(attribute, { owner });
    else writer.removeAttribute(name, { owner });
  }
}

/** It errs on the long side. */
function isHeaderLong({ file }: NetcdfWriter): boolean {
  const attributes = [file.rootGroup, ...file.variables].flatMap((owner) => owner.attributes);
  const values = attributes.reduce((bytes, each) => bytes + (each.values as Uint8Array).byteLength, 0);
  const entries = [...attributes, ...file.variables, ...file.dimensions];
  const ranks = file.variables.reduce((sum, { rank }) => sum + rank + 3, 0);
  return entries.reduce((bytes, { name }) => bytes + Buffer.byteLength(name) + 28, values + 8 * ranks) > PAGE_BYTES;
}
