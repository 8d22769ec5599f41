/** The attributes in which netCDF-4 and HDF5's dimension scales keep their own records. */
export const Reserved = {
  class: 'CLASS',
  name: 'NAME',
  dimensionList: 'DIMENSION_LIST',
  referenceList: 'REFERENCE_LIST',
  dimensionId: '_Netcdf4Dimid',
  coordinates: '_Netcdf4Coordinates',
  classicModel: '_nc3_strict',
  properties: '_NCProperties',
} as const;

/** The `CLASS` of a dataset that stands for a dimension. */
export const DIMENSION_SCALE = 'DIMENSION_SCALE';

/** How the `NAME` of a dimension's dataset begins when the dimension has no coordinate variable. */
export const DIMENSION_WITHOUT_VARIABLE = 'This is a netCDF dimension but not a netCDF variable.';

/** Goes before the name of a variable that is named like a dimension whose coordinate it is not. */
export const NON_COORDINATE_PREFIX = '_nc4_non_coord_';

const HIDDEN: ReadonlySet<string> = new Set([
  ...Object.values(Reserved),
  '_Format',
  '_IsNetcdf4',
  '_SuperblockVersion',
  '_Codecs',
]);

/** Whether the C library leaves an attribute of this name out of its lists. */
export function isHidden(name: string): boolean {
  return HIDDEN.has(name);
}
