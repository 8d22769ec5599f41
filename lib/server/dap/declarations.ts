import type { NumericDType } from '../../array/dtype.js';
import { NetcdfError } from '../../errors.js';
import { encodeName } from '../../formats/dap/scanner.js';
import type { AtomicKind, Declaration, Extent } from '../../formats/dap/types.js';
import type { Group } from '../../model/group.js';
import { type DataType, dtypeOf } from '../../model/types.js';
import type { Variable } from '../../model/variable.js';

/** The C library reads every DAP2 integer as signed, so unsigned ones travel in a type that holds them as such. */
export const KINDS = {
  int8: 'Byte',
  uint8: 'Int16',
  int16: 'Int16',
  uint16: 'Int32',
  int32: 'Int32',
  uint32: 'Float64',
  int64: 'Float64',
  uint64: 'Float64',
  float32: 'Float32',
  float64: 'Float64',
} as const satisfies Record<NumericDType, AtomicKind>;

/** A variable, or a member of one, as it is served. */
export interface Served extends Declaration {
  readonly variable: Variable;
}

/** DAP2 has no groups, so a name takes those of its groups along, as on THREDDS. */
export function flatName(group: Group | undefined, name: string): string {
  return group?.parent ? `${flatName(group.parent, group.name)}/${name}` : name;
}

/**
 * Declares a variable; throws `UNSUPPORTED` if DAP2 has no form for it.
 * @param outer - how many of its dimensions belong to the structures around it
 */
export function declare(variable: Variable, name: string, outer = 0): Served {
  const { type } = variable;
  const extents = variable.dimensions
    .slice(outer, type === 'char' ? Math.max(outer, variable.rank - 1) : undefined)
    .map(({ group, name, length }) => extentOf(length, name ? flatName(group, name) : undefined));
  const common = { name, spelling: encodeName(name), variable, extents, members: [] };
  if (type === 'char' || type === 'string') return { ...common, kind: 'String' };
  if (typeof type === 'string' || type.kind === 'enum')
    return { ...common, kind: KINDS[numericType(type) as NumericDType] };
  if (type.kind === 'opaque') return { ...common, kind: 'Byte', extents: [...extents, extentOf(type.size)] };
  if (type.kind === 'vlen') throw new NetcdfError('UNSUPPORTED', 'DAP2 has no variable-length type');
  const members = variable.members.map((member) => declare(member, member.name, variable.rank));
  return { ...common, kind: 'Structure', members };
}

/** The type of a number or an enum; otherwise `undefined`. */
export function numericType(type: DataType): NumericDType | undefined {
  const dtype = dtypeOf(type);
  return dtype in KINDS ? (dtype as NumericDType) : undefined;
}

function extentOf(length: number, name?: string): Extent {
  return { name, first: 0, stride: 1, length };
}
