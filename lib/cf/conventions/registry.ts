import { invalidArgument } from '../../errors.js';
import { cdo } from './cdo.js';
import type { Convention } from './convention.js';
import { era5 } from './era5.js';
import { gdalZarr } from './gdal-zarr.js';
import { gpm } from './gpm.js';
import { hdfEos } from './hdf-eos.js';
import { hdf5Shapes } from './hdf5-shapes.js';
import { ioapi } from './ioapi.js';
import { mpas } from './mpas.js';
import { oceanColour } from './ocean-colour.js';
import { odim } from './odim.js';
import { primeMeridian } from './prime-meridian.js';
import { radians } from './radians.js';
import { strayAttributes } from './stray-attributes.js';
import { timeOrigin } from './time-origin.js';
import { ugrid } from './ugrid.js';
import { westAndSouth } from './west-and-south.js';
import { wrf } from './wrf.js';
import { xios } from './xios.js';

/** Those of one producer come first, since the general ones deal with what is left. */
const BUILT_IN: readonly Convention[] = [
  ...[wrf, mpas, ioapi, era5, hdfEos, gpm, oceanColour, odim, ugrid, xios, gdalZarr],
  ...[cdo, timeOrigin, radians, westAndSouth, primeMeridian, strayAttributes, hdf5Shapes],
];

let registered: readonly Convention[] = [];
let all = BUILT_IN;

/** The conventions in the order in which they are applied: the user's, latest first, and then the built-in ones. */
export function knownConventions(): readonly Convention[] {
  return all;
}

/** Adds a convention, in the place of any that has its name. */
export function registerConvention(convention: Convention): void {
  if (typeof convention?.name !== 'string' || !convention.name || typeof convention.match !== 'function') {
    throw invalidArgument('convention', 'an object with a name and a match method', convention);
  }
  setRegistered([convention, ...registered.filter(({ name }) => name !== convention.name)]);
}

/** Takes a registered convention away, and tells whether it was there. */
export function unregisterConvention(convention: Convention): boolean {
  const wasThere = registered.includes(convention);
  setRegistered(registered.filter((each) => each !== convention));
  return wasThere;
}

function setRegistered(conventions: readonly Convention[]): void {
  registered = conventions;
  all = [...conventions, ...BUILT_IN.filter(({ name }) => !conventions.some((each) => each.name === name))];
}
