import { archive, zip } from './archive.js';
import { cdl } from './cdl.js';
import { classic } from './classic.js';
import { dap, requests } from './dap.js';
import { edits } from './edits.js';
import { expressions } from './expressions.js';
import { grib, gribIndexes } from './grib.js';
import { gribPacking } from './grib-packing.js';
import { grids } from './grids.js';
import { hdf5, hdf5Update, netcdf4 } from './hdf5.js';
import { ncml } from './ncml.js';
import { netrc } from './netrc.js';
import { references } from './references.js';
import { geojson, shapefile } from './regions.js';
import { s3 } from './s3.js';
import { sections } from './sections.js';
import { columnar, csv } from './tables.js';
import { time } from './time.js';
import { timeSteps } from './time-steps.js';
import { zarr } from './zarr.js';
import { zarrUpdate } from './zarr-update.js';

/**
 * Each is given an empty folder for its fixtures, and returns `mutate(random)`, which makes the bytes of an input, and
 * `run(input, random)`, which gives them to the package.
 */
export const TARGETS = {
  grib,
  gribIndexes,
  gribPacking,
  classic,
  hdf5,
  hdf5Update,
  netcdf4,
  cdl,
  ncml,
  sections,
  edits,
  expressions,
  grids,
  time,
  timeSteps,
  dap,
  requests,
  archive,
  zip,
  zarr,
  zarrUpdate,
  references,
  netrc,
  geojson,
  shapefile,
  csv,
  columnar,
  s3,
};
