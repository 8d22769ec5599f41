import type { OpenedDataset } from '../../formats/provider.js';
import type { ZarrProvider } from '../../formats/zarr/zarr-provider.js';
import type { FileModel } from '../../model/file-model.js';
import type { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';
import { axisTypeOf } from '../axis-type.js';
import type { Convention, NewVariable, VariableChanges } from './convention.js';
import { AXIS_ATTRIBUTES, mappingVariable } from './grid-variables.js';

/** GDAL gives a Zarr array its reference system in the attribute `_CRS`, and says nothing about its X and Y. */
export const gdalZarr: Convention = {
  name: 'GDAL Zarr',
  match(file) {
    const byGroup = new Map<Group | undefined, Variable[]>();
    for (const variable of zarrProviderOf(file)?.variablesWith('_CRS') ?? []) {
      if (!byGroup.get(variable.group)?.push(variable)) byGroup.set(variable.group, [variable]);
    }
    if (byGroup.size === 0) return undefined;
    const changes = new Map<string, VariableChanges>();
    const variables = [...byGroup].flatMap(([group = file.rootGroup, users]) => mappingsOf(group, users, changes));
    return { variables, adjust: ({ fullName }) => changes.get(fullName) };
  },
};

/** The provider finds the arrays without building every attribute. Its class is not named, so as not to load it. */
function zarrProviderOf(file: FileModel): ZarrProvider | undefined {
  const iosp = 'iosp' in file ? (file as OpenedDataset).iosp : undefined;
  return iosp?.fileTypeId === 'Zarr' && 'variablesWith' in iosp ? (iosp as ZarrProvider) : undefined;
}

/** A mapping for each system in a group. What its arrays need to use that goes into `changes`. */
function mappingsOf(group: Group, users: readonly Variable[], changes: Map<string, VariableChanges>): NewVariable[] {
  const mappings = new Map<string, NewVariable>();
  for (const variable of users) {
    const wkt = variable.findAttribute('grid_mapping') ? undefined : wktOf(variable);
    if (wkt === undefined) continue;
    let name = mappings.size === 0 ? 'crs' : `crs_${mappings.size + 1}`;
    while (group.findVariable(name)) name += '_';
    const mapping = mappings.get(wkt) ?? mappingVariable(name, { crs_wkt: wkt }, group);
    mappings.set(wkt, mapping);
    changes.set(variable.fullName, { attributes: { grid_mapping: mapping.name } });
    describeAxes(variable, wkt, changes);
  }
  return [...mappings.values()];
}

function wktOf(variable: Variable): string | undefined {
  const text = variable.findAttribute('_CRS')?.text;
  try {
    const wkt = text && JSON.parse(text)?.wkt;
    return typeof wkt === 'string' && wkt !== '' ? wkt : undefined;
  } catch {
    return undefined;
  }
}

/** The unit of a projected axis is left to the WKT. Only plain degrees are called a latitude or a longitude. */
function describeAxes({ dimensions }: Variable, wkt: string, changes: Map<string, VariableChanges>): void {
  const isInDegrees = /^\s*GEO[GD]CR?S/.test(wkt) && !/DERIVINGCONVERSION|EXTENSION|UNIT\["(grad|radian)/i.test(wkt);
  for (const { name, group } of dimensions) {
    const axis = group?.findVariable(name);
    const place = ['Y', 'X'].indexOf(name);
    if (place < 0 || !axis?.isCoordinateVariable || axis.findAttribute('units')) continue;
    if (!['x', 'y', undefined].includes(axisTypeOf(axis))) continue;
    const { standard_name } = AXIS_ATTRIBUTES.projected[place];
    changes.set(axis.fullName, { attributes: isInDegrees ? AXIS_ATTRIBUTES.degrees[place] : { standard_name } });
  }
}
