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
    if (!isZarr(file)) return undefined;
    const changes = new Map<string, VariableChanges>();
    const variables = [...file.rootGroup.walk()].flatMap((group) => mappingsOf(group, changes));
    return variables.length > 0 ? { variables, adjust: ({ fullName }) => changes.get(fullName) } : undefined;
  },
};

function isZarr(file: FileModel): boolean {
  return 'fileTypeId' in file && file.fileTypeId === 'Zarr';
}

/** A mapping for each system in a group. What its arrays need to use that goes into `changes`. */
function mappingsOf(group: Group, changes: Map<string, VariableChanges>): NewVariable[] {
  const mappings = new Map<string, NewVariable>();
  for (const variable of group.variables) {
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
