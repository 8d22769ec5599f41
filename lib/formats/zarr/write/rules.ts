// What Zarr cannot hold.
import { advice, NetcdfError } from '../../../errors.js';
import { Attribute } from '../../../model/attribute.js';
import { Group } from '../../../model/group.js';
import { Variable } from '../../../model/variable.js';
import type { Definition } from '../../provider-writer.js';
import type { ZarrVersion } from '../metadata.js';
import { isModelAttribute } from '../netcdf-keys.js';

/** Throws for a definition that a store cannot have. A type alone is let through, since only its use has to be stored. */
export function checkDefinition(definition: Definition, version: ZarrVersion): void {
  if (definition instanceof Attribute) checkAttribute(definition);
  if (definition instanceof Group) checkNodeName(definition.name, version);
  if (!(definition instanceof Variable)) return;
  const { name, type, attributes } = definition;
  checkNodeName(name, version);
  if (typeof type !== 'string')
    throw lacksType(`variable "${name}"`, type, advice({ command: 'name the others with {variables}' }));
  for (const attribute of attributes) checkAttribute(attribute, ` of variable "${name}"`);
}

/** Throws for a name that cannot be a part of a key. */
export function checkNodeName(name: string, version: ZarrVersion): void {
  if (name.includes('\\')) throw new NetcdfError('UNSUPPORTED', `Zarr has no names with a backslash, as "${name}" is`);
  if (version === 3 && (name === 'zarr.json' || name.startsWith('__')))
    throw new NetcdfError('UNSUPPORTED', `Zarr 3 keeps the name "${name}" for itself; use Zarr 2`);
}

/** Throws unless the name of each of a variable's dimensions, which is all that is stored, leads to it. */
export function checkDimensionNames({ dimensions, group, fullName }: Variable): void {
  const hidden = dimensions.find((dimension) => dimension.group && group?.findDimension(dimension.name) !== dimension);
  if (!hidden) return;
  const reason = `Zarr cannot name its dimension "${hidden.fullName}", which is in another group or has a namesake`;
  throw new NetcdfError('UNSUPPORTED', reason, { variable: fullName });
}

function checkAttribute({ name, type }: Attribute, owner = ''): void {
  if (typeof type !== 'string') throw lacksType(`attribute "${name}"${owner}`, type);
  if (isModelAttribute(name) && name !== '_NCProperties')
    throw new NetcdfError('UNSUPPORTED', `attribute "${name}"${owner} has a name that the store needs for itself`);
}

function lacksType(what: string, { kind, name }: { kind: string; name: string }, remedy = ''): NetcdfError {
  const reason = `${what} has the ${kind} type "${name}", which cannot be written to Zarr`;
  return new NetcdfError('UNSUPPORTED', reason + remedy);
}
