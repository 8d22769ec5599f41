import { NetcdfError } from '../../../errors.js';
import type { FileModel } from '../../../model/file-model.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import { MessageType } from '../../hdf5/constants.js';
import type { Hdf5File } from '../../hdf5/file.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import { isHidden, Reserved } from '../conventions.js';
import type { Netcdf4Provider } from '../netcdf4-provider.js';
import { isScale, isVariable } from '../scales.js';
import { isNetcdfDatatype } from './datatypes.js';

/** Messages that say something which netCDF has no place for. */
const FOREIGN_MESSAGES = new Map([
  [MessageType.externalFiles, 'values in other files'],
  [0x0d, 'a comment'],
]);
const OF_A_SCALE: readonly string[] = [Reserved.class, Reserved.name, Reserved.referenceList];
const OF_A_DATASET: readonly string[] = [Reserved.dimensionList, Reserved.dimensionId, Reserved.coordinates];
const OF_THE_FILE: readonly string[] = [Reserved.properties, Reserved.classicModel];

/** Throws if a file that is to be written anew from netCDF's view of it has anything that this view leaves out. */
export function* checkingCarriesOver(reader: Netcdf4Provider, model: FileModel): Steps {
  const { root } = reader.container as Hdf5File;
  const variables = new Map(model.variables.map((variable) => [reader.datasetOf(variable)?.address, variable]));
  const seen = new Set<Hdf5Object>();
  function* visit(object: Hdf5Object, path: string): Steps {
    const loss = seen.has(object) ? 'a second name' : lossOf(object, variables.get(object.address));
    if (loss) throw refusal(`"${path || '/'}" has ${loss}`);
    seen.add(object);
    for (const link of object.links.values()) {
      if (link.kind !== 'hard') throw refusal(`"${path}/${link.name}" is a ${link.kind} link`);
      yield* visit(object.file.object(link.address), `${path}/${link.name}`);
      yield* pause();
    }
  }
  if (root.file.space.base > 0) throw refusal('it starts with a user block');
  yield* visit(root, '');
}

function lossOf(object: Hdf5Object, variable: Variable | undefined): string | undefined {
  for (const [type, what] of FOREIGN_MESSAGES) if (object.has(type)) return what;
  if (object.kind === 'group') return attributeLoss(object, object === object.file.root ? OF_THE_FILE : [], true);
  if (object.kind === 'datatype') {
    const isUserType = ['compound', 'enum', 'opaque', 'sequence'].includes(object.datatype.class);
    return isUserType && isNetcdfDatatype(object.datatype)
      ? attributeLoss(object, [], false)
      : 'a type that netCDF lacks';
  }
  const reserved = isScale(object) ? [...OF_A_SCALE, ...OF_A_DATASET] : OF_A_DATASET;
  if (!isVariable(object)) return attributeLoss(object, reserved, false);
  return variableLoss(object, variable) ?? attributeLoss(object, reserved, true);
}

function variableLoss({ datatype, dataspace }: Hdf5Object, variable: Variable | undefined): string | undefined {
  if (!isNetcdfDatatype(datatype)) return 'a type that netCDF lacks';
  if (!variable?.storageInfo) return 'storage that cannot be read';
  const { shape, maxShape, isNull } = dataspace;
  const isLike = (limit: number, dim: number) =>
    limit === (variable.dimensions[dim].isUnlimited ? Infinity : shape[dim]);
  return isNull || !maxShape.every(isLike) ? 'limits to its shape that are not those of its dimensions' : undefined;
}

function attributeLoss(object: Hdf5Object, reserved: readonly string[], mayHaveOwn: boolean): string | undefined {
  const lost = object.attributes.find((attribute) => {
    if (isHidden(attribute.name)) return !reserved.includes(attribute.name);
    const { datatype, dataspace } = attribute;
    return !mayHaveOwn || dataspace.shape.length > 1 || !(datatype.class === 'string' || isNetcdfDatatype(datatype));
  });
  return lost && `an attribute, "${lost.name}", of a type, shape or name that netCDF does not keep`;
}

function refusal(finding: string): NetcdfError {
  return new NetcdfError('UNSUPPORTED', `${finding}, which an update would lose; copy the file and update the copy`);
}
